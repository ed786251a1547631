import { PolyverbError, type Stdin } from '@polyverb/contracts';

type Chunk = string | Uint8Array;

/** The chunks of an input, which end at an abort even while none is coming. */
async function* chunksOf(stdin: Stdin, signal: AbortSignal | undefined): AsyncGenerator<Chunk> {
  if (typeof stdin === 'string') return yield stdin;
  const chunks = stdin[Symbol.asyncIterator]();
  let stop = (): void => {};
  const onAbort = (): void => stop();
  signal?.addEventListener('abort', onAbort);
  try {
    while (!signal?.aborted) {
      const next = await new Promise<IteratorResult<Chunk> | undefined>((resolve, reject) => {
        stop = () => resolve(undefined);
        chunks.next().then(resolve, reject);
      });
      if (!next || next.done) return;
      yield next.value;
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    // Not awaited: it queues behind a read that may never end.
    chunks.return?.().catch(() => {});
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

async function* decoded(chunks: AsyncIterable<Chunk>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      yield chunk;
    } else if (chunk.length > 0) {
      decoder ??= new TextDecoder(encodingOf(chunk));
      yield decoder.decode(chunk, { stream: true });
    }
  }
  if (decoder) yield decoder.decode();
}

function checked(line: string, number: number): string {
  if (!line.includes('\uFFFD')) return line.replace(/^\uFEFF+/, '');
  throw new PolyverbError(`line ${number} of the input is not valid UTF-8 or UTF-16`, {
    code: 'validation',
    exitCode: 2,
    suggestions: ['Save it as UTF-8. The lines before it were run.'],
  });
}

/** The lines of piped input, as they come. */
export async function* pipedLines(
  stdin: Stdin,
  maxLength: number,
  signal?: AbortSignal,
): AsyncGenerator<string, void> {
  let open = '';
  let afterReturn = false;
  let count = 0;
  for await (const text of decoded(chunksOf(stdin, signal))) {
    const fresh: string = afterReturn ? text.replace(/^\n/, '') : text;
    if (text) afterReturn = text.endsWith('\r');
    const [first = '', ...others] = fresh.split(/\r\n?|\n/);
    open += first;
    for (const next of others) {
      if (signal?.aborted) return;
      yield checked(open, ++count);
      open = next;
    }
    if (open.length > maxLength) {
      throw new PolyverbError(`line ${count + 1} of the input is longer than ${maxLength} bytes`, {
        code: 'limit',
        suggestions: ['Raise the limit with .runtime({ maxStdinBytes }).'],
      });
    }
  }
  if (open && !signal?.aborted) yield checked(open, ++count);
}
