import { type ActionContext, ActionError, type Builder, type JobRecord } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { printableLine } from '@polyverb/lib-text';
import type { JobsOptions } from '../extension.ts';
import { errorOf } from '../format/ending.ts';
import { unpack } from '../format/values.ts';
import type { Queue } from '../queue.ts';
import { attending, needsWorker } from '../worker/attend.ts';
import { openApprovals } from './change.ts';
import { forPeople } from './inspect.ts';
import { canRelaunch, revive } from './own-process.ts';
import { idField, inherited, lineFor, withQueue } from './with-queue.ts';

type Look = (job: JobRecord) => Promise<unknown>;

/** The milliseconds after which a job that no worker has taken is worth a word. */
const UNTAKEN = 5000;

/** So many processes may be started for a job that none of them takes. */
const MAX_REVIVALS = 3;

/**
 * Makes what prints a job's output since its last call, and tells whether a summary has been among it.
 * Data keeps stdout for itself.
 */
function relay(ctx: ActionContext, queue: Queue, id: string): () => Promise<boolean> {
  const { runtime } = ctx;
  const read = queue.store.printed(id);
  const atTerminal = forPeople(ctx) && runtime.format !== 'table' && runtime.output.isTTY;
  let summarized = false;
  return async () => {
    for await (const [stream, text] of read()) {
      if (stream !== 'summary') await runtime[forPeople(ctx) ? stream : 'error'](text);
      else if (atTerminal) {
        await runtime.output(text);
        summarized = true;
      }
    }
    return summarized;
  };
}

/** Makes what tells a person, once, why a job does not move. */
function advisor(ctx: ActionContext, queue: Queue): Look {
  const since = Date.now();
  const said = new Set<string>();
  const say = (text: string): void => {
    if (!said.has(text)) ctx.runtime.error(`${printableLine(text)}\n`);
    said.add(text);
  };
  return async ({ id, status, dueAt = 0 }) => {
    const overdue = Date.now() - Math.max(since, new Date(dueAt).getTime()) > UNTAKEN;
    if (status === 'queued' && overdue && !queue.store.location.isDefault) {
      say(`No worker has taken the job yet. Start one with ${lineFor(ctx, 'worker')}.`);
    }
    if (status !== 'waiting' || said.has(`${dueAt}`)) return;
    if (dueAt) said.add(`${dueAt}`);
    for (const { message } of await openApprovals(queue, id)) {
      say(`Waiting for ${lineFor(ctx, `approve ${id}`)}: ${message}`);
    }
  };
}

/** Makes what starts the job's process again if it has died. */
function reviver(ctx: ActionContext, queue: Queue): Look {
  let seen = '';
  let revivals = 0;
  return async (job) => {
    if (!needsWorker(job) || !(await revive(ctx, queue, job.id))) return;
    revivals = job.updatedAt === seen ? revivals + 1 : 0;
    seen = job.updatedAt;
    if (revivals < MAX_REVIVALS) return;
    throw new ActionError('the process for the job ends before it takes the job', {
      code: 'job_crashed',
      suggestions: [`Run ${lineFor(ctx, 'worker')} to see why.`],
    });
  };
}

/** Defines `jobs wait`. */
export function wait(command: Builder, options: JobsOptions): Builder {
  return command.arguments({ id: idField }, { positional: ['id'] }).action(({ id }, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const [print, advise] = [relay(ctx, queue, id), advisor(ctx, queue)];
      let summarized = false;
      const follow = (keepAlive: Look): ReturnType<Queue['end']> =>
        queue.end(id, {
          signal: ctx.signal,
          async look(job) {
            summarized = await print();
            if (job.status === 'running' && job.progress) ctx.progress.update(job.progress);
            await keepAlive(job);
            await advise(job);
          },
        });
      const { ending } = await (canRelaunch(ctx)
        ? follow(reviver(ctx, queue))
        : attending(queue, id, inherited(ctx), follow));
      if (!ending)
        throw new ActionError('the job was cancelled', { code: 'job_cancelled', exitCode: 130 });
      const error = ending.error ? errorOf(ending.error) : undefined;
      const silent = !ctx.command.keeps('autoOutput') && !ctx.runtime.format;
      const result = silent || summarized ? undefined : unpack(ending.result ?? null);
      const items = ending.streamed && Array.isArray(result) && result;
      if (error && !items) throw error;
      if (!error) ctx.setExitCode(ending.exitCode);
      return items ? streamOf(items, error) : result;
    }),
  );
}

async function* streamOf(items: readonly unknown[], error?: Error): AsyncGenerator<unknown> {
  yield* items;
  if (error) throw error;
}

/** Defines `jobs logs`. */
export function logs(command: Builder, options: JobsOptions): Builder {
  const fields = {
    id: idField,
    follow: field
      .boolean()
      .meta({ description: 'Go on until it ends', flags: 'f', negative: false }),
  };
  return command.arguments(fields, { positional: ['id'] }).action(({ id, follow }, ctx) =>
    withQueue(ctx, options, async (queue) => {
      await queue.get(id);
      const read = queue.store.printed(id);
      const pieces: { stream: string; text: string }[] = [];
      const look = async (): Promise<void> => {
        for await (const [stream, text] of read()) {
          if (stream === 'summary') continue;
          if (forPeople(ctx)) await ctx.runtime.output(text);
          else pieces.push({ stream: stream === 'output' ? 'stdout' : 'stderr', text });
        }
      };
      await (follow ? queue.end(id, { signal: ctx.signal, look }) : look());
      return forPeople(ctx) ? undefined : pieces;
    }),
  );
}
