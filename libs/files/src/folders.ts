import { PolyverbError, type Runtime } from '@polyverb/contracts';
import { resolvePath } from './working-directory.ts';

/** Where routines and tools are kept, for one project or for the user. */
export interface Store {
  readonly scope: 'local' | 'global';
  /** Our folder, the only one that is written to. It may not exist yet. */
  readonly folder: string;
  /** Ours and then cli4ai's, in the order in which they are read. */
  readonly readable: readonly string[];
}

type Place = Pick<Runtime, 'env' | 'cwd'>;

const namedHome = (env: Place['env']): string | undefined => env.HOME || env.USERPROFILE;

/** A test has no folder, or an environment of its own, and must not find the real home. */
function homeOf({ env, cwd }: Place): string | undefined {
  if (cwd === undefined) return undefined;
  if (namedHome(env) || namedHome(process.env)) return namedHome(env);
  return process.getBuiltinModule('node:os').homedir();
}

function userStore(place: Place): Store | undefined {
  const { resolve } = process.getBuiltinModule('node:path');
  const home = homeOf(place);
  const named = place.env.POLYVERB_HOME;
  const folder = named ? resolvePath(place, named) : home && resolve(home, '.polyverb');
  if (!folder) return undefined;
  return {
    scope: 'global',
    folder,
    readable: home ? [folder, resolve(home, '.cli4ai')] : [folder],
  };
}

/**
 * The project's store, in the nearest folder that has a `.polyverb`, a `.cli4ai` or a
 * `polyverb.lock`; or else in the current one. The user's own folders do not make a project, and
 * the search ends before a folder like `/tmp`, where anyone could leave one.
 */
function projectStore(place: Place): Store | undefined {
  if (place.cwd === undefined) return undefined;
  const { existsSync, statSync } = process.getBuiltinModule('node:fs');
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  const home = homeOf(place);
  const users = [...(userStore(place)?.readable ?? []), home && resolve(home, '.polyverb')];
  const marks = (folder: string): boolean =>
    ['.polyverb', '.cli4ai', 'polyverb.lock']
      .map((name) => join(folder, name))
      .some((path) => !users.includes(path) && existsSync(path));
  const shared = (folder: string): boolean =>
    ((statSync(folder, { throwIfNoEntry: false })?.mode ?? 0) & 0o1000) !== 0;

  const start = resolve(place.cwd);
  let root = start;
  while (!marks(root)) {
    const parent = dirname(root);
    if (parent === root || shared(parent)) {
      root = start;
      break;
    }
    root = parent;
  }
  const folder = join(root, '.polyverb');
  return { scope: 'local', folder, readable: [folder, join(root, '.cli4ai')] };
}

/**
 * The stores to read: the project's, then the user's (`POLYVERB_HOME`, or `~/.polyverb`); with
 * `global`, the user's alone. A runtime with no folder has only what `POLYVERB_HOME` names.
 */
export function storesOf(place: Place, global = false): Store[] {
  const user = userStore(place);
  const project = global ? undefined : projectStore(place);
  // In the home folder, the project's store would be the user's own.
  return [project?.folder === user?.folder ? undefined : project, user].flatMap((one) => one ?? []);
}

/** The store to write to: the project's, or with `global` the user's. */
export function storeOf(place: Place, global = false): Store {
  const [store] = storesOf(place, global);
  if (store && (global || place.cwd !== undefined)) return store;
  if (place.cwd === undefined) {
    throw new PolyverbError('there is no working directory', {
      code: 'no_cwd',
      suggestions: ['Change to a folder that exists. In a test, give runCommand a cwd.'],
    });
  }
  throw new PolyverbError('the environment names no home folder', {
    code: 'no_home',
    suggestions: ['Set POLYVERB_HOME. In a test, give it in the env of runCommand.'],
  });
}
