import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type ActionContext, ActionError, type JobStatus, quote } from '@polyverb/contracts';
import { Redactor } from '@polyverb/lib-text';
import { endingOf } from '../format/ending.ts';
import { readOrder } from '../format/order.ts';
import type { Queue } from '../queue.ts';
import type { Claim } from '../store/claims.ts';
import { isUnattended } from '../worker/attend.ts';
import { failure, type Shift } from '../worker/execution.ts';
import { processName } from '../worker/processes.ts';
import type { Assignment } from '../worker/worker.ts';

/** The milliseconds for which other workers leave a job to the process that is started for it. */
const RESERVED = 10_000;

/** Whether the program is this process's own, so that starting the process again gives the program. */
export function canRelaunch({ surface, runtime, command }: ActionContext): boolean {
  const own = command.services.host?.runtime();
  if (!own || process.argv[1] === undefined) return false;
  return surface === 'repl' || (surface === 'cli' && runtime.output === own.output);
}

/** Starts `jobs worker` for one job. */
function relaunch(
  ctx: ActionContext,
  { store: { location } }: Queue,
  words: readonly string[],
  options: SpawnOptions,
): ChildProcess {
  const [, entry = ''] = process.argv;
  // An executable has its entry inside itself.
  const bundled = entry === process.execPath || /^\/\$bunfs\/|~BUN/.test(entry);
  const flags = process.execArgv.filter((flag) => !/^--(inspect|watch)/.test(flag));
  const group = ctx.command.parent?.asOption === 'only' ? '--jobs' : 'jobs';
  const args = [...(bundled ? [] : [...flags, entry]), group, 'worker', ...words];
  // In another folder, a relative path would name another store.
  const env = { ...ctx.runtime.env, POLYVERB_JOB_STORE: location.address };
  return spawn(process.execPath, args, { ...options, env, detached: true, windowsHide: true });
}

/** For how long a job that is queued now should be left to a process of its own. */
export async function reservation(ctx: ActionContext, queue: Queue, id?: string): Promise<number> {
  return canRelaunch(ctx) && (await isUnattended(queue, id)) ? RESERVED : 0;
}

/** Starts a process for a job that nothing else would run, and leaves it running. */
export async function revive(ctx: ActionContext, queue: Queue, id: string): Promise<boolean> {
  if (!(await reservation(ctx, queue, id))) return false;
  const child = relaunch(ctx, queue, ['--job', id], { stdio: 'ignore', cwd: ctx.runtime.cwd });
  await once(child, 'spawn');
  child.unref();
  await queue.store.join(processName(child.pid), id);
  return true;
}

/**
 * A process has one working directory, so a job from another folder gets a process of its own.
 * Without that, an action's relative paths would lead to the wrong files.
 */
export function inItsFolder(
  ctx: ActionContext,
  claim: Claim,
  shift: Shift,
): Assignment | undefined {
  const { cwd } = readOrder(claim.order);
  if (cwd === undefined || cwd === ctx.runtime.cwd || !existsSync(cwd)) return undefined;
  const { queue, patience } = shift;
  let child: ChildProcess | undefined;
  let leaving = false;
  const stop = (): void => {
    if (!leaving) child?.kill('SIGTERM');
    leaving = true;
  };
  return {
    async run(): Promise<JobStatus | undefined> {
      if (!leaving) {
        const words = ['--job', claim.id, '--from', claim.holder];
        child = relaunch(ctx, queue, words, { stdio: ['ignore', 'inherit', 'inherit'], cwd });
        await once(child, 'exit').catch(() => {});
      }
      // Neither changes a job that the process took.
      if (leaving) return void (await patience.insist(() => queue.store.claims.release(claim)));
      const error = new ActionError(
        `the program does not start in the job's folder ${quote(cwd)}`,
        {
          code: 'job_crashed',
          suggestions: ["The worker's own output says why."],
        },
      );
      const ending = JSON.stringify(await endingOf(failure(error), new Redactor()));
      const held = await patience.insist(() => queue.store.claims.finish(claim, ending, false));
      return held ? 'failed' : undefined;
    },
    beat: async () => void (await queue.store.claims.renew(claim).catch(() => {})),
    handOver: stop,
    abort: stop,
  };
}
