import type { Runtime } from '../contracts/runtime.ts';

/** Where routines and tools are kept, for one project or for the user. */
export interface Store {
  readonly scope: 'local' | 'global';
  /** Our folder, the only one that is written to. It may not exist yet. */
  readonly folder: string;
  /** Ours and then cli4ai's, in the order in which they are read. */
  readonly readable: readonly string[];
}

type Place = Pick<Runtime, 'env' | 'cwd'>;

function homeOf({ env }: Place): string {
  return env.HOME || env.USERPROFILE || process.getBuiltinModule('node:os').homedir();
}

/** The user's store: `POLYVERB_HOME`, or `~/.polyverb`. */
export function userStore(place: Place): Store {
  const { resolve } = process.getBuiltinModule('node:path');
  const home = homeOf(place);
  const folder = resolve(place.cwd ?? '', place.env.POLYVERB_HOME || resolve(home, '.polyverb'));
  return { scope: 'global', folder, readable: [folder, resolve(home, '.cli4ai')] };
}

/**
 * The project's store, in the nearest folder that has a `.polyverb`, a `.cli4ai` or a
 * `polyverb.lock`; or else in the current one. The user's own folders do not make a project, and
 * the search ends before a folder like `/tmp`, where anyone could leave one.
 */
export function projectStore(place: Place): Store {
  const { existsSync, statSync } = process.getBuiltinModule('node:fs');
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  const users = [...userStore(place).readable, resolve(homeOf(place), '.polyverb')];
  const marks = (folder: string): boolean =>
    ['.polyverb', '.cli4ai', 'polyverb.lock']
      .map((name) => join(folder, name))
      .some((path) => !users.includes(path) && existsSync(path));
  const shared = (folder: string): boolean =>
    ((statSync(folder, { throwIfNoEntry: false })?.mode ?? 0) & 0o1000) !== 0;

  const start = resolve(place.cwd ?? '');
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
