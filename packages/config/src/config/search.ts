import type { Runtime } from '@polyverb/contracts';
import { homeOf, isPresent, type Located } from '../paths.ts';

/** Where a search starts, and what it looks for. */
export interface Search {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly cwd: string;
  readonly env: Runtime['env'];
  /** The folder of the whole machine's settings. */
  readonly system: string | undefined;
}

/** The config files that exist, nearest first: the project's, the user's, the machine's. */
export function search({ name, extensions, cwd, env, system }: Search): Located[] {
  const { join, relative, resolve } = process.getBuiltinModule('node:path');
  const names = [...extensions.map((end) => `${name}.config${end}`), `.${name}rc`, `.${name}.json`];
  const project = projectFolders(resolve(cwd), homeOf(env))
    .flatMap((folder) => names.map((one) => join(folder, one)))
    .map((path) => ({ path, file: relative(cwd, path) }));
  const shared = [...userFolders(env), ...(system ? [system] : [])]
    .flatMap((folder) => extensions.map((end) => join(folder, name, `config${end}`)))
    .map((path) => ({ path, file: path }));
  return [...project, ...shared].filter(isPresent);
}

/** A folder and its parents, up to the repository's root or the home folder. */
function projectFolders(start: string, home: string | undefined): string[] {
  const { dirname, join, resolve } = process.getBuiltinModule('node:path');
  const { existsSync } = process.getBuiltinModule('node:fs');
  const folders = [start];
  for (let folder = start; !existsSync(join(folder, '.git')); folder = dirname(folder)) {
    const parent = dirname(folder);
    if (parent === folder || (home && folder === resolve(home)) || isCommon(parent)) break;
    folders.push(parent);
  }
  return folders;
}

/** Whether it is a folder like /tmp, where any other user could have left settings. */
function isCommon(folder: string): boolean {
  const STICKY_AND_WRITABLE_BY_ALL = 0o1002;
  try {
    const { mode } = process.getBuiltinModule('node:fs').statSync(folder);
    return (mode & STICKY_AND_WRITABLE_BY_ALL) === STICKY_AND_WRITABLE_BY_ALL;
  } catch {
    return false;
  }
}

function userFolders(env: Runtime['env']): string[] {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const home = homeOf(env);
  const { XDG_CONFIG_HOME: xdg, APPDATA: appData } = env;
  // The XDG specification has a relative path ignored.
  const unix = xdg && isAbsolute(xdg) ? xdg : home && join(home, '.config');
  return [...new Set([unix, appData])].flatMap((folder) => folder || []);
}
