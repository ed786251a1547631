import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { PolyverbError } from '@polyverb/contracts';
import type { Store } from '@polyverb/lib-files';

const machine = (): string => hostname().replace(/[^a-z\d]/gi, '');
const discard = (path: string): Promise<void> =>
  rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});

function isAbandoned(name: string): boolean {
  const [pid, host] = name.split('-');
  try {
    return host === machine() && !process.kill(Number(pid), 0);
  } catch (error) {
    return Object(error).code === 'ESRCH';
  }
}

/** A failure of the file system, as one that a person can act on. */
function explained(error: unknown): unknown {
  const { syscall, code, message } = Object(error);
  if (syscall === undefined) return error;
  const full = code === 'ENOSPC' || code === 'EDQUOT';
  return new PolyverbError(`cannot change the installed tools: ${message}`, {
    code: 'write_failed',
    suggestions: [full ? 'Free some space.' : 'Check the owner and the mode of that path.'],
    cause: error,
  });
}

/**
 * Gives `use` a new folder within the store, from where a rename puts a tool in its place. It is
 * removed afterwards, and so are those that killed processes left.
 */
export async function inStaging<T>(store: Store, use: (work: string) => Promise<T>): Promise<T> {
  const staging = join(store.folder, 'staging');
  const work = join(staging, `${process.pid}-${machine()}-${randomUUID().slice(0, 8)}`);
  const fresh = !existsSync(store.folder);
  try {
    await mkdir(work, { recursive: true, mode: store.scope === 'global' ? 0o700 : undefined });
    for (const name of (await readdir(staging)).filter(isAbandoned)) {
      await discard(join(staging, name));
    }
    // npm takes this folder for its project, and the real project's registries should hold.
    const npmrc = join(dirname(store.folder), '.npmrc');
    if (store.scope === 'local' && existsSync(npmrc)) await copyFile(npmrc, join(work, '.npmrc'));
    return await use(work);
  } catch (error) {
    throw explained(error);
  } finally {
    await discard(work);
    // Only an empty folder goes: a first install that failed must not mark a project.
    for (const folder of fresh ? [staging, store.folder] : []) await rmdir(folder).catch(() => {});
  }
}
