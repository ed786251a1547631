import { cancelled, type Host, PolyverbError } from '@polyverb/contracts';

/** The error of work that is not over although the event loop is empty. */
export function stalled(): PolyverbError {
  return new PolyverbError(
    'the command never finished: it waits for something that cannot happen',
    {
      code: 'stalled',
      suggestions: ['Look for a promise that is neither resolved nor rejected.'],
    },
  );
}

const takers = { interrupt: [] as unknown[], idle: [] as unknown[] };

/** Hands an event of the process to the latest taker alone. Returns what gives it back. */
export const divert: Host['divert'] = (event, take) => {
  const name = event === 'idle' ? 'beforeExit' : 'SIGINT';
  const listener = (): void => {
    if (takers[event].at(-1) !== listener) return;
    take(event === 'idle' ? stalled() : cancelled());
    // If that did not end the work, the loop has to run empty once more for anyone to hear of it.
    if (event === 'idle') setImmediate(() => {});
  };
  takers[event].push(listener);
  process.on(name, listener);
  return () => {
    takers[event] = takers[event].filter((one) => one !== listener);
    process.off(name, listener);
  };
};
