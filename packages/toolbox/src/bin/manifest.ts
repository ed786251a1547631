import { join, posix } from 'node:path';
import { ActionError, quote } from '@polyverb/contracts';
import { type JsonNode, readJson } from '../json-file.ts';
import { isToolName, NAME_RULE, type ToolManifest } from '../manifest/manifest.ts';
import { escapes } from '../paths.ts';

/** The name of the tool that a package becomes: its own, without the scope. */
export const unscoped = (name: string): string => name.replace(/^@[^/]*\//, '').toLowerCase();

/** The programs that a package.json names under `bin`. */
function binsIn(settings: JsonNode | undefined): [name: string, path: string][] {
  const bin = settings?.get('bin');
  if (typeof bin?.value === 'string') return [['', bin.value]];
  return bin?.entries().map(([name, path]) => [name, path.requiredText()]) ?? [];
}

/** Whether a folder is a package that has a program. */
export async function holdsBin(folder: string): Promise<boolean> {
  return binsIn(await readJson(join(folder, 'package.json'))).length > 0;
}

function refusal(message: string, cure: string): ActionError {
  return new ActionError(message, { code: 'bad_tool', suggestions: [cure] });
}

/** The manifest of a package that has a `bin` and none of its own. `given` is the tool's name. */
export async function manifestOfBin(
  folder: string,
  label: string,
  given?: string,
): Promise<ToolManifest | undefined> {
  const settings = await readJson(join(folder, 'package.json'), `${label}/package.json`);
  const bins = binsIn(settings);
  if (!settings || bins.length === 0) return undefined;
  const own = unscoped(settings.get('name').text() ?? '');
  const name = given ?? own;
  if (!isToolName(name)) {
    throw refusal(
      `the name of a tool must be ${NAME_RULE} (got ${quote(name)})`,
      'Give it one with --name.',
    );
  }
  const named = (wanted: string): string | undefined => bins.find(([bin]) => bin === wanted)?.[1];
  const [only, ...others] = new Set(bins.map(([, path]) => path));
  const entry = named(name) ?? named(own) ?? (others.length === 0 ? only : undefined);
  if (entry === undefined) {
    const names = bins.map(([bin]) => bin);
    throw refusal(
      `${label} has several programs: ${names.join(', ')}`,
      `Choose one, as in --name ${names[0]}.`,
    );
  }
  if (escapes(entry))
    throw settings.get('bin').error(`must be a path inside the package (got ${quote(entry)})`);
  return {
    file: 'package.json',
    name,
    version: settings.get('version').text() ?? '0.0.0',
    description: settings.get('description').text(),
    entry: posix.normalize(entry),
    runtime: 'node',
    polyverb: false,
    commands: [],
    env: [],
    dependencies: {},
    peers: [],
    served: false,
  };
}
