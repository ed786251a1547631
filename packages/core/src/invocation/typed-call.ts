import type { InvokeOptions, Outcome, RunOptions } from '../contracts/context.ts';

/**
 * An invocation as a plain function call: it gives the result or throws. A stream is handed over
 * live, and the invocation, with its `cleanup`, ends when the caller stops reading.
 */
export function call(invoke: (options: InvokeOptions) => Promise<Outcome>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stream = (items: AsyncIterable<unknown>): Promise<unknown> =>
      new Promise((finished, failed) => resolve(relay(items, finished, failed)));

    async function* relay(
      items: AsyncIterable<unknown>,
      finished: (result: undefined) => void,
      failed: (error: unknown) => void,
    ): AsyncGenerator<unknown, void> {
      try {
        yield* items;
      } catch (error) {
        failed(error);
      } finally {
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

type Run = (path: string, args: unknown, options: RunOptions) => Promise<unknown>;

/** Commands as nested functions. A proxy, so that no command is built before it is called. */
export function apiOf(run: Run, shared: RunOptions | undefined, path = ''): unknown {
  const command = (args: unknown, options?: RunOptions): unknown =>
    run(path, args, { ...shared, ...options });
  return new Proxy(command, {
    // With a `then`, returning the API from an async function would call it.
    get: (_, name) =>
      typeof name === 'string' && name !== 'then'
        ? apiOf(run, shared, `${path} ${name}`)
        : undefined,
  });
}
