import { PolyverbError } from '@polyverb/contracts';
import { requireLocks } from './ticket.ts';

/** The error for a file that the system would not let us write. */
export function writeFailed(path: string, cause: unknown): PolyverbError {
  const { code, message } = Object(cause);
  const full = code === 'ENOSPC' || code === 'EDQUOT';
  return new PolyverbError(`cannot write ${path}: ${message}`, {
    code: 'write_failed',
    suggestions: [full ? 'Free some space.' : 'Check that you may write to its folder.'],
    cause,
  });
}

/**
 * Replaces a file so that, whenever the process dies, the old or the new content is there whole.
 * It creates the folder, follows a link, and keeps the file's owner, and its mode unless one is given.
 */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  options: { readonly mode?: number } = {},
): Promise<void> {
  const fs = process.getBuiltinModule('node:fs/promises');
  const { dirname } = process.getBuiltinModule('node:path');
  const target = await fs.realpath(path).catch(() => path);
  const old = await fs.stat(target).catch(() => undefined);
  const mode = options.mode ?? old?.mode;
  const draft = `${target}.${crypto.randomUUID()}.tmp`;
  try {
    await fs.mkdir(dirname(target), { recursive: true });
    await fs.writeFile(draft, content, { mode, flag: 'wx', flush: true });
    if (old) {
      // Only root may give a file away, and some file systems keep no modes.
      await fs
        .chown(draft, old.uid, old.gid)
        .catch(() => fs.chown(draft, -1, old.gid))
        .catch(() => {});
      // The umask has taken bits from the mode that the draft was made with.
      await fs.chmod(draft, options.mode ?? old.mode).catch(() => {});
    }
    await requireLocks();
    await fs.rename(draft, target);
  } catch (cause) {
    await fs.rm(draft, { force: true }).catch(() => {});
    throw cause instanceof PolyverbError ? cause : writeFailed(path, cause);
  }
  // This makes the new name survive a power cut. Not every system can open a folder.
  const folder = await fs.open(dirname(target), 'r').catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
