import { type } from 'arktype';
import * as fc from 'fast-check';
import * as v from 'valibot';
import * as z from 'zod';
import { z as z3 } from 'zod3';

/** Values near the edges of what the schemas below accept. Each library picks its own from them. */
const TEXTS = [
  ['', 'a', 'ab', 'abc', ' ab ', 'ABCD', '😀', '😀a', 'true', '[1]', 'Jan 1 2026', '12', 'a.b'],
  ['a@b.io', 'a@b-.io', "o'x@b.io", 'https://a.test/Köln', 'https://a.test/?t[]=a', 'mailto:a'],
  ['2026', '2026-01-31', '2026-02-31', '2026-W05-6', '2026-01-31T10:00', '2026-01-31T10:00Z'],
  ['2026-01-31T10:00:00', '2026-01-31T10:00:00Z', '2026-02-31T10:00:00.000Z', '10:00'],
  ['2026-01-31T10:00:00.5+01:00', '2026-01-31 10:00:00Z', 'PT1.5S', 'P1W', '1.2.3.4', '::1'],
  ['fe80::1%eth0', '::ffff:1.2.3.4', 'a.test', '123e4567-e89b-42d3-a456-426614174000'],
].flat();
const NUMBERS = [0, 1, 3, 6, -2, 0.3, 0.5, 19.99, 0.07, 1e9, Infinity, -Infinity];
const ANYTHING = [...TEXTS, ...NUMBERS, undefined, null, true, [], {}, [1], [[1]], [{}]];
const DATES = [new Date(0)];

const texts = (...schemas) => schemas.map((schema) => ({ schema, candidates: TEXTS }));
const numbers = (...schemas) => schemas.map((schema) => ({ schema, candidates: NUMBERS }));
const anything = (...schemas) => schemas.map((schema) => ({ schema, candidates: ANYTHING }));
const text = (...actions) => v.pipe(v.string(), ...actions);
const number = (...actions) => v.pipe(v.number(), ...actions);

/** To arktype a list is a record too. The manual names this exception. */
const isNoList = (value) => !Array.isArray(value);

const zodWrappers = (z) => ({
  optional: (a) => a.optional(),
  nullable: (a) => a.nullable(),
  array: (a) => z.array(a),
  record: (a) => z.record(z.string(), a),
  keyed: (a) => z.record(z.enum(['a', 'b']), a),
  object: (a, b) => z.object({ a, b: b.optional() }),
  tuple: (a, b) => z.tuple([a, b]),
  rest: (a, b) => z.tuple([a]).rest(b),
  union: (a, b) => z.union([a, b]),
});

