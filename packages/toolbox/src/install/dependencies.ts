import { existsSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { jsonText, readJson } from '../json-file.ts';
import { lastWords } from '../launch/output.ts';
import { isInside, portable } from '../paths.ts';
import { npm } from '../sources/npm.ts';
import { withoutCredentials } from '../sources/source.ts';
import type { LockedPackages } from '../store/lockfile.ts';
import type { Draft } from './draft.ts';
import { lockfileWith, ownLockfile, packagesOf } from './npm-lockfile.ts';
import { replaceStandIns, writeStandIns } from './stand-ins.ts';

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

type Specs = Record<string, string>;

/** The package.json from which npm installs what a tool needs. Nothing if it needs no package. */
function projectFor(draft: Draft, standIns: Specs): object | undefined {
  const { manifest, settings, firstRules } = draft;
  const isFetched = ([name]: [string, unknown]): boolean => !Object.hasOwn(standIns, name);
  const listed = (key: string, more: Specs = {}): Specs => {
    const own = settings?.get(key).entries() ?? [];
    const specs = Object.entries(more).concat(
      own.map(([name, spec]) => [name, spec.text() ?? '*']),
    );
    return Object.fromEntries(
      specs.filter(isFetched).map(([name, spec]) => [name, rebased(spec, draft)]),
    );
  };
  const dependencies = { ...listed('dependencies', manifest.dependencies), ...standIns };
  const optionalDependencies = listed('optionalDependencies');
  const peerDependencies = firstRules ? {} : listed('peerDependencies');
  const aboutPeers = firstRules ? undefined : settings?.get('peerDependenciesMeta');
  const needsPeer = Object.keys(peerDependencies).some(
    (name) => !aboutPeers?.get(name).get('optional').value,
  );
  if (!needsPeer && Object.keys({ ...dependencies, ...optionalDependencies }).length === 0)
    return undefined;
  const overrides = settings?.get('overrides').object();
  return {
    name: 'tool',
    dependencies,
    optionalDependencies,
    peerDependencies,
    peerDependenciesMeta: aboutPeers?.object(),
    overrides: overrides && Object.fromEntries(Object.entries(overrides).filter(isFetched)),
  };
}

/** The first of the packages that comes from a repository or a folder, and so may have to be built. */
function firstToBuild(packages: LockedPackages): string | undefined {
  return Object.keys(packages).find((place) =>
    /^(git|file:(?!.*\.(tgz|tar|tar\.gz)$))/.test(String(packages[place]?.resolved)),
  );
}

/** Before version 11, npm builds a repository or a folder even when told to run no scripts. */
async function refuseBuild(ctx: ActionContext, draft: Draft, built: string): Promise<void> {
  if (Number.parseInt((await npm(ctx, draft.work, ['--version'])).stdout, 10) >= 11) return;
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
  const root = projectFor(draft, await writeStandIns(draft));
  if (!root) return undefined;
  const lock = join(work, 'package-lock.json');
  await writeFile(join(work, 'package.json'), jsonText(root));
  await writeFile(
    lock,
    jsonText(pinned ? lockfileWith(root, pinned) : await ownLockfile(root, draft)),
  );

  const run = (...words: string[]): Promise<string> =>
    npmFor(ctx, `install the dependencies of ${manifest.name}`, work, [
      ...words,
      ...[
        '--package-lock',
        '--lockfile-version=3',
        '--install-links',
        '--omit-lockfile-registry-resolved',
      ],
    ]);
  if (!pinned) await run('install', '--save', '--package-lock-only', '--ignore-scripts');
  const packages = packagesOf(await readJson(lock));
  const built = firstToBuild(packages);
  if (built && !allowScripts) await refuseBuild(ctx, draft, built);
  const bundles = draft.bundle.length > 0;
  // A script may import a bundled package, so it waits for those. A build cannot: it is part of `ci`.
  await run('ci', `--ignore-scripts=${!allowScripts || (bundles && !built)}`);
  if (bundles) {
    await replaceStandIns(draft);
    // Where `ci` has run the scripts of the others, they must not run again.
    const only = built && allowScripts ? draft.bundle.map(({ place }) => `./${place}`) : [];
    await run('rebuild', ...only, `--ignore-scripts=${!allowScripts}`);
  }
  await rm(join(folder, 'node_modules'), { recursive: true, force: true });
  const installed = join(work, 'node_modules');
  if (existsSync(installed)) await rename(installed, join(folder, 'node_modules'));
  return packages;
}
