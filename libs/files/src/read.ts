import { decodeText } from './decode.ts';
import { fileError } from './file-error.ts';
import { type FileOptions, MAX_BYTES, tooLarge } from './limits.ts';

const CHUNK = 2 ** 16;

const NO_FILE = ['there is no such file', 'Check the path.'] as const;
const NO_PERMISSION = ['there is no permission to read it', 'Check its owner and mode.'] as const;
const FAILURES: Record<string, readonly [message: string, cure: string]> = {
  ENOENT: NO_FILE,
  ENOTDIR: NO_FILE,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EISDIR: ['this is a folder, not a file', 'Name a file inside it.'],
  ELOOP: ['its symbolic links go round in a circle', 'Mend or remove the link.'],
};

/**
 * Reads a file or a pipe as `decodeText` does, and stops at the size limit. A failure is a
 * `ConfigError`, whose `cause` is the system's error.
 */
export async function readText(path: string, options: Partial<FileOptions> = {}): Promise<string> {
  const { file = path, maxBytes = MAX_BYTES } = options;
  const bytes = await readAtMost(path, maxBytes).catch((cause) => {
    const [message, ...suggestions] = FAILURES[cause.code] ?? [
      `it cannot be read (${cause.code ?? cause.message})`,
    ];
    throw fileError(file, undefined, message, { suggestions, cause });
  });
  if (!bytes) throw tooLarge({ ...options, file });
  return decodeText(bytes, file);
}

/** A plain file is read whole, which is the only way to read one that is inside a Bun executable. */
async function readAtMost(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const { readFile, stat } = process.getBuiltinModule('node:fs/promises');
  const stats = await stat(path);
  if (!stats.isFile()) return readCounting(path, maxBytes);
  const bytes = stats.size <= maxBytes && (await readFile(path));
  return bytes && bytes.length <= maxBytes ? bytes : undefined;
}

/** A pipe tells no size beforehand, so the bytes are counted as they come. */
async function readCounting(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const handle = await process.getBuiltinModule('node:fs/promises').open(path, 'r');
  try {
    const buffer = new Uint8Array(CHUNK);
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= maxBytes; ) {
      const { bytesRead } = await handle.read(buffer, 0, CHUNK, null);
      if (bytesRead === 0) return process.getBuiltinModule('node:buffer').Buffer.concat(chunks);
      chunks.push(buffer.slice(0, bytesRead));
      size += bytesRead;
    }
    return undefined;
  } finally {
    await handle.close();
  }
}
