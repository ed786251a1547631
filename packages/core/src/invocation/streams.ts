import { PolyverbError } from '../errors.ts';
import type { Invocation } from './invocation.ts';

/** Whether a result is a stream of items. */
export function isStream(result: unknown): result is AsyncIterable<unknown> {
  return typeof result === 'object' && result !== null && Symbol.asyncIterator in result;
}

/** An action's stream as a part of its invocation: checked, captured, and ended by an abort. */
export async function* supervise(
  ctx: Invocation,
  items: AsyncIterable<unknown>,
  check: (item: unknown) => unknown,
): AsyncGenerator<unknown, void> {
  const iterator = items[Symbol.asyncIterator]();
  try {
    while (true) {
      ctx.cancellation.throwIfAborted();
      const step = await ctx.capture(() => iterator.next());
      if (step.done) return;
      yield await check(step.value);
    }
  } finally {
    await ctx.capture(() => iterator.return?.());
  }
}

/** All the items of a stream, up to `maxStreamBytes`. */
export async function collect(items: AsyncIterable<unknown>, limit: number): Promise<unknown[]> {
  const collected: unknown[] = [];
  let size = 0;
  for await (const item of items) {
    size += sizeOf(item);
    if (size > limit) {
      throw new PolyverbError(`the stream is too large to collect: it passed ${limit} bytes`, {
        code: 'limit',
        suggestions: ['Take its items one by one, or raise maxStreamBytes with .runtime().'],
      });
    }
    collected.push(item);
  }
  return collected;
}

/** About what an item takes in memory. No item is free, so an endless stream of any kind ends. */
function sizeOf(item: unknown, seen?: Set<unknown>): number {
  const slot = 8;
  if (typeof item === 'string') return slot + item.length;
  if (typeof item !== 'object' || item === null || seen?.has(item)) return slot;
  if (ArrayBuffer.isView(item)) return slot + item.byteLength;
  const visited = (seen ?? new Set()).add(item);
  let size = slot;
  for (const [key, value] of Object.entries(item)) size += key.length + sizeOf(value, visited);
  return size;
}
