import { PolyverbError, type Writer } from '@polyverb/contracts';

/** The most characters that are kept of one output. */
const LIMIT = 64 * 2 ** 20;

/** The items that a stream may give before timers get a turn, such as one that aborts it. */
const BURST = 1000;

/** One of a run's two outputs. */
export interface Recording {
  text: string;
  readonly writer: Writer;
}

/** An output that keeps what it is given. */
export function recording(terminal: Pick<Writer, 'isTTY' | 'columns'>): Recording {
  const write = (text: string): void => {
    kept.text += text;
  };
  const kept = { text: '', writer: Object.assign(write, terminal) };
  return kept;
}

/** Passes a stream on, and keeps its items. An endless one ends in an error, not in a hang. */
export async function* keepItems(
  items: AsyncIterable<unknown>,
  kept: unknown[],
  stdout: Recording,
): AsyncGenerator<unknown, void> {
  for await (const item of items) {
    if (kept.push(item) % BURST === 0) await new Promise((resolve) => setTimeout(resolve));
    // An item takes memory even if it prints nothing.
    if (stdout.text.length + kept.length * 64 > LIMIT) {
      throw new PolyverbError('the stream is too large to keep: it passed 64 MiB', {
        code: 'limit',
        suggestions: ['End an endless stream with the signal option of runCommand.'],
      });
    }
    yield item;
  }
}
