import { inspect } from 'node:util';
import { ActionError, createProgram, field } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

const echo = (schema, meta) =>
  createProgram('app')
    .arguments(schema, meta)
    .action((_, ctx) => ctx.sources);
const withEnvironment = (env) => ({ runtime: { env } });

test('an error names the option, the value, its source and what would be right, all at once', async () => {
  const program = echo(
    z.object({
      title: z.string(),
      priority: z.enum(['low', 'high']).meta({ env: 'PRIORITY' }),
      dryRun: z.boolean(),
      host: z.string().meta({ env: 'HOST' }),
    }),
    { positional: ['title'] },
  );
  const { error } = await program.eval('--dry-run=maybe', withEnvironment({ PRIORITY: 'hihg' }));
  expect(error.issues.map((issue) => issue.message)).toEqual([
    '<title> is required',
    '--priority must be one of low, high (got "hihg", from PRIORITY)',
    expect.stringMatching(/^--dry-run must be .* \(got "maybe"\)$/),
    '--host is required (or set HOST)',
  ]);
  expect(error.suggestions).toContain('Did you mean "high"?');
});

test('sources tells where each value came from', async () => {
  const text = field.string().optional();
  const program = echo({
    a: text,
    b: text.meta({ env: ['NO', 'EMPTY', 'B'] }),
    c: text.default('c'),
    d: text,
  });
  const options = withEnvironment({ EMPTY: '', B: 'b' });
  expect((await program.eval('--a 1', options)).result).toEqual({
    a: 'argv',
    b: 'env',
    c: 'default',
  });
  expect(await program.run('', { b: 'x' }, options)).toEqual({ b: 'input', c: 'default' });
});

describe('exclusive and together', () => {
  const schema = {
    all: field.boolean(),
    id: field.string().default('0').meta({ env: 'ID' }),
    key: field.string().optional(),
  };

  test('look at supplied values only, and a false boolean does not count', async () => {
    const program = echo(schema, { exclusive: [['all', 'id']] });
    expect((await program.eval('--all')).ok).toBe(true);
    expect((await program.eval('--no-all --id 7')).ok).toBe(true);
    expect((await program.eval('--all --id 7')).error.message).toBe(
      '--all and --id cannot be used together: give only one',
    );
  });

  test("the earlier source's value displaces the other", async () => {
    const outcome = await echo(schema, { exclusive: [['all', 'id']] }).eval(
      '--all',
      withEnvironment({ ID: '7' }),
    );
    expect(outcome.args).toEqual({ all: true, id: '0' });
  });

  test('together wants all or none', async () => {
    const program = echo(schema, { together: [['id', 'key']] });
    expect((await program.eval('')).ok).toBe(true);
    expect((await program.eval('', withEnvironment({ ID: '7' }))).error.message).toBe(
      '--key is required together with --id (from ID)',
    );
  });
});

test('what is deprecated works, and warns only when it is used', async () => {
  const error = vi.fn();
  const program = createProgram('app')
    .runtime({ error })
    .command('old', (c) => c.configure({ deprecated: 'use new' }).action(() => 1))
    .command('new', (c) =>
      c.arguments({ fast: field.boolean().meta({ deprecated: true }) }).action(() => 2),
    );
  for (const line of ['old', 'new', 'new --fast']) expect((await program.eval(line)).ok).toBe(true);
  expect(error.mock.calls.flat()).toEqual([
    'warning: "app old" is deprecated: use new\n',
    'warning: --fast is deprecated\n',
  ]);
});

describe('a secret is not shown', () => {
  const shown = (error) => JSON.stringify(error) + error.stack + error.cause?.stack;
  const secret = (schema) =>
    createProgram('app').arguments(z.object({ token: schema }), {
      fields: { token: { secret: true } },
    });

  test.each([
    ['a failed check', secret(z.string().min(99))],
    ['a wrong type', secret(z.number())],
    [
      "an author's message",
      secret(z.string().refine(() => false, { error: (issue) => `bad ${issue.input}` })),
    ],
    [
      'an unexpected throw',
      secret(z.string()).action(({ token }) => Promise.reject(new Error(`got ${token}`))),
    ],
    [
      'details',
      secret(z.string()).action(({ token }) =>
        Promise.reject(new ActionError('no', { details: { tried: [token] } })),
      ),
    ],
  ])('by %s', async (_, program) => {
    const { error } = await program
      .action((args, ctx, base) => base(args, ctx))
      .eval(['--token', 'hunter"2(']);
    expect(shown(error)).not.toContain('hunter');
  });
});

describe('a secret inside a value', () => {
  const key = z.string().meta({ secret: true });
  const tree = z.object({
    name: z.string(),
    key: key.optional(),
    get kids() {
      return z.array(tree).optional();
    },
  });
  const below = (leaf) => ({
    name: 'a',
    kids: [{ name: 'b', kids: [{ name: 'c', kids: [leaf] }] }],
  });
  const showing = (value) =>
    createProgram('app')
      .arguments({ value })
      .action((args, ctx) => ctx.redact(inspect(args, { depth: null })));

  test.each([
    ['a shape that contains itself', tree, below({ name: 'd', key: 'hunter2' })],
    ["an open object's other keys", z.object({}).catchall(key), { any: 'hunter2' }],
    ['a tuple', z.tuple([z.string(), key]), ['user', 'hunter2']],
    ['a set', z.set(key), ['hunter2']],
    ['a set of objects', z.set(z.object({ key })), [{ key: 'hunter2' }]],
    ['lists of lists', z.array(z.array(z.array(z.array(key)))), [[[['hunter2']]]]],
  ])('is masked, and refused from remote callers: %s', async (_, schema, value) => {
    const { result } = await showing(schema).invoke('', { value });
    expect(result).toContain("'••••••'");
    const { error } = await showing(schema).invoke('', { value }, { surface: 'mcp' });
    expect(error.message).toContain('is a secret');
  });

  test('leaves the rest of a shape that contains itself open', async () => {
    const value = below({ name: 'leaf' });
    expect((await showing(tree).invoke('', { value }, { surface: 'mcp' })).result).toContain(
      'leaf',
    );
  });
});

test('a list that was typed with commas is told how to write one', async () => {
  const program = echo({ port: field.array(field.integer()), size: field.integer().optional() });
  const advice = async (line) => (await program.eval(line)).error.issues[0].suggestions;
  expect(await advice('--port 80,443')).toEqual([
    'For several values, repeat --port, or write --port=[a,b].',
  ]);
  expect(await advice('--port 80 --size 1,5')).toBeUndefined();
});

test('names from Object.prototype are fields like any other', async () => {
  const program = echo({
    constructor: field.string().optional(),
    toString: field.string().optional(),
  });
  expect((await program.eval('')).result).toEqual({});
  expect((await program.eval('--constructor x')).args.constructor).toBe('x');
  const { error } = await program.invoke('', JSON.parse('{"__proto__":{"polluted":true}}'));
  expect([error.message, {}.polluted]).toEqual(['unknown field "__proto__"', undefined]);
});

test("a surface's own source fills what the program's sources left", async () => {
  const program = echo({ host: field.string().meta({ env: 'HOST' }), user: field.string() });
  const source = {
    name: 'form',
    rank: 'prompt',
    read: (gaps) => gaps.fill(gaps.missing().map((one) => ({ field: one, value: 'asked' }))),
  };
  const outcome = await program.invoke('', {}, { source, ...withEnvironment({ HOST: 'set' }) });
  expect(outcome.args).toEqual({ host: 'set', user: 'asked' });
  expect(outcome.result).toEqual({ host: 'env', user: 'form' });
});
