import { PolyverbError } from '@polyverb/contracts';
import { toBase64 } from './bytes.ts';
import { isBlob } from './kinds.ts';
import { stringifyFiles } from './to-json.ts';

/** A file as JSON carries it. */
export interface FileJson {
  readonly name: string;
  readonly type: string;
  readonly base64: string;
}

/** The chunks of a file or of a response's body. Leaving early cancels it. */
export async function* chunksOf(
  file: Blob | Response,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = (isBlob(file) ? file.stream() : file.body)?.getReader();
  if (!reader) return;
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal?.addEventListener('abort', cancel);
  try {
    signal?.throwIfAborted();
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

function nameIn({ headers }: Response): string {
  const header = headers.get('content-disposition') ?? '';
  const plain = /filename=(?:"([^"]*)"|([^;\s]+))/i.exec(header);
  try {
    const encoded = /filename\*=utf-8''([^;\s]+)/i.exec(header)?.[1];
    if (encoded) return decodeURIComponent(encoded);
  } catch {
    // The plain name stands in for one that is not UTF-8.
  }
  return plain?.[1] ?? plain?.[2] ?? '';
}

/**
 * A value as JSON data, with each file in it as a `FileJson`. That takes memory, so the files
 * together may have `limit` bytes. `signal` ends the reading, which a response may never do by itself.
 */
export async function withFilesRead(
  value: unknown,
  limit: number,
  signal?: AbortSignal,
): Promise<unknown> {
  let left = limit;
  const read = async (file: Blob | Response): Promise<FileJson> => {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    for await (const chunk of chunksOf(file, signal)) {
      left -= chunk.length;
      if (left < 0) throw tooLarge(limit);
      chunks.push(chunk);
    }
    const base64 = toBase64(new Uint8Array(await new Blob(chunks).arrayBuffer()));
    const [name, type] = isBlob(file)
      ? [(file as File).name ?? '', file.type]
      : [nameIn(file), file.headers.get('content-type')];
    return { name, type: type || 'application/octet-stream', base64 };
  };

  const mark = `${crypto.randomUUID()}:`;
  const files: (Blob | Response)[] = [];
  const marked = stringifyFiles(value, (file) => mark + (files.push(file) - 1));
  const contents: FileJson[] = [];
  for (const file of files) contents.push(await read(file));
  return JSON.parse(marked, (_, one) =>
    typeof one === 'string' && one.startsWith(mark) ? contents[+one.slice(mark.length)] : one,
  );
}

function tooLarge(limit: number): PolyverbError {
  return new PolyverbError(`the file is too large to send as JSON: it passed ${limit} bytes`, {
    code: 'limit',
    suggestions: [
      'Take it as bytes, from the command line or over REST, or raise maxStreamBytes with .runtime().',
    ],
  });
}
