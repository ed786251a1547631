import type { Step } from '../definition/types.ts';
import { inLanes } from './lanes.ts';
import { failureOf, mainValue, type Output, thrownOutput } from './outcome.ts';

/** Runs a step for each item. `run` gives nothing for one that the step's `if` leaves out. */
export async function loop(
  step: Step,
  items: readonly unknown[],
  signal: AbortSignal,
  run: (item: unknown, index: number, signal: AbortSignal) => Promise<Output | undefined>,
): Promise<Output> {
  // The concurrency of a `parallel` is that of its own steps.
  const width = step.type === 'parallel' ? 1 : (step.concurrency ?? 1);
  const byIndex: Output[] = [];
  const stopped = await inLanes(items, width, signal, async (item, index, own) => {
    const output = await run(item, index, own);
    if (output) byIndex[index] = output;
    return output?.error && !step.continueOnError ? failureOf(`item ${index}`, output) : undefined;
  });
  const [tolerated] = byIndex.flatMap((one, index) =>
    one.error ? failureOf(`item ${index}`, one) : [],
  );
  const outputs = byIndex.flat();
  const between = 'capture' in step && step.capture === 'line' ? '\n' : '';
  return {
    exitCode: 0,
    stdout: outputs.map(({ stdout }) => stdout).join(between),
    stderr: outputs.map(({ stderr }) => stderr).join(''),
    json: outputs.map(mainValue),
    ...(step.type === 'set' && { value: outputs.at(-1)?.value ?? {} }),
    ...(stopped ?? (signal.aborted ? thrownOutput(signal.reason) : tolerated)),
  };
}
