import { PolyverbError } from '@polyverb/contracts';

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
 * It creates the folder, follows a link, and keeps the file's mode unless one is given.
 */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  options: { readonly mode?: number } = {},
): Promise<void> {
  const fs = process.getBuiltinModule('node:fs/promises');
  const { dirname } = process.getBuiltinModule('node:path');
  const target = await fs.realpath(path).catch(() => path);
  const mode = options.mode ?? (await fs.stat(target).catch(() => undefined))?.mode;
  const draft = `${target}.${crypto.randomUUID()}.tmp`;
  try {
    await fs.mkdir(dirname(target), { recursive: true });
    await fs.writeFile(draft, content, { mode, flag: 'wx', flush: true });
    await fs.rename(draft, target);
  } catch (cause) {
    await fs.rm(draft, { force: true }).catch(() => {});
    throw writeFailed(path, cause);
  }
  // This makes the new name survive a power cut. Not every system can open a folder.
  const folder = await fs.open(dirname(target), 'r').catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