const libraries = {
  zod: {
    leaves: [
      ...texts(z.email(), z.url(), z.uuid(), z.ipv4(), z.ipv6(), z.hostname(), z.iso.date()),
      ...texts(z.iso.datetime(), z.iso.datetime({ local: true }), z.iso.datetime({ offset: true })),
      ...texts(z.iso.datetime({ precision: -1 }), z.iso.time(), z.iso.duration(), z.stringbool()),
      ...texts(z.string().min(2), z.string().trim().max(2), z.string().min(4).trim()),
      ...texts(
        z
          .string()
          .toLowerCase()
          .regex(/^[a-z]+$/),
        z.string().regex(/^a/i),
      ),
      ...texts(z.string().startsWith('a.').endsWith('b'), z.enum(['a', 'ab']), z.base64()),
      ...texts(
        ...[/^..$/, /^\S{2,}$/, /^[^a].*[^b]$/, /^[😀a]{2}/u].map((one) => z.string().regex(one)),
      ),
      ...numbers(z.number().multipleOf(0.01), z.number().multipleOf(0.5), z.int().gt(0).max(6)),
      ...anything(z.unknown(), z.json(), z.boolean(), z.literal([1, 'a', null])),
      ...anything(z.string().min(2).default(''), z.number().default(Infinity)),
      ...anything(
        z.stringbool().default(false),
        z.email().default(() => `${Math.random()}`),
      ),
      ...anything(
        z
          .string()
          .transform((one) => one.split(','))
          .default(['a']),
      ),
      ...anything(z.string().transform(() => undefined)),
      { ...numbers(z.number().min(1).catch(0))[0], resultOnly: true },
      { schema: z.date(), candidates: DATES, resultOnly: true },
    ],
    ...zodWrappers(z),
  },
  'zod 3': {
    leaves: [
      ...texts(z3.string().email(), z3.string().url(), z3.string().datetime(), z3.string().date()),
      ...texts(z3.string().datetime({ local: true }), z3.string().duration(), z3.string().ip()),
      ...texts(z3.string().length(2), z3.string().trim().max(2), z3.string().startsWith('a.')),
      ...numbers(z3.number(), z3.number().multipleOf(0.01), z3.number().int().positive()),
      ...anything(z3.unknown(), z3.string().min(2).default('ab')),
    ],
    ...zodWrappers(z3),
  },
  valibot: {
    leaves: [
      ...texts(text(v.email()), text(v.url()), text(v.uuid()), text(v.ipv4()), text(v.ipv6())),
      ...texts(text(v.isoDate()), text(v.isoDateTime()), text(v.isoTimestamp()), text(v.isoTime())),
      ...texts(
        text(v.minLength(2)),
        text(v.trim(), v.maxLength(2)),
        text(v.minLength(4), v.trim()),
      ),
      ...texts(text(v.toLowerCase(), v.regex(/^[a-z]+$/)), v.picklist(['a', 'ab'])),
      ...texts(text(v.transform(Number), v.maxValue(20))),
      ...numbers(v.number(), number(v.multipleOf(0.5)), number(v.integer(), v.gtValue(0))),
      ...numbers(number(v.toMaxValue(1), v.maxValue(1)), number(v.minValue(0), v.maxValue(6))),
      ...anything(v.unknown(), v.boolean(), v.optional(v.number(), Infinity)),
      ...anything(v.optional(v.string(), () => undefined)),
      { ...numbers(v.fallback(number(v.minValue(1)), 0))[0], resultOnly: true },
      { schema: v.date(), candidates: DATES, resultOnly: true },
    ],
    optional: (a) => v.optional(a),
    nullable: (a) => v.nullable(a),
    array: (a) => v.array(a),
    record: (a) => v.record(v.string(), a),
    keyed: (a) => v.record(v.picklist(['a', 'b']), a),
    object: (a, b) => v.object({ a, b: v.optional(b) }),
    tuple: (a, b) => v.tuple([a, b]),
    rest: (a, b) => v.tupleWithRest([a], b),
    union: (a, b) => v.union([a, b]),
  },
  arktype: {
    leaves: [
      ...texts(type('string.email'), type('string.url'), type('string.uuid'), type('string.ip')),
      ...texts(
        type('string.date.iso'),
        type('string >= 2'),
        type('string.trim'),
        type("'a' | 'ab'"),
      ),
      ...texts(type('string.numeric.parse'), type(/^a/i)),
      ...texts(type('string.date'), type('string.json.parse')),
      ...anything(type('object.json')),
      ...numbers(type('number'), type('number % 3'), type('0 < number.integer <= 6')),
      ...anything(type('unknown'), type('boolean'), type('object[]')),
      { schema: type('Date'), candidates: DATES, resultOnly: true },
    ],
    optional: (a) => a.or('undefined'),
    nullable: (a) => a.or('null'),
    array: (a) => a.array(),
    record: (a) => type({ '[string]': a }).narrow(isNoList),
    keyed: (a) => type({ '[/^a/]': a }).narrow(isNoList),
    object: (a, b) => type({ a, 'b?': b }),
    tuple: (a, b) => type([a, b]),
    rest: (a, b) => type(['...', a.array(), b]),
    union: (a, b) => a.or(b),
  },
};

const valuesFor = {
  optional: (a) => fc.option(a, { nil: undefined }),
  nullable: (a) => fc.option(a),
  array: (a) => fc.array(a, { maxLength: 2 }),
  record: (a) => fc.record({ a }),
  keyed: (a, b) => fc.record({ a, b: fc.oneof(a, b) }, { requiredKeys: ['a'] }),
  object: (a, b) => fc.record({ a, b }, { requiredKeys: [] }),
  tuple: (a, b) => fc.oneof(fc.tuple(a, b), fc.tuple(a), fc.tuple(a, b, a)),
  rest: (a, b) => fc.oneof(fc.tuple(a, b), fc.tuple(a, b, b)),
  union: (a, b) => fc.oneof(a, b),
};

/** Whether a library accepts a value. */
export const accepts = (schema, value) => !schema['~standard'].validate(value).issues;

/** Narrows a leaf to the values that it takes, so that a container of leaves often takes its own. */
function narrowed({ candidates, ...leaf }) {
  const taken = candidates.filter((one) => accepts(leaf.schema, one));
  return { ...leaf, taken, values: fc.constantFrom(...taken) };
}

function nested(library, depth) {
  const leaf = fc.constantFrom(...library.leaves.map(narrowed));
  if (depth === 0) return leaf;
  const inner = nested(library, depth - 1);
  const wrapped = fc.tuple(fc.constantFrom(...Object.keys(valuesFor)), inner, inner);
  const combine = ([kind, a, b]) => {
    try {
      const schema = library[kind](a.schema, b.schema);
      const resultOnly = a.resultOnly || b.resultOnly;
      return { schema, values: valuesFor[kind](a.values, b.values), resultOnly };
    } catch {
      // arktype refuses a union whose morphs overlap.
      return a;
    }
  };
  return fc.oneof(leaf, wrapped.map(combine), wrapped.map(combine));
}

/** For each library: its plain schemas, and any schema, each with values of which it accepts many. */
export const generated = Object.entries(libraries).map(([name, library]) => ({
  name,
  leaves: library.leaves.map(narrowed),
  schemas: nested(library, 2).chain((one) =>
    fc.array(one.values, { minLength: 20, maxLength: 20 }).map((taken) => ({ ...one, taken })),
  ),
  inObject: (a) => library.object(a, a),
}));
