import { didYouMean, quote, type Schedule } from '@polyverb/contracts';
import { Cron } from 'croner';
import { milliseconds } from '../time.ts';

/** The times of a schedule. */
export interface Timing {
  /** For people. */
  readonly text: string;
  /** The first time after a moment. An interval counts from `since`. */
  after(moment: Date, since: Date): Date | undefined;
}

const KEYS = ['cron', 'interval', 'timezone', 'args', 'overlap'];

function everySoOften(interval: number | string): Timing {
  const length = typeof interval === 'number' ? interval : milliseconds(String(interval));
  if (length === undefined || !(length >= 1000 && Number.isFinite(length))) {
    throw new Error(`"interval" must be a time from 1s up, such as "15m" (got ${quote(interval)})`);
  }
  return {
    text: `every ${typeof interval === 'number' ? `${interval}ms` : interval}`,
    after(moment, since) {
      const passed = Math.max(Math.floor((+moment - +since) / Math.round(length)), 0);
      return new Date(+since + (passed + 1) * Math.round(length));
    },
  };
}

function byTheClock(pattern: string, timezone: string | undefined): Timing {
  try {
    new Intl.DateTimeFormat('en', { timeZone: timezone });
  } catch {
    throw new Error(`"timezone" must be a zone such as "Europe/Berlin" (got ${quote(timezone)})`);
  }
  let cron: Cron;
  try {
    // croner would read a text with a colon as one date.
    if (pattern.includes(':')) throw new Error('it has a colon');
    // By its own rule, `30 2,14 * * *` would run twice when the clocks go back, and miss a run in spring.
    cron = new Cron(pattern, { timezone, fixedTimeRule: 'no-wildcard' });
  } catch (error) {
    const reason = String(Object(error).message).replace(/^CronPattern: /, '');
    throw new Error(
      `"cron" must be a pattern such as "0 9 * * MON" (got ${quote(pattern)}: ${reason})`,
    );
  }
  if (!cron.nextRun())
    throw new Error(`"cron" names a time that never comes (got ${quote(pattern)})`);
  return {
    text: timezone ? `${pattern} (${timezone})` : pattern,
    after: (moment) => cron.nextRun(moment) ?? undefined,
  };
}

/** The times of a schedule. It throws the reason why a value is none. */
export function timingOf(schedule: Schedule): Timing {
  const { cron, interval, timezone, overlap = 'skip' } = schedule;
  const unknown = Object.keys(schedule).find((key) => !KEYS.includes(key));
  if (unknown)
    throw new Error(
      [`${quote(unknown)} is an unknown key.`, ...didYouMean(unknown, KEYS)].join(' '),
    );
  if (overlap !== 'skip' && overlap !== 'allow') {
    throw new Error(`"overlap" must be skip or allow (got ${quote(overlap)})`);
  }
  if (typeof cron === 'string' && interval === undefined) return byTheClock(cron, timezone);
  if (interval !== undefined && cron === undefined) return everySoOften(interval);
  throw new Error('it must have either "cron" or "interval"');
}

/** The last time after `handled` that has come by `now`. */
export function lastDue(timing: Timing, since: Date, handled: Date, now: Date): Date | undefined {
  // Looks further and further back, since a long downtime may have missed millions of times.
  for (let span = 1000; ; span *= 4) {
    const from = new Date(Math.max(+handled, +now - span));
    let last: Date | undefined;
    for (
      let next = timing.after(from, since);
      next && next <= now;
      next = timing.after(next, since)
    ) {
      last = next;
    }
    if (last || +from === +handled) return last;
  }
}
