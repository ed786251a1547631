import type { ActionContext, Builder, JobRecord, Progress } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { shownAs } from '@polyverb/lib-text';
import { hasEnded } from '../errors.ts';
import type { JobsOptions } from '../extension.ts';
import { errorOf } from '../format/ending.ts';
import { unpack } from '../format/values.ts';
import { STATUSES } from '../store/runs.ts';
import type { StoredStep } from '../store/step-log.ts';
import { idField, withQueue } from './with-queue.ts';

/** Whether the result is read by a person, who gets less of it than `--json` has. */
export const forPeople = ({ surface, runtime: { format = 'text' } }: ActionContext): boolean =>
  (surface === 'cli' || surface === 'repl') && (format === 'text' || format === 'table');

function progressText({ message, progress, total }: Progress = {}): string {
  const count = [progress, total].filter((one) => one !== undefined).join(' of ');
  return [message, count].filter(Boolean).join(': ');
}

/** Defines `jobs list`. */
export function list(command: Builder, options: JobsOptions): Builder {
  const fields = {
    status: field.enum(STATUSES).optional().describe('Only the jobs that have this status'),
    limit: field.custom(readCount).default(20).describe('How many to list'),
  };
  return command.arguments(fields).action((filter, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const jobs = await queue.list(filter);
      if (!forPeople(ctx)) return jobs;
      if (jobs.length === 0)
        return shownAs([], `There are no ${[filter.status, 'jobs'].join(' ').trim()}.`);
      return jobs.map(({ id, status, command, createdAt, progress }) => {
        const started = `${createdAt.slice(0, 19)}Z`;
        return { id, status, command, created: started, progress: progressText(progress) };
      });
    }),
  );
}

/** A whole number from 1 up. */
export function readCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Error('must be a whole number from 1 up');
}

function stepSummary(step: StoredStep, job: JobRecord): object {
  const { name, kind, state, output = '{}', message, until, startedAt, finishedAt } = step;
  const begun = hasEnded(job) ? 'cancelled' : kind === 'step' ? 'running' : 'waiting';
  const ended = state === 'threw' || JSON.parse(output || '{}').failed ? 'failed' : 'succeeded';
  return {
    name,
    status: state === 'begun' ? begun : ended,
    ...(finishedAt && { durationMs: finishedAt.getTime() - startedAt.getTime() }),
    ...(message !== undefined && { message }),
    ...(state === 'begun' && until && { until: new Date(until).toJSON() }),
  };
}

/** Defines `jobs show`. */
export function show(command: Builder, options: JobsOptions): Builder {
  return command.arguments({ id: idField }, { positional: ['id'] }).action(({ id }, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const job = await queue.get(id);
      const steps = await queue.store.steps.read(id);
      const { exitCode, result, error } = (await queue.store.runs.ending(id)) ?? {};
      const { code, message, suggestions } = error ? errorOf(error) : ({} as Record<string, never>);
      return {
        ...job,
        steps: Array.from(steps.values(), (step) => stepSummary(step, job)),
        ...(exitCode !== undefined && { exitCode }),
        ...(result !== undefined && { result: unpack(result) }),
        ...(error && { error: { code, message, suggestions } }),
      };
    }),
  );
}
