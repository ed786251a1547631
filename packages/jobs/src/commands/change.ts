import { type Builder, quote, ValidationError } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { printableLine, shownAs } from '@polyverb/lib-text';
import { conflict, hasEnded } from '../errors.ts';
import type { JobsOptions } from '../extension.ts';
import type { Queue } from '../queue.ts';
import { type Answer, EARLY, type StoredStep } from '../store/step-log.ts';
import { milliseconds } from '../time.ts';
import { needsWorker } from '../worker/attend.ts';
import { reservation, revive } from './own-process.ts';
import { idField, withQueue } from './with-queue.ts';

/** Defines `jobs cancel`. */
export function cancel(command: Builder, options: JobsOptions): Builder {
  return command.arguments({ id: idField }, { positional: ['id'] }).action(({ id }, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const job = await queue.cancel(id);
      if (job.status !== 'cancelled') throw conflict(`the job has ${job.status} already`);
      if (needsWorker(job)) await revive(ctx, queue, id);
      return shownAs(job, `Cancelled ${id}`);
    }),
  );
}

/** Defines `jobs retry`. */
export function retry(command: Builder, options: JobsOptions): Builder {
  return command.arguments({ id: idField }, { positional: ['id'] }).action(({ id }, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const { runs } = queue.store;
      const job = await queue.get(id);
      if (job.status === 'succeeded') throw conflict('the job has succeeded', 'Start a new one.');
      if (hasEnded(job)) {
        const { redo = [] } = (await runs.ending(id)) ?? {};
        await runs.retry(id, redo, await reservation(ctx, queue, id));
      }
      const revived = await revive(ctx, queue, id);
      if (!hasEnded(job) && !revived) {
        throw conflict(`the job is still ${job.status}`, 'Wait for it, or cancel it first.');
      }
      return shownAs(await queue.get(id), id);
    }),
  );
}

/** The approval steps that a job has reached, and not got past. */
export async function openApprovals({ store }: Queue, id: string): Promise<StoredStep[]> {
  const steps = [...(await store.steps.read(id)).values()];
  return steps.filter(({ kind, state }) => kind === 'approval' && state === 'begun');
}

/** The step that an answer is for. */
function chosen(open: readonly StoredStep[], wanted: string | undefined): StoredStep | undefined {
  const names = open.map(({ name }) => quote(name)).join(', ');
  if (wanted === undefined && open.length > 1) {
    throw new ValidationError(`the job waits for several approvals: ${names}`, {
      suggestions: ['Name one with --step.'],
    });
  }
  const step = open.find(({ name }) => name === (wanted ?? name));
  if (step || wanted === undefined) return step;
  const cure = names
    ? `It waits at ${names}.`
    : 'Without --step, the answer is kept for its next approval.';
  throw conflict(`the job does not wait at the step ${quote(wanted)}`, cure);
}

function answering(answer: Answer): (command: Builder, options: JobsOptions) => Builder {
  const fields = {
    id: idField,
    step: field.string().optional().describe('The step, where the job waits at several'),
  };
  return (command, options) =>
    command.arguments(fields, { positional: ['id'] }).action(({ id, step: wanted }, ctx) =>
      withQueue(ctx, options, async (queue) => {
        const { steps, runs } = queue.store;
        const job = await queue.get(id);
        if (hasEnded(job)) throw conflict(`the job is over: its status is ${job.status}`);
        const step = chosen(await openApprovals(queue, id), wanted);
        if (step?.until && step.until < Date.now()) {
          throw conflict(
            `the approval ${quote(step.name)} has timed out`,
            'Retry the job once it has failed.',
          );
        }
        const name = step?.name ?? EARLY;
        await steps.answer(id, name, answer);
        const first = (await steps.answers(id)).get(name) ?? answer;
        if (first !== answer) throw conflict(`it has been ${first} already`);
        await runs.wake(id);
        await revive(ctx, queue, id);
        const verb = answer === 'approved' ? 'Approved' : 'Rejected';
        const text = step ? `${verb}: ${step.message}` : `${verb} ahead of its next approval step`;
        return shownAs({ id, answer, step: step?.name ?? null }, printableLine(text));
      }),
    );
}

/** Defines `jobs approve`. */
export const approve: ReturnType<typeof answering> = answering('approved');

/** Defines `jobs reject`. */
export const reject: ReturnType<typeof answering> = answering('rejected');

function readAge(text: string): number {
  const age = milliseconds(text);
  if (age === undefined) throw new Error('must be a time such as 12h or 30d');
  return age;
}

/** Defines `jobs prune`. */
export function prune(command: Builder, options: JobsOptions): Builder {
  const olderThan = field
    .custom(readAge)
    .meta({ description: 'How long ago they ended, such as 30d', placeholder: 'AGE' });
  return command.arguments({ olderThan }).action((args, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const removed = await queue.store.runs.prune(args.olderThan);
      return shownAs({ removed }, `Removed ${removed} job${removed === 1 ? '' : 's'}`);
    }),
  );
}
