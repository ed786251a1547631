import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Runtime } from '@polyverb/contracts';
import { resolvePath } from '@polyverb/lib-files';

/** Where a command runs. */
export type Place = Pick<Runtime, 'env' | 'cwd'>;

/** Whether a path is this folder or lies within it, by its spelling alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Whether a path that a tool gives would leave the tool's folder, on any platform. */
export function escapes(path: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(path) || path.split(/[\\/]/).includes('..') || path.includes('\0');
}

/** The way from a folder to a path, written the same on every platform. */
export function portable(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/') || '.';
}

/** A path as a person writes it, made absolute. `~` is their home. */
export function expand(path: string, { env, cwd }: Place): string {
  const home = env.HOME || env.USERPROFILE;
  return home && /^~([\\/]|$)/.test(path)
    ? resolve(home, path.slice(2))
    : resolvePath({ cwd }, path);
}
