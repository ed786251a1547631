import { lstat } from 'node:fs/promises';
import { readText } from '@polyverb/lib-files';

/** A file's text. Only a name that is not there at all is no error: a broken link is one. */
export async function readIfThere(file: string): Promise<string | undefined> {
  const absent = await lstat(file).then(
    () => false,
    ({ code }) => code === 'ENOENT',
  );
  return absent ? undefined : readText(file, { maxBytes: Number.POSITIVE_INFINITY });
}
