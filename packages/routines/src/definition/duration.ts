const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** Past this, a timer would fire at once. It is over 24 days. */
const LONGEST = 2 ** 31 - 1;

/** A duration in milliseconds, or `undefined` for a value that is none. */
export function milliseconds(duration: unknown): number | undefined {
  if (typeof duration === 'number') return duration >= 0 ? Math.min(duration, LONGEST) : undefined;
  const match = typeof duration === 'string' && /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(duration);
  return match ? milliseconds(Number(match[1]) * (UNITS[match[2] ?? 'ms'] ?? 1)) : undefined;
}
