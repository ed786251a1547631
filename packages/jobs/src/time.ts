import { setTimeout as sleep } from 'node:timers/promises';

const UNITS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** A time such as `90s` or `30d` in milliseconds, or `undefined` for a text that is none. */
export function milliseconds(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) ?(ms|s|m|h|d|w)$/.exec(text) ?? [];
  const length = Number(amount) * (UNITS[unit] ?? Number.NaN);
  return length < 1000 * 365 * 864e5 ? length : undefined;
}

/** The moment that a person means by `10m`, `17:30`, `2030-01-31` or `2030-01-31T17:30Z`. */
export function momentOf(text: string, now: Date = new Date()): Date | undefined {
  const delay = milliseconds(text.replace(/^\+/, ''));
  if (delay !== undefined) return new Date(now.getTime() + delay);
  const clock = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  if (clock) {
    const moment = new Date(now);
    moment.setHours(Number(clock[1]), Number(clock[2]), 0, 0);
    if (moment <= now) moment.setDate(moment.getDate() + 1);
    return moment;
  }
  const [, day, time = '00:00'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?$/.exec(text) ??
    [];
  const moment = new Date(`${day}T${time}`);
  // `Date` reads 30 February as a day in March.
  const exists = day && new Date(day).toJSON()?.startsWith(day);
  return exists && !Number.isNaN(moment.getTime()) ? moment : undefined;
}

/** Waits so long, or until an abort. */
export function pause(length: number, signal?: AbortSignal): Promise<void> {
  return sleep(length, undefined, { signal }).catch(() => {});
}
