import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConfigError, quote } from '@polyverb/contracts';
import { fileError, readText } from '@polyverb/lib-files';
import { printableLine } from '@polyverb/lib-text';
import { reasonOf } from '../backends/backend.ts';
import { parseData } from '../checking/text.ts';
import type { Source } from '../schema/place.ts';

const NAMES = ['json', 'yaml', 'yml', 'ts', 'mts', 'js', 'mjs'].map(
  (extension) => `dirlint.config.${extension}`,
);

const NO_TYPE_STRIPPING = new Set(['ERR_UNKNOWN_FILE_EXTENSION', 'ERR_NO_TYPESCRIPT']);

/** The config files in a folder, as paths from `cwd`. */
export function configsIn(cwd: string, folder: string): string[] {
  return NAMES.map((name) => join(folder, name)).filter((file) => existsSync(resolve(cwd, file)));
}

/** The config file of a folder, or else that of the working directory. */
export function findConfig(cwd: string, folder: string): string {
  const own = configsIn(cwd, folder);
  const found = own.length > 0 ? own : configsIn(cwd, '.');
  const [first, second] = found;
  if (first === undefined) {
    throw new ConfigError(
      `there is no dirlint.config.json, .yaml, .ts or .js in ${quote(folder)}`,
      {
        suggestions: ['Write a first one with "dirlint infer", or name a file with --config.'],
      },
    );
  }
  if (second === undefined) return first;
  throw new ConfigError(`there is more than one config: ${found.map(quote).join(', ')}`, {
    suggestions: ['Keep one of them, or choose with --config.'],
  });
}

/** What a config file holds, yet unchecked. */
export async function readConfig(cwd: string, name: string): Promise<Source & { value: unknown }> {
  const path = resolve(cwd, name);
  const file = printableLine(name);
  const raisedBy = { maxBytes: 'it with a .js config', maxDepth: 'it with a .js config' };
  // A module is read too, for the same errors where it is missing or is no text.
  const text = await readText(path, { file, raisedBy });
  if (!/\.[cm]?[jt]s$/i.test(name)) return parseData(text, { file, raisedBy });
  return { file, value: await importDefault(path, file) };
}

async function importDefault(path: string, file: string): Promise<unknown> {
  // The query makes a REPL see a config that was edited since its last use.
  const url = `${pathToFileURL(path)}?modified=${statSync(path).mtimeMs}`;
  const module = await import(url).catch((cause) => {
    const message = NO_TYPE_STRIPPING.has(cause?.code)
      ? `Node ${process.versions.node} cannot load TypeScript: use Node 22.18 or later, Bun or Deno, or a .js config`
      : `it cannot be loaded: ${printableLine(reasonOf(cause))}`;
    throw fileError(file, undefined, message, { cause });
  });
  if (module.default !== undefined) return module.default;
  throw fileError(file, undefined, 'it has no default export', {
    suggestions: ['End it with: export default { schema: { … } };'],
  });
}
