import { type JobWorkerOptions, quote } from '@polyverb/contracts';
import { hasEnded } from '../errors.ts';
import type { Queue } from '../queue.ts';
import { isOutage } from '../store/connection.ts';
import { pause } from '../time.ts';
import type { Patience } from '../worker/patience.ts';
import type { Scheduled } from './find.ts';
import { lastDue } from './timing.ts';

/** What firing a schedule takes. */
interface Firing extends JobWorkerOptions {
  readonly patience: Patience;
  readonly signal: AbortSignal;
  say(text: string): void;
}

/** Timers stand still while a machine sleeps, so the clock is read again after so many milliseconds. */
const LONGEST_PAUSE = 1000;

/** Starts the job for a time. Every worker may: the key makes it one job. */
async function start(
  queue: Queue,
  one: Scheduled,
  time: Date,
  firing: Firing,
): Promise<string | undefined> {
  const { command, schedule, key } = one;
  const { context, runtime } = firing;
  const make = queue.options.context;
  const { outcome, job } = await queue.start(command.path, schedule.args ?? {}, {
    key: `schedule ${key} ${time.toJSON()}`,
    surface: 'job',
    context: make ? await make({ origin: 'job', remote: false }) : context,
    runtime,
    interactive: false,
  });
  if (job || outcome.ok || outcome.error.code === 'job_conflict') return job?.id;
  if (isOutage(outcome.error)) throw outcome.error;
  firing.say(
    `warning: the schedule of ${quote(command.fullName)} started no job: ${outcome.error.message}`,
  );
  return undefined;
}

/** Deals with the last time that has come, if nobody has, and gives the next. */
async function fire(queue: Queue, one: Scheduled, firing: Firing): Promise<Date | undefined> {
  const { store } = queue;
  const now = new Date();
  await store.introduce(one.key);
  const state = await store.schedule(one.key);
  if (!state) return now;
  const since = new Date(state.since);
  const time = lastDue(one.timing, since, new Date(state.handled), now);
  if (time) {
    const last = one.schedule.overlap !== 'allow' && state.job && (await store.runs.get(state.job));
    const skipped = last && !hasEnded(last);
    if (skipped)
      firing.say(
        `Skipped ${one.command.fullName} at ${time.toJSON()}: ${last.id} is ${last.status}`,
      );
    await store.advance(one.key, time, skipped ? undefined : await start(queue, one, time, firing));
  }
  return one.timing.after(now, since);
}

/** Fires a schedule until the signal aborts. */
export async function keepFiring(queue: Queue, one: Scheduled, firing: Firing): Promise<void> {
  const { patience, signal } = firing;
  let next: Date | undefined = new Date();
  while (next && !signal.aborted) {
    const left = next.getTime() - Date.now();
    if (left > 0) {
      await pause(Math.min(left, LONGEST_PAUSE), signal);
      continue;
    }
    next = await patience
      .insist(() => fire(queue, one, firing))
      .catch((error) => {
        if (!signal.aborted)
          firing.say(
            `warning: the schedule of ${quote(one.command.fullName)} failed: ${error.message}`,
          );
        return new Date(Date.now() + 60 * LONGEST_PAUSE);
      });
  }
}
