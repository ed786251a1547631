import { PolyverbError } from '@polyverb/contracts';
import type { Invocation } from './invocation.ts';

/** Whether a result is a stream of items. */
export function isStream(result: unknown): result is AsyncIterable<unknown> {
  return typeof result === 'object' && result !== null && Symbol.asyncIterator in result;
}

/**
 * Runs a generator up to a first, empty `yield` inside its `try`. One that has not started skips
 * its `finally` when it is closed, and a stream may be closed before its first read.
 */
export async function started<Items extends AsyncGenerator>(items: Items): Promise<Items> {
  await items.next();
  return items;
}

/** An action's stream as a part of its invocation: checked, captured, and ended by an abort. */
export function supervise(
  ctx: Invocation,
  items: AsyncIterable<unknown>,
  check: (item: unknown) => unknown,
): Promise<AsyncGenerator<unknown, void>> {
  async function* supervised(): AsyncGenerator<unknown, void> {
    const iterator = items[Symbol.asyncIterator]();
    try {
      yield;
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
  return started(supervised());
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
function sizeOf(item: unknown): number {
  const slot = 8;
  const seen = new Set<unknown>();
  const waiting = [item];
  let size = 0;
  while (waiting.length > 0) {
    const value = waiting.pop();
    size += slot;
    if (typeof value === 'string') size += value.length;
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    const bytes = bytesIn(value);
    if (bytes !== undefined) size += bytes;
    else for (const part of partsOf(value)) waiting.push(part);
  }
  return size;
}

function bytesIn(value: object): number | undefined {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  return value instanceof Blob ? value.size : undefined;
}

function partsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value) || value instanceof Set) return value;
  if (value instanceof Error) return [value.message, value.stack, ...Object.values(value)];
  return (value instanceof Map ? [...value] : Object.entries(value)).flat();
}
