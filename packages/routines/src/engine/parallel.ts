import { cancelled, quote } from '@polyverb/contracts';
import type { ParallelStep, Step } from '../definition/types.ts';
import { failureOf, mainValue, type Output, type StepRecord } from './outcome.ts';

/** Runs the steps of a `parallel`. The first that fails ends those that run, and starts no more. */
export async function parallelStep(
  { steps, concurrency = steps.length }: ParallelStep,
  signal: AbortSignal,
  run: (step: Step, signal: AbortSignal) => Promise<StepRecord>,
): Promise<Output> {
  // One signal for each lane: a signal takes time in proportion to its listeners to drop one.
  const lanes = Array.from(steps.slice(0, concurrency), () => new AbortController());
  const stop = (reason: unknown): void => {
    for (const lane of lanes) lane.abort(reason);
  };
  const follow = (): void => stop(signal.reason);
  const records = new Map<string, StepRecord>();
  const queue = steps.values();
  let failure: Output | undefined;

  const work = async (lane: AbortController): Promise<void> => {
    for (const step of queue) {
      if (failure || signal.aborted) return;
      const record = await run(step, lane.signal);
      records.set(step.id, record);
      if (!record.error || (step.continueOnError && !signal.aborted) || failure) continue;
      failure = failureOf(`step ${quote(step.id)}`, record);
      stop(cancelled(record.error));
    }
  };
  signal.addEventListener('abort', follow);
  await Promise.all(lanes.map(work));
  signal.removeEventListener('abort', follow);
  if (!failure) signal.throwIfAborted();

  const outputs = steps.map(({ id }) => {
    const record = records.get(id);
    return [id, record && record.status !== 'skipped' ? mainValue(record) : null];
  });
  return { exitCode: 0, json: Object.fromEntries(outputs), ...failure };
}
