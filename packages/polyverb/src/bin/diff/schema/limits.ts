import type { JsonSchema } from '@polyverb/contracts';
import { breaking, type Change, type Pair, safe, without } from '../change.ts';
import { mayBeUnlisted, textRulesOf } from './spellings.ts';

/** One end of a range. */
interface Bound {
  readonly at: number;
  readonly exclusive?: boolean;
}

/** The rules on a number, on a text, or on the size of a list or an object. */
export interface Limits {
  readonly min: Bound;
  readonly max: Bound;
  readonly multipleOf: number | undefined;
  readonly unique: boolean;
  readonly format: string | undefined;
  readonly patterns: readonly string[];
  /** Whether a pattern stands for a named kind of text, such as a ULID. */
  readonly named: boolean;
}

const isLooser = (a: Bound, b: Bound, sign: 1 | -1): boolean =>
  a.at === b.at ? !a.exclusive && b.exclusive === true : sign * a.at > sign * b.at;

function tightest(sign: 1 | -1, bounds: readonly Bound[]): Bound {
  return bounds.reduce((a, b) => (isLooser(a, b, sign) ? b : a), { at: sign * Infinity });
}

function boundOf(sign: 1 | -1, exclusive: unknown, inclusive: readonly unknown[]): Bound {
  const bounds = [{ at: exclusive, exclusive: true }, ...inclusive.map((at) => ({ at }))];
  return tightest(
    sign,
    bounds.filter((bound): bound is Bound => typeof bound.at === 'number'),
  );
}

/** The limits that a schema sets itself. */
export function limitsOf(schema: JsonSchema): Limits {
  const { minLength, ...text } = textRulesOf(schema);
  const tuple = schema.items === false ? Object(schema.prefixItems ?? []).length : undefined;
  const floors = [minLength, schema.minItems, schema.minProperties].filter((size) => size !== 0);
  const ceilings = [schema.maxLength, schema.maxItems, schema.maxProperties, tuple];
  return {
    ...text,
    min: boundOf(-1, schema.exclusiveMinimum, [schema.minimum, ...floors]),
    max: boundOf(1, schema.exclusiveMaximum, [schema.maximum, ...ceilings]),
    multipleOf: typeof schema.multipleOf === 'number' ? schema.multipleOf : undefined,
    unique: schema.uniqueItems === true,
  };
}

/** The limits on a value that has to keep both. */
export function tighter(a: Limits, b: Limits): Limits {
  return {
    min: tightest(-1, [a.min, b.min]),
    max: tightest(1, [a.max, b.max]),
    multipleOf: a.multipleOf ?? b.multipleOf,
    unique: a.unique || b.unique,
    format: a.format ?? b.format,
    patterns: [...a.patterns, ...b.patterns],
    named: a.named || b.named,
  };
}

/** The limits on an integer, so that "more than 0" and "at least 1" are the same. */
export function whole(limits: Limits): Limits {
  const inward = ({ at, exclusive }: Bound, sign: 1 | -1): Bound => {
    if (Math.abs(at) >= Number.MAX_SAFE_INTEGER) return { at: sign * Infinity };
    return { at: sign * (exclusive ? Math.ceil(sign * at) - 1 : Math.floor(sign * at)) };
  };
  const { min, max, multipleOf = 1 } = limits;
  return { ...limits, min: inward(min, -1), max: inward(max, 1), multipleOf };
}

/** Whether 0.3 is a multiple of 0.1, as people see it. */
function isMultiple(value: number, of: number): boolean {
  return Math.abs(value / of - Math.round(value / of)) < 1e-9;
}

function matches(text: string, pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(text);
  } catch {
    return false;
  }
}

/** Whether a choice is sure to keep some limits. */
export function keeps(value: unknown, { min, max, multipleOf, format, patterns }: Limits): boolean {
  const inRange = (at: number): boolean => !isLooser({ at }, min, -1) && !isLooser({ at }, max, 1);
  if (typeof value === 'number')
    return inRange(value) && isMultiple(value, multipleOf ?? (value || 1));
  if (typeof value !== 'string') return true;
  return inRange([...value].length) && !format && patterns.every((one) => matches(value, one));
}

const UNITS: Record<string, string> = { string: 'character', array: 'item', object: 'key' };

function demandOf({ at, exclusive }: Bound, sign: 1 | -1, type: string): string {
  const words = sign > 0 ? ['at most', 'less than'] : ['at least', 'more than'];
  const amount = `${words[exclusive ? 1 : 0]} ${at}`;
  return UNITS[type] ? `have ${amount} ${UNITS[type]}${at === 1 ? '' : 's'}` : `be ${amount}`;
}

function changed(was: string | false, now: string | false, narrower: boolean): Change {
  const before = was ? ` (before, it had to ${was})` : '';
  const message = now ? `must now ${now}${before}` : `no longer has to ${was}`;
  return (narrower ? breaking : safe)('limit', message);
}

function* compareRange([before, after]: Pair<Limits>, type: string): Iterable<Change> {
  for (const [end, sign] of [['min', -1] as const, ['max', 1] as const]) {
    const narrower = isLooser(before[end], after[end], sign);
    const words = (bound: Bound): string | false =>
      Number.isFinite(bound.at) && demandOf(bound, sign, type);
    if (narrower || isLooser(after[end], before[end], sign)) {
      yield changed(words(before[end]), words(after[end]), narrower);
    }
  }
}

function* compareText([before, after]: Pair<Limits>, respelled: boolean): Iterable<Change> {
  // Revision 1 had no format for a URL of arktype's.
  const unlisted = respelled && !before.format && after.format === 'uri';
  if (before.format !== after.format && !unlisted) {
    const words = ({ format }: Limits): string | false => !!format && `have the format ${format}`;
    yield changed(words(before), words(after), after.format !== undefined);
  }
  const lost = without(before.patterns, after.patterns);
  const added = without(after.patterns, before.patterns).filter(
    (pattern) => !(respelled && lost.length === 0 && (after.named || mayBeUnlisted(pattern))),
  );
  const words = (patterns: string[]): string | false =>
    patterns.length > 0 && `match ${patterns.map((one) => `/${one}/`).join(' and ')}`;
  if (lost.length + added.length > 0) yield changed(words(lost), words(added), added.length > 0);
}

/** What changed in the limits of an input. The messages have no subject. */
export function* compareLimits(
  limits: Pair<Limits>,
  type: string,
  respelled: boolean,
): Iterable<Change> {
  const [before, after] = type === 'integer' ? [whole(limits[0]), whole(limits[1])] : limits;
  yield* compareRange([before, after], type);
  yield* compareText([before, after], respelled);
  const [was, now] = [before.multipleOf, after.multipleOf];
  if (was !== now && !(respelled && now === undefined)) {
    const words = (step: number | undefined): string | false =>
      !!step && !(type === 'integer' && step === 1) && `be a multiple of ${step}`;
    yield changed(words(was), words(now), !!now && !(was && isMultiple(was, now)));
  }
  if (before.unique !== after.unique) {
    const words = 'have items that all differ';
    yield changed(before.unique && words, after.unique && words, after.unique);
  }
}
