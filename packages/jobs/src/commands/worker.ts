import type { ActionContext, Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { printableLine } from '@polyverb/lib-text';
import type { JobsOptions } from '../extension.ts';
import type { Queue } from '../queue.ts';
import { attend } from '../worker/attend.ts';
import { Patience } from '../worker/patience.ts';
import { processName } from '../worker/processes.ts';
import type { WorkerOptions } from '../worker/worker.ts';
import { readCount } from './inspect.ts';
import { canRelaunch, inItsFolder } from './own-process.ts';
import { inherited, withQueue } from './with-queue.ts';

type Options = Parameters<Queue['work']>[0];

/** Runs a worker until it stops by itself, or the command is aborted. */
async function work(ctx: ActionContext, queue: Queue, options: Options): Promise<void> {
  const worker = queue.work(options);
  ctx.signal.addEventListener('abort', () => void worker.stop());
  if (ctx.signal.aborted) void worker.stop();
  await worker.done;
}

/** Runs all jobs, and fires the schedules. */
async function serve(ctx: ActionContext, queue: Queue, options: Options): Promise<void> {
  const { findSchedules } = await import('../schedules/find.ts');
  const { keepFiring } = await import('../schedules/fire.ts');
  const { store } = queue;
  const say = (text: string): void => void ctx.runtime.error(`${printableLine(text)}\n`);
  const patience = new Patience(say);
  ctx.signal.addEventListener('abort', () => patience.limit(0));
  const schedules = await findSchedules(queue, (text) => ctx.out.warn(text));
  for (const { key } of schedules) await patience.insist(() => store.introduce(key));
  if (store.location.isDefault) await patience.insist(() => store.join(processName(), ''));

  say(`Running the jobs in ${store.location.shown}, ${options?.concurrency} at a time`);
  for (const { command, timing } of schedules) say(`Schedule: ${command.fullName}, ${timing.text}`);
  const over = new AbortController();
  const signal = AbortSignal.any([ctx.signal, over.signal]);
  const firing = schedules.map((one) =>
    keepFiring(queue, one, { ...options, patience, signal, say }),
  );
  // A job that is started while this worker winds down needs a process of its own.
  const leave = (): void => void store.leave(processName(), '').catch(() => {});
  if (store.location.isDefault) signal.addEventListener('abort', leave);
  try {
    await work(ctx, queue, options);
  } finally {
    over.abort();
    await Promise.all(firing);
  }
}

/** Defines `jobs worker`. */
export function worker(command: Builder, options: JobsOptions): Builder {
  const fields = {
    concurrency: field.custom(readCount).default(4).describe('How many jobs to run at once'),
    job: field.string().optional().meta({ hidden: true }),
    from: field.string().optional().meta({ hidden: true }),
  };
  return command.arguments(fields).action(({ concurrency, job, from }, ctx) => {
    const store = (job && ctx.runtime.env.POLYVERB_JOB_STORE) || options.store;
    const own: WorkerOptions = {
      ...(canRelaunch(ctx) && !from && { delegate: (...given) => inItsFolder(ctx, ...given) }),
      onLeft({ id, header }, status) {
        if (!/^(warn|error|silent)$/.test(ctx.runtime.logLevel ?? '')) {
          ctx.runtime.error(`${id} ${printableLine(header.command)}: ${status}\n`);
        }
      },
    };
    const all = { ...inherited(ctx), ...own, concurrency };
    return withQueue(ctx, { ...options, store }, (queue) => {
      if (from) return work(ctx, queue, { ...all, only: job, from });
      return job ? attend(queue, job, all, ctx.signal) : serve(ctx, queue, all);
    });
  });
}
