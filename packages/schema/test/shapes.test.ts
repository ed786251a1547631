import { type } from 'arktype';
import { createProgram, field } from 'polyverb';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod3';

const programOf = (schema, meta) =>
  createProgram('app')
    .arguments(schema, meta)
    .action((args) => args);

/** The arguments that a line gives, or the error that it prints. */
async function run(schema, line, meta, stdin) {
  const errors = [];
  const runtime = { output() {}, error: (text) => errors.push(text), env: {}, stdin };
  const outcome = await programOf(schema, meta).cli({
    runtime: { ...runtime, argv: line.split(' ').filter(Boolean) },
  });
  return outcome.ok ? outcome.result : errors.join('');
}

const published = async (schema) => (await programOf(schema).manifest()).inputSchema.properties;

const blank = (value) => (value === '' ? undefined : value);

describe.each([
  ['zod', (fn) => z.preprocess(fn, z.number().max(5000))],
  ['a zod pipe', (fn) => z.unknown().transform(fn).pipe(z.number().max(5000))],
  ['zod 3', (fn) => z3.preprocess(fn, z3.number().max(5000))],
  ['valibot', (fn) => v.pipe(v.unknown(), v.transform(fn), v.number(), v.maxValue(5000))],
  ['arktype', (fn) => type('unknown').pipe(fn).to('number <= 5000')],
])('a function before a number, in %s', (_, before) => {
  test('keeps the type', async () => {
    expect(await run({ limit: before(blank) }, '--limit 3')).toEqual({ limit: 3 });
    expect(await published({ limit: before(blank) })).toEqual({
      limit: { type: 'number', maximum: 5000 },
    });
  });

  test('still gets the text that it was written for', async () => {
    const limit = before((given) =>
      typeof given === 'string' ? Number.parseInt(given, 10) * 1000 : given,
    );
    expect(await run({ limit }, '--limit 3')).toEqual({ limit: 3000 });
    expect(await run({ limit }, '--limit 3s')).toEqual({ limit: 3000 });
    expect(await run({ limit }, '--limit 9')).toContain('must be at most 5000');
  });
});

describe('z.preprocess', () => {
  const list = z.array(z.string());

  test('keeps choices and lists', async () => {
    const schema = {
      level: z.preprocess(blank, z.enum(['low', 'high'])),
      tags: z.preprocess(blank, list),
    };
    expect(await run(schema, '--level LOW --tags a')).toEqual({ level: 'low', tags: ['a'] });
    expect(await run(schema, '--level low --tags a --tags b')).toMatchObject({ tags: ['a', 'b'] });
    expect((await published(schema)).level.enum).toEqual(['low', 'high']);
  });

  test('gives a function that makes a list its text', async () => {
    const split = z.preprocess((text) => text.split(':'), list);
    const parsed = z.preprocess((text) => JSON.parse(text), list);
    expect(await run({ split }, '--split a:b')).toEqual({ split: ['a', 'b'] });
    expect(await run({ parsed }, '--parsed ["a","b"]')).toEqual({ parsed: ['a', 'b'] });
    expect(await run({ parsed }, '--parsed=["a","b"]')).toEqual({ parsed: ['a', 'b'] });
    expect(await run({ parsed }, '', { stdin: 'parsed' }, '[\n"a"\n]')).toEqual({ parsed: ['a'] });
  });

  test('reads a boolean from the next word', async () => {
    const force = z.preprocess((text) => text === 'sure' || text === 'true', z.boolean());
    expect(await run({ force }, '--force sure')).toEqual({ force: true });
    expect(await run({ force }, '--force true')).toEqual({ force: true });
    expect(await run({ force: z.preprocess(blank, z.boolean()) }, '--force=no')).toEqual({
      force: false,
    });
  });

  test('gives such a function repeated words only where none is lost or joined', async () => {
    const line = '--tag a,b --tag c';
    const either = (given) => (typeof given === 'string' ? given.split(',') : given);
    for (const split of [either, (text) => text.split(',')]) {
      expect(await run({ tag: z.preprocess(split, list) }, line)).toEqual({ tag: ['a', 'b', 'c'] });
    }
    const colons = z.preprocess((given) => String(given).split(':'), list);
    expect(await run({ tag: colons }, '--tag a:b --tag c')).toEqual({ tag: ['c'] });
  });

  test('makes a switch of a boolean that the function lets through', async () => {
    const schema = {
      force: z.preprocess(blank, z.boolean().optional()),
      file: z.string().optional(),
    };
    const meta = { positional: ['file'] };
    expect(await run(schema, '--force', meta)).toEqual({ force: true });
    expect(await run(schema, '--no-force', meta)).toEqual({ force: false });
    expect(await run(schema, '--force a.txt', meta)).toEqual({ force: true, file: 'a.txt' });
    expect(await run(schema, '--force false', meta)).toEqual({ force: false });
    const response = await programOf(schema).fetch(new Request('http://localhost/?force='));
    expect((await response.json()).result).toEqual({});
  });

  test('never reads a switch as its opposite', async () => {
    const force = z.preprocess((text) => text === 'sure', z.boolean());
    expect(await run({ force }, '--force')).toContain('--force needs a value');
  });

  test('hands over the type that "fields" gives', async () => {
    const n = z.preprocess((given) => (typeof given === 'number' ? given : 0), z.number());
    expect(await run({ n }, '--n 3', { fields: { n: { type: 'number' } } })).toEqual({ n: 3 });
  });
});

