import type { Awaitable } from '@polyverb/contracts';
import type { FileOptions } from '@polyverb/lib-files';

/** One thing in a folder. */
export interface LintItem {
  readonly name: string;
  /** A link has the type of its target. `other` is a broken link, a pipe, a socket or a device. */
  readonly type: 'file' | 'directory' | 'other';
  /** Whether it is a link. `false` saves a call of `realPath`. */
  readonly link?: boolean;
}

/** Where a tree is kept. Each method may return a promise. */
export interface LintBackend {
  getAllItems(path: string): Awaitable<readonly LintItem[]>;
  /** `limits` lets it refuse a large file without reading it. */
  readFile(path: string, limits?: FileOptions): Awaitable<string | Uint8Array>;
  writeFile(path: string, content: string | Uint8Array): Awaitable<unknown>;
  /** With `recursive`, it makes the missing parents too. */
  makeDirectory(path: string, recursive?: boolean): Awaitable<unknown>;
  exists(path: string): Awaitable<boolean>;
  /** Of a backend that has links: the path with all of them followed. */
  realPath?(path: string): Awaitable<string>;
  /** Of a backend that has git: the files that it tracks below a folder, from there and with `/`. */
  trackedFiles?(path: string): Awaitable<readonly string[]>;
}

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** What a backend or a validator threw, in a few words. */
export function reasonOf(thrown: unknown): string {
  const { code, message } = Object(thrown);
  return Object.hasOwn(REASONS, code) ? String(REASONS[code]) : String(message || thrown);
}
