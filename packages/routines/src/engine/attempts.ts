import { setTimeout as sleep } from 'node:timers/promises';
import { ActionError } from '@polyverb/contracts';
import { abortable } from '@polyverb/lib-process';
import { milliseconds } from '../definition/duration.ts';
import type { Retry, Step } from '../definition/types.ts';
import { type Output, thrownOutput } from './outcome.ts';

type Work = (signal: AbortSignal) => Promise<Output>;

/** As the `timeout` program has it. */
const TIMED_OUT = 124;

function withTimeout({ type, timeout }: Step, signal: AbortSignal, work: Work): Promise<Output> {
  const limit = milliseconds(timeout);
  // An approval keeps its own time, which goes on while no worker has its job.
  if (!limit || type === 'approval') return work(signal);
  return abortable(signal, async (controller) => {
    let expired: Output | undefined;
    const timer = setTimeout(() => {
      if (signal.aborted) return;
      const spelled = typeof timeout === 'number' ? `${timeout} ms` : timeout;
      const error = new ActionError(`it timed out after ${spelled}`, {
        code: 'timeout',
        exitCode: TIMED_OUT,
        suggestions: ['Raise the step\'s "timeout", if it needs longer.'],
      });
      expired = thrownOutput(error);
      controller.abort(error);
    }, limit);
    const output = await work(controller.signal)
      .catch(thrownOutput)
      .finally(() => clearTimeout(timer));
    return { ...output, ...expired };
  });
}

/** The milliseconds to wait after so many attempts. Chance keeps many runs from retrying as one. */
export function pauseAfter(done: number, { delay, backoff, maxDelay }: Retry): number {
  const longest = milliseconds(maxDelay ?? Number.POSITIVE_INFINITY) ?? 0;
  if (backoff === undefined) return Math.min(milliseconds(delay) ?? 0, longest);
  const first = milliseconds(delay) ?? 1000;
  return Math.min(first && first * backoff ** (done - 1), longest) * (1 - Math.random() / 2);
}

/** Does a step's work under its `timeout` and `retry`. A throw becomes a failed output. */
export async function attempt(
  step: Step,
  signal: AbortSignal,
  work: (signal: AbortSignal, attempt: number) => Promise<Output>,
  onRetry: (attempt: number, attempts: number) => void,
): Promise<Output> {
  const { retry = { attempts: 1 } } = step;
  const { attempts } = retry;
  for (let done = 1; ; done++) {
    const output = await withTimeout(step, signal, (own) => work(own, done)).catch(thrownOutput);
    // A template would come out the same the next time.
    const hopeless = signal.aborted || output.error?.code === 'template';
    if (!output.error || hopeless || done >= attempts) return output;
    onRetry(done + 1, attempts);
    await sleep(pauseAfter(done, retry), undefined, { signal }).catch(() => {});
    if (signal.aborted) return { ...output, ...thrownOutput(signal.reason) };
  }
}
