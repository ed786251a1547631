import { definitionError, type InvocationContext, quote, type Task } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import { message } from '../message.ts';
import type { Ending, Step } from './view.ts';
import { viewsFor } from './views.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const ESCAPE_CODE = /\x1b\[[\d;?]*[a-z]/gi;

/** A log is often another program's output, with its colours and its lines that redraw themselves. */
function linesOf(text: string): string[] {
  const lines = text.replaceAll('\t', '  ').split(/[\r\n]+/);
  return lines.flatMap((line) => printableLine(line.trimEnd()) || []);
}

function check(tasks: readonly Task[], concurrency: number): void {
  const isTask = (task: Task): boolean =>
    typeof task?.title === 'string' && typeof task.run === 'function';
  if (!Array.isArray(tasks) || !tasks.every(isTask)) {
    throw definitionError('out.tasks takes a list of { title, run }');
  }
  if (!(concurrency >= 1)) {
    throw definitionError(
      `the concurrency of out.tasks must be 1 or more (got ${quote(concurrency)})`,
    );
  }
}

/** `ctx.out.tasks`. The first failure aborts the other steps, and is thrown once they have ended. */
export async function runTasks(
  ctx: InvocationContext,
  tasks: readonly Task[],
  { concurrency = 1 }: { concurrency?: number } = {},
): Promise<unknown[]> {
  check(tasks, concurrency);
  ctx.signal.throwIfAborted();
  const steps = tasks.map((task) => ({ task, title: printableLine(ctx.redact(task.title)) }));
  const views = await viewsFor(ctx, steps);
  const unfinished = new Map<Step, Ending>(steps.map((step) => [step, 'skipped']));
  const siblings = new AbortController();
  const signal = AbortSignal.any([ctx.signal, siblings.signal]);
  const results: unknown[] = [];
  let failure: { error: unknown } | undefined;

  const end = (step: Step, ending: Ending): void => {
    if (unfinished.delete(step)) for (const view of views) view.end(step, ending);
  };
  const close = (): void => {
    for (const [step, ending] of unfinished) end(step, ending);
    for (const view of views.splice(0)) view.close?.();
  };
  const log = (step: Step, values: readonly unknown[]): void => {
    const text = unfinished.has(step) ? ctx.redact(message(values).replace(ESCAPE_CODE, '')) : '';
    for (const line of linesOf(text)) for (const view of views) view.log(step, line);
  };
  const queue = steps.entries();
  const work = async (): Promise<void> => {
    for (const [index, step] of queue) {
      if (signal.aborted) return;
      unfinished.set(step, 'stopped');
      for (const view of views) view.start(step);
      try {
        results[index] = await step.task.run({ signal, log: (...values) => log(step, values) });
        end(step, 'done');
      } catch (error) {
        end(step, signal.aborted ? 'stopped' : 'failed');
        failure ??= { error };
        siblings.abort();
      }
    }
  };

  // A step that ignores the abort is abandoned, and must not leave the list on the screen.
  ctx.signal.addEventListener('abort', close);
  try {
    await Promise.all(Array.from({ length: Math.min(concurrency, steps.length) }, work));
  } finally {
    ctx.signal.removeEventListener('abort', close);
    close();
  }
  ctx.signal.throwIfAborted();
  if (failure) throw failure.error;
  return results;
}
