import { quote } from '@polyverb/contracts';
import type { ParallelStep, Step } from '../definition/types.ts';
import { inLanes } from './lanes.ts';
import { failureOf, mainValue, type Output, type StepOutput } from './outcome.ts';

/** Runs the steps of a `parallel`. The first that fails ends those that run, and starts no more. */
export async function parallelStep(
  { steps, concurrency = steps.length }: ParallelStep,
  signal: AbortSignal,
  run: (step: Step, signal: AbortSignal) => Promise<StepOutput>,
): Promise<Output> {
  const values = new Map<string, unknown>(steps.map(({ id }) => [id, null]));
  const failure = await inLanes(steps, concurrency, signal, async (step, _index, own) => {
    const output = await run(step, own);
    if (output.status !== 'skipped') values.set(step.id, mainValue(output));
    const stops = output.error && (!step.continueOnError || signal.aborted);
    return stops ? failureOf(`step ${quote(step.id)}`, output) : undefined;
  });
  if (!failure) signal.throwIfAborted();
  return { exitCode: 0, json: Object.fromEntries(values), ...failure };
}
