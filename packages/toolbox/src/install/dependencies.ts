import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { type JsonNode, jsonText, readJson } from '../json-file.ts';
import { lastWords } from '../launch/output.ts';
import type { ToolManifest } from '../manifest/manifest.ts';
import { escapes, isInside, portable } from '../paths.ts';
import { npm } from '../sources/npm.ts';
import { withoutCredentials } from '../sources/source.ts';
import type { LockedPackages } from '../store/lockfile.ts';

/** A copy of a tool that is being made ready. */
export interface Draft {
  readonly manifest: ToolManifest;
  /** Its package.json. */
  readonly settings: JsonNode | undefined;
  /** The copy, which lies directly in `work`. */
  readonly folder: string;
  /** The folder that it is a copy of. */
  readonly origin: string;
  readonly work: string;
  readonly allowScripts: boolean;
}

/** What npm notes of a package that has no bearing on what is installed. */
const REMARKS = ['funding', 'license', 'deprecated'];

/** Runs npm for a tool. `what` follows "cannot". */
export async function npmFor(
  ctx: ActionContext,
  what: string,
  folder: string,
  words: string[],
): Promise<string> {
  const { stdout, failure } = await npm(ctx, folder, words);
  if (failure === undefined) return stdout;
  throw new ActionError(withoutCredentials(`cannot ${what}: ${lastWords(failure)}`), {
    code: /^code EINTEGRITY$/m.test(failure) ? 'lock_mismatch' : 'install_failed',
    suggestions: ['The tool was left as it was. Mend what npm reports, and try again.'],
  });
}

/** A path in a dependency starts at the tool's own folder, and npm is run elsewhere. */
function rebased(spec: string, { origin, folder, work }: Draft): string {
  const [, path] = /^(?:file:(?!\/\/)|(?=\.\.?\/))(.+)$/.exec(spec) ?? [];
  if (path === undefined) return spec;
  const target = resolve(origin, path);
  return `file:${portable(work, isInside(origin, target) ? join(folder, portable(origin, target)) : target)}`;
}

function needsOf(draft: Draft): Record<string, Record<string, string>> {
  const listed = (key: string, more = {}): Record<string, string> => {
    const own = draft.settings?.get(key).entries() ?? [];
    const specs = [
      ...Object.entries<string>(more),
      ...own.map(([name, spec]) => [name, spec.text()]),
    ];
    return Object.fromEntries(specs.map(([name, spec]) => [name, rebased(spec ?? '*', draft)]));
  };
  return {
    dependencies: listed('dependencies', draft.manifest.dependencies),
    optionalDependencies: listed('optionalDependencies'),
  };
}

async function packagesIn(path: string): Promise<LockedPackages | undefined> {
  const entries = (await readJson(path))?.get('packages').entries();
  const packages = entries?.flatMap(([place, node]) => {
    const kept = Object.entries(node.object() ?? {}).filter(([key]) => !REMARKS.includes(key));
    return place === '' ? [] : [[place, Object.fromEntries(kept)]];
  });
  return packages && Object.fromEntries(packages);
}

/** Those of the packages that npm would put within `node_modules`, as copies. */
function contained(packages: LockedPackages = {}): LockedPackages {
  const within = Object.entries(packages).filter(
    ([place, one]) => place.startsWith('node_modules/') && !escapes(place) && !one?.link,
  );
  return Object.fromEntries(within);
}

/** Before version 11, npm builds a repository or a folder even when told to run no scripts. */
async function refuseBuilds(
  ctx: ActionContext,
  draft: Draft,
  packages: LockedPackages,
): Promise<void> {
  const [built] =
    Object.entries(packages).find(([, { resolved }]) =>
      /^(git|file:(?!.*\.(tgz|tar|tar\.gz)$))/.test(String(resolved)),
    ) ?? [];
  if (!built || Number.parseInt((await npm(ctx, draft.work, ['--version'])).stdout, 10) >= 11)
    return;
  throw new ActionError(`this npm would run the scripts of ${built} for ${draft.manifest.name}`, {
    code: 'install_failed',
    suggestions: ['Update npm to version 11 or later, or add --allow-scripts.'],
  });
}

/**
 * Installs a tool's dependencies, the pinned ones if there are any, and gives them as pins. npm
 * works beside the tool and not in it, where the tool's own `.npmrc` could make it run anything.
 */
export async function installDependencies(
  ctx: ActionContext,
  draft: Draft,
  pinned: LockedPackages | undefined,
): Promise<LockedPackages | undefined> {
  const { manifest, folder, work, allowScripts } = draft;
  const needs = needsOf(draft);
  if (Object.values(needs).every((specs) => Object.keys(specs).length === 0)) return undefined;
  const root = { name: 'tool', ...needs, overrides: draft.settings?.get('overrides').object() };
  const lock = join(work, 'package-lock.json');
  const known =
    pinned ??
    (await packagesIn(join(folder, 'npm-shrinkwrap.json'))) ??
    (await packagesIn(join(folder, 'package-lock.json')));
  await writeFile(join(work, 'package.json'), jsonText(root));
  await writeFile(
    lock,
    jsonText({ lockfileVersion: 3, packages: { '': root, ...contained(known) } }),
  );

  const run = (...words: string[]): Promise<string> =>
    npmFor(ctx, `install the dependencies of ${manifest.name}`, work, [
      ...words,
      ...['--package-lock', '--install-links', '--omit-lockfile-registry-resolved'],
    ]);
  if (!pinned) await run('install', '--save', '--package-lock-only', '--ignore-scripts');
  const packages = (await packagesIn(lock)) ?? {};
  if (!allowScripts) await refuseBuilds(ctx, draft, packages);
  await run('ci', `--ignore-scripts=${!allowScripts}`);
  await rm(join(folder, 'node_modules'), { recursive: true, force: true });
  const installed = join(work, 'node_modules');
  if (existsSync(installed)) await rename(installed, join(folder, 'node_modules'));
  return packages;
}
