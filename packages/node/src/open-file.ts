import { constants, createReadStream, openAsBlob } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { PolyverbError, type Runtime, type Stdin } from '@polyverb/contracts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'you have no permission to read it',
};

/** The runtimes whose stdin has been read. A second reader would get an empty file. */
const drained = new WeakSet<object>();

/** What a pipe gives. It stops once that is past `maxBytes`, which is enough to refuse it. */
async function pipedFile(
  pipe: Stdin,
  { maxStdinBytes }: Runtime,
  maxBytes?: number,
  name = 'stdin',
): Promise<File> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of typeof pipe === 'string' ? [pipe] : pipe) {
    const bytes = Buffer.from(chunk);
    chunks.push(bytes);
    size += bytes.length;
    if (size > (maxBytes ?? Infinity)) break;
    if (maxBytes === undefined && size > maxStdinBytes) {
      throw new PolyverbError(`the piped file is larger than the limit of ${maxStdinBytes} bytes`, {
        code: 'limit',
        suggestions: ["Give the file's path, or raise maxStdinBytes with .runtime()."],
      });
    }
  }
  return new File(chunks, name);
}

function fromStdin(runtime: Runtime, maxBytes: number | undefined): Promise<File> | string {
  const { stdin } = runtime;
  if (stdin === undefined || Object(stdin).isTTY) return 'nothing is piped in';
  if (drained.has(runtime)) return 'only one file can be piped in';
  drained.add(runtime);
  return pipedFile(stdin, runtime, maxBytes);
}

/** The file at a path, or the reason why there is none. A file on disk is read only when it is used. */
export async function openFile(
  given: string,
  runtime: Runtime,
  maxBytes?: number,
): Promise<File | string> {
  if (given === '-') return fromStdin(runtime, maxBytes);
  const home = runtime.env.HOME || runtime.env.USERPROFILE;
  const path = resolve(
    runtime.cwd ?? '',
    home && /^~[/\\]/.test(given) ? home + given.slice(1) : given,
  );
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) return 'must be a file, not a folder';
    await access(path, constants.R_OK);
    // A pipe has no size, and the files of /proc tell none.
    if (!stats.isFile() || stats.size === 0) {
      return await pipedFile(createReadStream(path), runtime, maxBytes, basename(path));
    }
    return new File([await openAsBlob(path)], basename(path), { lastModified: stats.mtimeMs });
  } catch (error) {
    if (error instanceof PolyverbError) throw error;
    const { code } = Object(error);
    return REASONS[code] ?? `it cannot be read (${code})`;
  }
}
