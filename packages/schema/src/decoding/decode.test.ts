import { field } from '@polyverb/lib-field';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { describe } from '../model/describe.ts';
import { decode } from './decode.ts';

const read = async (schema, value, encoding) =>
  decode((await describe({ x: schema }, {})).fields[0], value, encoding);
const db = z.object({ hostName: z.string(), port: z.number().optional(), tls: z.boolean() });
const numbers = z.record(z.string(), z.number());
const nested = z.array(z.lazy(() => nested));
const either = z.union([z.number(), z.string()]);
const tagged = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('a'), n: z.string() }),
  z.object({ kind: z.literal('b'), n: z.number() }),
]);

it.each([
  ['text', '007', z.string(), '007'],
  ['text', '-1.5e2', z.number(), -150],
  ['text', 'OFF', z.boolean(), false],
  ['text', 'HIGH', z.enum(['low', 'high']), 'high'],
  ['text', '2', z.literal([1, 2]), 2],
  ['text', '2028-02-29T10:00+02', z.date(), new Date('2028-02-29T08:00Z')],
  ['text', 'null', z.number().nullable(), null],
  ['text', 'null', z.string().nullable(), 'null'],
  ['text', '7', either, 7],
  ['text', '007', either, '007'],
  ['text', 'auto', z.union([z.boolean(), z.string()]), 'auto'],
  ['text', ['a,b'], z.array(z.string()), ['a,b']],
  ['text', '1, 2', z.array(z.number()), [1, 2]],
  ['text', '["1"]', z.array(z.number()), ['1']],
  ['text', ['1', '1'], z.tuple([z.string(), z.number()]), ['1', 1]],
  ['text', ['1'], z.set(z.number()), new Set([1])],
  ['text', ['a=1', '{"b":2}'], numbers, { a: 1, b: 2 }],
  ['text', 'a=x=y,b=', z.record(z.string(), z.string()), { a: 'x=y', b: '' }],
  ['text', { host_name: 'h', port: '1' }, db, { hostName: 'h', port: 1, tls: false }],
  ['text', { extra: '1' }, z.looseObject({}), { extra: '1' }],
  ['text', { kind: 'b', n: '1' }, tagged, { kind: 'b', n: 1 }],
  ['json', '5', z.number(), '5'],
  ['json', 5, z.bigint(), 5n],
  ['json', '{"hostName":"h","port":null,"tls":true}', db, { hostName: 'h', tls: true }],
])('reads %s %j', async (encoding, given, schema, value) => {
  expect(await read(schema, given, encoding)).toEqual({ value });
});

it.each([
  ...['', ' 1', '12abc', '1,5', '0x10', 'Infinity', '1e999'].map((text) => [
    text,
    z.number(),
    'must be a number',
  ]),
  ...['2026-02-30', '2026-13-01', '2026-01-01T25:00', '1/2/2026', '2026'].map((text) => [
    text,
    z.date(),
    'must be an ISO 8601 date',
  ]),
  ['9007199254740993', z.int(), 'must be an integer from'],
  ['1.5', z.bigint(), 'must be an integer'],
  [2 ** 53, z.bigint(), 'must be given as text'],
  ['banana', z.boolean(), 'must be true or false'],
  ['Ab', z.enum(['ab', 'AB']), 'must be one of ab, AB'],
  ['{hostName', db, 'must be valid JSON'],
  ['host', db, 'must be a JSON object'],
  [['a'], numbers, 'must be key=value'],
  [{ kind: 'c' }, tagged, 'must be one of a, b'],
  [`${'['.repeat(200)}${']'.repeat(200)}`, nested, 'at most 100 levels deep'],
])('refuses %j', async (given, schema, message) => {
  expect((await read(schema, given, 'text')).problems[0].message).toContain(message);
});

it('suggests the nearest key', async () => {
  expect((await read(db, { prot: 1 }, 'json')).problems).toEqual([
    { path: ['prot'], message: 'unknown key', suggestions: ['Did you mean "port"?'] },
  ]);
});

it('leaves a bad text to a schema that has its own message', async () => {
  expect(await read(z.number('give a port'), 'x', 'text')).toEqual({ value: 'x' });
});

it('takes __proto__ and constructor as words', async () => {
  const { value } = await read(
    z.record(z.string(), z.unknown()),
    ['{"__proto__":{"a":1}}', 'constructor=b'],
    'text',
  );
  expect(Object.entries(value)).toEqual([
    ['__proto__', { a: 1 }],
    ['constructor', 'b'],
  ]);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  const absent = await read(z.object({ constructor: z.string().optional() }), {}, 'text');
  expect(absent.value.constructor).toBeUndefined();
});

it.each([
  ['{"n":"hunter2"}', 'line 3: n must be a number'],
  ['{"n":', 'line 3 must be valid JSON'],
])('reads a stream lazily, and names the line of %s', async (bad, message) => {
  let started = false;
  async function* lines() {
    started = true;
    yield* ['{"n":1}', '', bad];
  }
  const { fields, validate } = await describe(
    { rows: field.stream(v.object({ n: v.number() })) },
    {},
  );
  const source = lines();
  decode(fields[0], source, 'text');
  const { value } = await validate({ rows: decode(fields[0], source, 'text').value });
  expect(started).toBe(false);
  const rows = value.rows[Symbol.asyncIterator]();
  expect((await rows.next()).value).toEqual({ n: 1 });
  await expect(rows.next()).rejects.toMatchObject({ code: 'validation', message });
});
