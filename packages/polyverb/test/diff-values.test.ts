import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import * as fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Comparison } from '../src/bin/diff/schema/comparison.ts';
import { field } from '../src/index.ts';
import { changes, taking } from './diff-support.ts';

const text = z.string();
const o = z.object;
const variant = (kind, shape = {}) => o({ kind: z.literal(kind), ...shape });
const union = (...variants) => z.discriminatedUnion('kind', variants);
const tree = (name) => {
  const Tree = o({ name, children: z.lazy(() => z.array(Tree)) });
  return Tree;
};
const input = (before, after) => changes(taking({ it: before }), taking({ it: after }));
const returning = (schema) => (c) => c.returns(schema).action(() => {});

test.each([
  [text.optional(), text, '! it is now required'],
  [text, text.default('a'), 'it is now optional'],
  [z.enum(['a', 'b']), z.enum(['a']), '! it no longer takes "b"'],
  [z.enum(['a']), z.enum(['a', 'b']), 'it now also takes "b"'],
  [text, z.enum(['a']), '! it no longer takes text, only "a"'],
  [z.enum(['a']), text, 'it now also takes text'],
  [z.enum(['a', 'long']), text.max(2), '! it no longer takes "long"', 'it now also takes text'],
  [z.number(), z.int(), '! it no longer takes a number, only an integer'],
  [z.int(), z.number(), 'it now also takes a number'],
  [text.nullable(), text, '! it no longer takes null, only text'],
  [
    z.union([text, z.boolean()]),
    text,
    '! it no longer takes a boolean, only text',
    '! the option --no-it of it is gone',
  ],
  [z.int().max(9), z.int().max(5), '! it must now be at most 5 (before, it had to be at most 9)'],
  [z.number(), z.number().positive(), '! it must now be more than 0'],
  [text.min(1), text, 'it no longer has to have at least 1 character'],
  [z.int(), z.int().multipleOf(2), '! it must now be a multiple of 2'],
  [text, z.email(), '! it must now have the format email'],
  [text, text.startsWith('v'), '! it must now match /^v/'],
  [
    field.file({ maxBytes: 900, types: ['image/*'] }),
    field.file({ maxBytes: 100, types: ['image/png'] }),
    '! it must now be at most 100 bytes (before, it had to be at most 900 bytes)',
    '! it no longer takes image/*, only image/png',
  ],
  [
    z.array(o({ scan: z.file().max(9).mime('text/csv') })),
    z.array(o({ scan: z.file() })),
    'it[].scan no longer has to be at most 9 bytes',
    'it[].scan now also takes any type',
  ],
  [z.array(text), z.array(text).max(2), '! it must now have at most 2 items'],
  [z.array(text), z.array(text.max(2)), '! it[] must now have at most 2 characters'],
  [
    z.tuple([text, text]),
    z.tuple([text, z.int()]),
    '! it[1] no longer takes text, only an integer',
  ],
  [z.record(text, text), z.record(text, z.uuid()), '! it.* must now have the format uuid'],
  [z.int().default(1), z.int().default(2), '! it now defaults to 2 (before: 1)'],
  [z.int().default(1), z.int().optional(), '! it no longer defaults to 1'],
  [o({ a: o({ b: text }) }), o({ a: o({}) }), '! it.a.b is gone'],
  [o({}), o({ a: text, b: text.optional() }), '! it.a is new, and required', 'it.b is new'],
  [
    o({ a: text.default('x') }),
    o({ a: text.default('y') }),
    '! it.a now defaults to "y" (before: "x")',
  ],
  [z.looseObject({}), o({}), '! it no longer takes other keys than its own'],
  [
    tree(text),
    tree(z.uuid()),
    '! it.name must now have the format uuid',
    '! it.children[].name must now have the format uuid',
  ],
  [
    union(variant('a'), variant('b')),
    union(variant('a'), variant('c')),
    '! it no longer takes an object where kind is "b"',
    'it now also takes an object where kind is "c"',
  ],
  [
    union(variant('a', { x: text }), variant('b', { x: text })),
    union(variant('b', { x: text }), variant('a')),
    '! it.x is gone, where kind is "a"',
  ],
  [
    z.union([o({ id: z.int() }), o({ name: text })]),
    z.union([o({ name: z.uuid() }), o({ id: z.int() })]),
    '! it.name must now have the format uuid',
  ],
])('input %#: $2', async (before, after, ...expected) => {
  expect(await input(before, after)).toEqual(expected);
});