describe('a record', () => {
  const keys = z.enum(['cpu', 'mem']);

  test.each([
    z.partialRecord(keys, z.number()),
    z3.record(z3.enum(['cpu', 'mem']), z3.number()),
    v.record(v.picklist(['cpu', 'mem']), v.number()),
  ])('publishes its keys, and names them in an error', async (limits) => {
    expect((await published({ limits })).limits).toEqual({
      type: 'object',
      properties: { cpu: { type: 'number' }, mem: { type: 'number' } },
      additionalProperties: false,
    });
    expect(await run({ limits }, '--limits disk=1')).toContain('The keys are cpu, mem.');
  });

  test('names a key that is missing', async () => {
    const all = z.record(keys, z.number());
    expect(await run({ all }, '--all cpu=1')).toContain('--all.mem is required');
    expect((await published({ all })).all.required).toEqual(['cpu', 'mem']);
  });

  test('of lists adds up a repeated key', async () => {
    const header = z.record(z.string(), z.array(z.string()));
    expect(await run({ header }, '--header a=1 --header b=2 --header a=3')).toEqual({
      header: { a: ['1', '3'], b: ['2'] },
    });
  });
});

describe.each([
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('none') }),
    z.discriminatedUnion('via', [
      z.object({ kind: z.literal('auth'), via: z.literal('key'), key: z.string() }),
      z.object({ kind: z.literal('auth'), via: z.literal('user'), user: z.string() }),
    ]),
  ]),
  v.variant('kind', [
    v.object({ kind: v.literal('none') }),
    v.variant('via', [
      v.object({ kind: v.literal('auth'), via: v.literal('key'), key: v.string() }),
      v.object({ kind: v.literal('auth'), via: v.literal('user'), user: v.string() }),
    ]),
  ]),
  type({ kind: "'none'" })
    .or({ kind: "'auth'", via: "'key'", key: 'string' })
    .or({ kind: "'auth'", via: "'user'", user: 'string' }),
])('nested union %#', (schema) => {
  test('gives each inner variant its own fields', async () => {
    expect(await run(schema, '--kind auth --via key --key k')).toEqual({
      kind: 'auth',
      via: 'key',
      key: 'k',
    });
    expect(await run(schema, '--kind auth --via key')).toContain('--key is required');
    expect(await run(schema, '--kind auth --via key --key k --user u')).toContain(
      '--user belongs to --via user, not to --via key',
    );
    expect(await run(schema, '--kind none --user u')).toContain('--user belongs to --kind auth');
  });

  test('says so in help and in its schema', async () => {
    expect(await programOf(schema).help()).toMatch(
      /With --kind auth --via key:\n +--key <string> +\[required\]\n\n/,
    );
    expect((await published(schema)).user.description).toContain('kind is auth and via is user');
  });
});

