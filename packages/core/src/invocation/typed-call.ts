import type { InvokeOptions, Outcome } from '@polyverb/contracts';
import { started } from './streams.ts';

/**
 * An invocation as a plain function call: it gives the result or throws. A stream is handed over
 * live, and the invocation, with its `cleanup`, ends when the caller stops reading.
 */
export function call(invoke: (options: InvokeOptions) => Promise<Outcome>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stream = (items: AsyncIterable<unknown>): Promise<unknown> =>
      new Promise((finished, failed) => resolve(started(relay(items, finished, failed))));

    async function* relay(
      items: AsyncIterable<unknown>,
      finished: (result: undefined) => void,
      failed: (error: unknown) => void,
    ): AsyncGenerator<unknown, void> {
      try {
        yield;
        yield* items;
      } catch (error) {
        failed(error);
      } finally {
        // `yield*` has closed it already, unless it was never reached.
        await items[Symbol.asyncIterator]().return?.().catch(failed);
        finished(undefined);
        await ended;
      }
    }

    const ended = invoke({ stream }).then((outcome) => {
      if (outcome.ok) return outcome.result;
      throw outcome.error;
    });
    ended.then(resolve, reject);
  });
}
