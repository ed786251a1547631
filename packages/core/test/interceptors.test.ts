import { ActionError, createProgram, defineInterceptor, field } from 'polyverb';
import { describe, expect, test } from 'vitest';

const PHASES = ['start', 'parse', 'route', 'validate', 'execute', 'error', 'shutdown'];
const on = (phase, handler, meta = {}) =>
  defineInterceptor({ name: phase, ...meta }, () => ({ [phase]: handler }));
const tracing = (log, name, meta) =>
  on(
    'execute',
    async (_ctx, next) => {
      log.push(`${name}>`);
      await next();
      log.push(`<${name}`);
    },
    meta,
  );
const deny = (phase, meta) =>
  on(
    phase,
    () => {
      throw new ActionError('no', { code: 'denied' });
    },
    meta,
  );

test.each([
  ['eval', (program) => program.eval('x')],
  ['invoke', (program) => program.invoke('x')],
])("%s runs the phases in order, a subcommand's own too", async (_, call) => {
  const log = [];
  const all = defineInterceptor({ name: 'all' }, () =>
    Object.fromEntries(PHASES.map((phase) => [phase, () => void log.push(phase)])),
  );
  const passing = defineInterceptor({ name: 'passing' }, () =>
    Object.fromEntries(PHASES.map((phase) => [phase, (_ctx, next) => log.push(phase) && next()])),
  );
  const program = (one) =>
    createProgram('app').command('x', (c) => c.intercept(one).action(() => 1));
  expect(await call(program(passing))).toMatchObject({ result: 1 });
  expect(log.splice(0)).toEqual(['start', 'parse', 'route', 'validate', 'execute', 'shutdown']);
  expect(await call(program(all))).toMatchObject({ ok: true, result: undefined });
  expect(log).toEqual(['start', 'shutdown']);
});

test("lower order is outside, and a parent's outside a child's", async () => {
  const log = [];
  const program = createProgram('app')
    .intercept(tracing(log, 'late', { order: 1 }))
    .command('x', (c) =>
      c
        .intercept(tracing(log, 'child'))
        .intercept(tracing(log, 'early', { order: -1 }))
        .action(() => 'result'),
    )
    .intercept(tracing(log, 'parent'));
  expect(await program.run('x')).toBe('result');
  expect(log.join(' ')).toBe('early> parent> child> late> <late <child <parent <early');
});

test('the last of one id wins, and can switch the earlier off', async () => {
  const program = createProgram('app')
    .intercept(deny('start', { id: 'auth' }))
    .command('closed', (c) => c.action(() => 1))
    .command('login', (c) =>
      c.intercept(deny('start', { id: 'auth', disabled: true })).action(() => 2),
    )
    .command('other', (c) => c.intercept(on('start', () => 3, { id: 'auth' })).action(() => 0));
  await expect(program.run('closed')).rejects.toMatchObject({ code: 'denied', phase: 'start' });
  expect([await program.run('login'), await program.run('other')]).toEqual([2, 3]);
});

test('the factory runs once per invocation', async () => {
  const counting = defineInterceptor({ name: 'count' }, () => {
    let seen = 0;
    return {
      start: (_, next) => ++seen && next(),
      execute: (_, next) => next({ context: { seen } }),
    };
  });
  const program = createProgram('app')
    .intercept(counting)
    .action((_, ctx) => ctx.context.seen);
  expect(await Promise.all([program.run(''), program.run('')])).toEqual([1, 1]);
});

test('an auth check does not stand in the way of help', async () => {
  const program = createProgram('app')
    .intercept(deny('start'))
    .command('x', (c) => c.action(() => 1));
  for (const line of ['x --help', 'help x', ''])
    expect((await program.eval(line)).result).toContain('Usage');
});

describe.each(['start', 'parse', 'route', 'validate', 'execute'])('a check in %s', (phase) => {
  const guarded = createProgram('app').command('admin', (c) =>
    c.intercept(deny(phase)).action(() => 'in'),
  );

  test('holds when another interceptor rewrites the words', async () => {
    const program = guarded.intercept(on('parse', (_, next) => next({ argv: ['admin'] })));
    expect((await program.eval('alias')).error.code).toBe('denied');
  });

  test('holds when another interceptor changes the path', async () => {
    const program = guarded.intercept(on('route', (_, next) => next({ path: 'admin' })));
    expect((await program.invoke('unknown')).error.code).toBe('denied');
  });
});

test('input and args can be replaced', async () => {
  const program = createProgram('app')
    .arguments({ n: field.number() })
    .intercept(on('validate', (_, next) => next({ input: { n: '4' } })))
    .intercept(on('execute', (ctx, next) => next({ args: { n: ctx.args.n * 10 } })))
    .action(({ n }) => n);
  expect((await program.eval('')).result).toBe(40);
});

describe('an error handler', () => {
  const failing = createProgram('app').action(() => {
    throw new Error('boom');
  });
  const outcome = (handler) => failing.intercept(on('error', handler)).eval('');

  test('passes it on, by next or by returning nothing', async () => {
    for (const handler of [(_, next) => next(), () => {}]) {
      expect((await outcome(handler)).error).toMatchObject({
        code: 'internal',
        message: 'boom',
        phase: 'execute',
      });
    }
  });

  test('replaces it', async () => {
    const error = new ActionError('nicer', { exitCode: 7 });
    expect(await outcome((_, next) => next({ error }))).toMatchObject({ error, exitCode: 7 });
    expect(await outcome(() => Promise.reject(error))).toMatchObject({ error, exitCode: 7 });
  });

  test('gives a result instead', async () => {
    expect(await outcome((ctx) => `saw ${ctx.error.message}`)).toMatchObject({
      ok: true,
      result: 'saw boom',
      exitCode: 0,
    });
  });

  test('sees a line that cannot be split, and a command that cannot be built', async () => {
    const program = createProgram('app')
      .intercept(on('error', (ctx) => ctx.error.code))
      .command('broken', () => {});
    expect((await program.eval('"open')).result).toBe('validation');
    expect((await program.eval('broken')).result).toBe('definition');
  });
});

test('shutdown sees the outcome, and its own failure spoils only a success', async () => {
  const seen = [];
  const program = createProgram('app')
    .intercept(on('shutdown', (ctx) => void seen.push(ctx.outcome.exitCode)))
    .intercept(deny('shutdown'))
    .command('x', (c) => c.action(() => 1));
  expect((await program.eval('x')).error.code).toBe('denied');
  expect((await program.eval('y')).error.code).toBe('not_found');
  expect(seen).toEqual([0, 2]);
});

test('context steps see what was declared before them', async () => {
  const providing = defineInterceptor({ name: 'user', order: 5 })
    .provides()
    .factory(() => ({
      execute: (ctx, next) => next({ context: { user: `${ctx.context.db}:user` } }),
    }));
  const program = createProgram('app')
    .context(async ({ url }) => ({ db: `db(${url})` }))
    .intercept(on('validate', (ctx, next) => next({ context: { early: ctx.context.db } })))
    .intercept(providing)
    .globals({ id: field.number() })
    .derive(({ id }, ctx) => ({ key: `${ctx.context.user}/${id}` }))
    .command('x', (c) => c.context(({ key }) => ({ last: key })).action((_, ctx) => ctx.context));
  expect(await program.run('x', { id: 1 }, { context: { url: 'u' } })).toMatchObject({
    early: 'db(u)',
    last: 'db(u):user/1',
  });
});