test('a switch that is left off chooses its variant', async () => {
  const schema = z.discriminatedUnion('tls', [
    z.object({ tls: z.literal(true), cert: z.string() }),
    z.object({ tls: z.literal(false), port: z.number().optional() }),
  ]);
  expect(await run(schema, '--cert x')).toContain('--cert belongs to --tls true');
  expect(await run(schema, '--port 80')).toEqual({ tls: false, port: 80 });
  expect(await run(schema, '--tls --cert x')).toEqual({ tls: true, cert: 'x' });
});

test('z.json() is called JSON', async () => {
  expect(await programOf({ data: z.json() }).help()).toContain('<json>');
});

test('z.json() takes the next word where no positional could', async () => {
  const data = z.json();
  expect(await run({ data }, '--data {"a":1}')).toEqual({ data: { a: 1 } });
  expect(await run({ data }, '--data 1 2')).toContain('unexpected argument "2"');
  expect(await run({ data, file: z.string() }, '--data x', { positional: ['file'] })).toEqual({
    data: true,
    file: 'x',
  });
});

test.each([/^[a-z]+$/, /^[^@]+@[^@]+$/, /^\S+$/, /^.{1,5}$/, /^..$/u])(
  '%s, which cannot split an emoji, is published as it is',
  async (pattern) => {
    const { text } = await published({ text: z.string().regex(pattern) });
    expect(text).toEqual({ type: 'string', pattern: pattern.source });
  },
);

describe('a computed default', () => {
  test.each([
    (fn) => ({ id: field.string().default(fn) }),
    (fn) => v.object({ id: v.optional(v.string(), fn) }),
    (fn) => type({ id: type('string').default(fn) }),
    (fn) => ({ id: z.string().default(fn).meta({ defaultText: 'a new id' }) }),
  ])('is not run for a description', async (declare) => {
    const make = vi.fn(() => 'made');
    const schema = declare(make);
    make.mockClear();
    const program = programOf(schema);
    const told = JSON.stringify([
      await program.help(),
      await program.manifest(),
      await program.check({ strict: true }),
    ]);
    expect([told.includes('made'), make.mock.calls]).toEqual([false, []]);
    expect(await run(schema, '')).toEqual({ id: 'made' });
  });

  test.each([
    () => crypto.randomUUID(),
    () => new Date(),
    () => Date.now(),
    () => new Date().toISOString(),
    () => [Math.random()],
    () => {
      throw new Error('not a repository');
    },
  ])('that zod hides is told from a constant', async (make) => {
    const schema = { made: z.any().default(make), fixed: z.array(z.number()).default([1]) };
    expect((await programOf(schema).help()).match(/default: /g)).toHaveLength(1);
    const { made, fixed } = await published(schema);
    expect([made, fixed.default]).toEqual([{}, [1]]);
  });

  test('is described by defaultText', async () => {
    const branch = z.string().default('main').meta({ defaultText: 'the current branch' });
    expect(await programOf({ branch }).help()).toContain('[default: the current branch]');
    const [{ default: shown, defaultText }] = (await programOf({ branch }).manifest()).fields;
    expect([shown, defaultText]).toEqual([undefined, 'the current branch']);
    expect(await published({ branch })).toEqual({
      branch: { type: 'string', description: 'Default: the current branch' },
    });
  });

  test('still chooses a variant', async () => {
    const schema = z.discriminatedUnion('kind', [
      z.object({
        kind: z
          .literal('a')
          .default(() => 'a')
          .meta({ defaultText: 'the first' }),
        x: z.number(),
      }),
      z.object({ kind: z.literal('b') }),
    ]);
    expect(await run(schema, '--x 1')).toEqual({ kind: 'a', x: 1 });
  });
});

