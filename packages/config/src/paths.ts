import type { Runtime } from '@polyverb/contracts';

/** A file to read: where it is, and what messages call it. */
export interface Located {
  readonly path: string;
  readonly file: string;
}

/** The user's home folder, as the runtime's environment has it. */
export function homeOf(env: Runtime['env']): string | undefined {
  return env.HOME || env.USERPROFILE || undefined;
}

/** Resolves a path that a user or an author wrote. `~/` is the home folder. */
export function locate(file: string, cwd: string, env: Runtime['env']): Located {
  const { join, resolve } = process.getBuiltinModule('node:path');
  const home = /^~[/\\]/.test(file) ? homeOf(env) : undefined;
  return { path: resolve(cwd, home ? join(home, file.slice(2)) : file), file };
}

/** Whether something other than a folder is there. A broken link counts, so that it is reported. */
export function isPresent({ path }: Located): boolean {
  const { lstatSync, statSync } = process.getBuiltinModule('node:fs');
  let present = false;
  try {
    present = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    return present && !statSync(path).isDirectory();
  } catch {
    return present;
  }
}
