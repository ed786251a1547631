import type { Fallback, Spec } from '../spec.ts';

/** The defaults that gave themselves away as functions, and need not be run again. */
const unmasked = new WeakSet<Fallback>();

/** The value of a default, unless it is computed or `defaultText` stands for it. */
export function constantOf({ meta }: Spec, fallback: Fallback | undefined): unknown {
  if (!fallback || fallback.computed || meta?.defaultText !== undefined) return undefined;
  if (fallback.computed === false) return fallback.read();
  if (unmasked.has(fallback)) return undefined;
  try {
    const value = fallback.read();
    if (isSteady(value, fallback.read())) return value;
  } catch {
    // Its failure is for a run that needs the value to report.
  }
  unmasked.add(fallback);
  return undefined;
}

/** Whether two reads gave one constant. A library copies lists and plain objects, but no instance. */
function isSteady(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return !isNow(a);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Symbol.iterator in a && Symbol.iterator in b && !Array.isArray(a)) {
    return isSteady(Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>));
  }
  if (!Array.isArray(a) && Object.getPrototypeOf(a) !== Object.prototype) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSteady(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** A clock gives the same twice in a row, so a value that tells the present counts as computed. */
function isNow(value: unknown): boolean {
  const now = Date.now();
  if (typeof value === 'number')
    return [value, value * 1000].some((at) => Math.abs(at - now) < 5000);
  if (typeof value !== 'string') return false;
  const local = now - new Date().getTimezoneOffset() * 60_000;
  const days = [now, local].map((at) => new Date(at).toISOString().slice(0, 10));
  return days.some((day) => value.includes(day)) || value.includes(String(now).slice(0, 8));
}