test.each([
  ['order', z.union([text, z.int()]), z.union([z.int(), text])],
  ['literals', z.enum(['a', 'b']), z.union([z.literal('b'), z.literal('a')])],
  ['null', text.nullable(), z.union([z.null(), text])],
  ['bounds', z.int().positive(), z.int().min(1)],
  ['a range', z.int().min(1).max(3), z.literal([1, 2, 3])],
  ['no minimum', text, text.min(0)],
  ['words', text.describe('One'), text.describe('Another')],
  ['a switch', z.boolean(), z.boolean().default(false)],
  ['variants', o({ kind: z.enum(['a', 'b']) }), union(variant('a'), variant('b'))],
  ['recursion', tree(text), o({ name: text, children: z.array(tree(text)) })],
  ['valibot', z.email().min(3), v.pipe(v.string(), v.email(), v.minLength(3))],
  [
    'arktype',
    o({ n: z.int().min(2), s: text.min(3) }),
    type({ s: 'string >= 3', n: 'number.integer > 1' }),
  ],
  ['field', z.array(z.enum(['a', 'b'])), field.array(field.enum(['b', 'a']))],
])('another spelling is no change: %s', async (_, one, other) => {
  expect([await input(one, other), await input(other, one)]).toEqual([[], []]);
});

test('a union of arguments is compared variant by variant', async () => {
  const before = union(variant('a', { size: text.optional() }), variant('b', { size: z.int() }));
  const after = union(
    variant('a', { size: text }),
    variant('b', { size: z.int() }),
    variant('c', { id: text }),
  );
  expect(await changes(taking(before), taking(after))).toEqual([
    '! size is now required, where kind is "a"',
    'the input now also takes an object where kind is "c"',
  ]);
});

test.each([
  [o({ a: text, b: text }), o({ a: text }), "! the result's b is gone"],
  [o({ a: text }), o({ a: text, b: text }), "the result's b is new"],
  [o({ a: text }), o({ a: text.optional() }), "! the result's a may now be missing"],
  [z.array(o({ a: o({ b: text }) })), z.array(o({ a: o({}) })), "! the result's [].a.b is gone"],
  [text, text.nullable(), '! the result may now be null (before: text)'],
  [text.nullable(), text, 'the result is no longer ever null'],
  [z.int(), text, '! the result may now be text (before: an integer)'],
  [z.enum(['a']), z.enum(['a', 'b']), 'the result may now also be "b"'],
  [z.tuple([text, text]), z.tuple([text]), "! the result's [1] is gone"],
  [
    union(variant('a', { x: text }), variant('b')),
    union(variant('a'), variant('b')),
    `! the result's x is gone, where kind is "a"`,
  ],
])('result %#: $2', async (before, after, ...expected) => {
  expect(await changes(returning(before), returning(after))).toEqual(expected);
});

test('where it finds no break, a validator finds no value that only the old schema accepts', () => {
  const scalars = [0, 1, 2, 1.5, '', 'a', 'ab', true, null];
  const leaf = fc.constantFrom(
    ...[{ type: 'string' }, { type: 'string', maxLength: 1 }, { type: ['string', 'null'] }],
    ...[
      { type: 'number' },
      { type: 'integer', minimum: 1 },
      { type: 'number', exclusiveMinimum: 1 },
    ],
    ...[{ enum: ['a', 'ab'] }, { const: 'a' }, { enum: [1, 2] }, { type: 'boolean' }, {}],
  );
  const schema = fc.oneof(
    leaf,
    fc.tuple(leaf, leaf).map((anyOf) => ({ anyOf })),
    leaf.map((items) => ({ type: 'array', items })),
    fc.tuple(leaf, fc.subarray(['k']), fc.boolean()).map(([k, required, additionalProperties]) => ({
      ...{ type: 'object', properties: { k }, required, additionalProperties },
    })),
  );
  const values = [...scalars, [], {}, { other: 1 }, ...scalars.flatMap((k) => [[k], { k }])];
  const ajv = new Ajv2020({ strict: false });
  let passed = 0;
  fc.assert(
    fc.property(schema, schema, (before, after) => {
      const comparison = new Comparison([before, after], { side: 'input', respelled: false });
      if (comparison.compare(before, after).some(({ breaking }) => breaking)) return;
      passed++;
      const lost = values.filter((one) => ajv.validate(before, one) && !ajv.validate(after, one));
      expect(lost).toEqual([]);
    }),
    { seed: 20, numRuns: 3000 },
  );
  expect(passed).toBeGreaterThan(100);
});
