import { cancelled } from '@polyverb/contracts';
import type { Output } from './outcome.ts';

/**
 * Works through a list, `width` entries at a time, and gives the failure that stopped it. The first
 * that `work` gives ends the entries that run, and starts no more. A throw lets them finish.
 */
export async function inLanes<Entry>(
  entries: readonly Entry[],
  width: number,
  signal: AbortSignal,
  work: (entry: Entry, index: number, signal: AbortSignal) => Promise<Output | undefined>,
): Promise<Output | undefined> {
  // One signal for each lane: a signal takes time in proportion to its listeners to drop one.
  const lanes = Array.from(entries.slice(0, width), () => new AbortController());
  const stop = (reason: unknown): void => {
    for (const lane of lanes) lane.abort(reason);
  };
  const follow = (): void => stop(signal.reason);
  const queue = entries.entries();
  const thrown: unknown[] = [];
  let failure: Output | undefined;

  const run = async (lane: AbortController): Promise<void> => {
    for (const [index, entry] of queue) {
      if (failure || thrown.length > 0 || signal.aborted) return;
      const own = await work(entry, index, lane.signal);
      if (!own || failure) continue;
      failure = own;
      stop(cancelled(own.error));
    }
  };
  signal.addEventListener('abort', follow);
  await Promise.all(lanes.map((lane) => run(lane).catch((error) => thrown.push(error))));
  signal.removeEventListener('abort', follow);
  if (thrown.length > 0) throw thrown[0];
  return failure;
}
