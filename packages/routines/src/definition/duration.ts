const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Past this, a timer would fire at once. It is over 24 days. */
export const LONGEST: number = 2 ** 31 - 1;

/** A duration in milliseconds, or `undefined` for a value that is none. It may be too long for a timer. */
export function longMilliseconds(duration: unknown): number | undefined {
  if (typeof duration === 'number') return duration >= 0 ? Math.min(duration, 2 ** 45) : undefined;
  const match = typeof duration === 'string' && /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)?$/.exec(duration);
  return match ? longMilliseconds(Number(match[1]) * (UNITS[match[2] ?? 'ms'] ?? 1)) : undefined;
}

/** The same, for a timer. */
export function milliseconds(duration: unknown): number | undefined {
  const length = longMilliseconds(duration);
  return length && Math.min(length, LONGEST);
}