describe("the author's words", () => {
  test.each([
    z.object({ name: z.string({ error: 'Bitte angeben' }) }),
    z3.object({ name: z3.string({ required_error: 'Bitte angeben' }) }),
    v.object({ name: v.string('Bitte angeben') }),
    v.object({ name: v.string(() => 'Bitte angeben') }),
    v.object({ name: v.message(v.string(), 'Bitte angeben') }),
    type({ name: type('string').configure({ message: 'Bitte angeben' }) }),
    type({ name: type('string').configure({ message: () => 'Bitte angeben' }) }),
  ])('are shown for a missing value', async (schema) => {
    expect(await run(schema, '')).toContain('--name is required: Bitte angeben');
  });

  test.each([
    z.object({ size: z.union([z.number(), z.literal('auto')], 'Bitte anders') }),
    v.object({ size: v.union([v.number(), v.literal('auto')], 'Bitte anders') }),
    v.object({ size: v.message(v.pipe(v.number(), v.integer()), 'Bitte anders') }),
    z.discriminatedUnion(
      'size',
      [z.object({ size: z.literal('s') }), z.object({ size: z.literal('m') })],
      'Bitte anders',
    ),
  ])('are shown for a wrong value %#', async (schema) => {
    expect(await run(schema, '--size x')).toContain('--size: Bitte anders');
  });

  test('are shown for a missing part of an object', async () => {
    const db = z.object({ host: z.string('Name a host'), port: z.number() });
    expect(await run({ db }, '--db.port 1')).toContain('--db.host is required: Name a host');
  });

  test("come from zod's locale", async () => {
    z.config(z.locales.de());
    onTestFinished(() => z.config(z.locales.en()));
    const said = await run(
      { name: z.string().min(3), n: z.number(), m: z.string() },
      '--name a --n x',
    );
    expect(said).toContain('--name: Zu klein');
    expect(said).toContain('-n: Ungültige Eingabe');
    expect(said).toContain('-m is required: Ungültige Eingabe');
  });

  test("come from valibot's locale", async () => {
    v.setSchemaMessage('Falscher Typ', 'de');
    v.setGlobalConfig({ lang: 'de' });
    onTestFinished(() => v.deleteGlobalConfig());
    expect(await run({ port: v.pipe(v.number(), v.integer()) }, '--port x')).toContain(
      '--port: Falscher Typ',
    );
  });
});

test('words are found in any script, and the old spelling still works', async () => {
  const schema = {
    caféNoir: z.boolean(),
    имяФайла: z.string().optional(),
    noCache: z.boolean(),
    db: z.object({ maxÄnderung: z.number() }).optional(),
  };
  for (const line of [
    '--café-noir --имя-файла x --db.max-änderung 1',
    '--cafénoir --имяфайла x --db.maxänderung 1',
  ]) {
    expect(await run(schema, line)).toEqual({
      caféNoir: true,
      имяФайла: 'x',
      noCache: false,
      db: { maxÄnderung: 1 },
    });
  }
  const help = await programOf(schema).help();
  expect([help.includes('--café-noir'), help.includes('--cafénoir')]).toEqual([true, false]);
  expect(await run(schema, '--cache')).toContain('Did you mean "--no-cache"?');
});

test('a choice that is empty or has a line break is shown in quotes', async () => {
  const schema = z.object({
    mode: z.enum(['a', '', 'b\nerror: c']).optional(),
    address: z.union([z.literal(''), z.object({ city: z.string() })]).optional(),
  });
  expect(await run(schema, '--mode x')).toContain('must be one of a, "", "b\\nerror: c" (got "x")');
  expect(String(await run(schema, '--help'))).toContain('--address <""|json>');
});
