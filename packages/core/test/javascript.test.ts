import { inspect } from 'node:util';
import { ActionError, createProgram, field, ValidationError } from 'polyverb';
import { describe, expect, test } from 'vitest';

const greeting = (c) => c.arguments({ name: field.string() }).action(({ name }) => `hi ${name}`);
const saying = (text) => (c) => c.action(() => text);

describe('api()', () => {
  const api = createProgram('app')
    .command(['greet', 'g'], greeting)
    .command('phone', (c) => c.command('call', saying('ring')).command('name', saying('Ada')))
    .api();

  test('gives real functions', async () => {
    const args = { name: 'a' };
    expect(await api.greet.call(null, args)).toBe('hi a');
    expect(await api.greet.apply(null, [args])).toBe('hi a');
    expect(await api.g.bind(null, args)()).toBe('hi a');
    expect(api.greet).toBe(api.greet);
    expect(api.greet.name).toBe('greet');
    expect(`${api.greet}`).toMatch(/^function/);
    expect(inspect(api.greet)).toContain('[Function: greet]');
    expect(JSON.stringify({ api, kept: 1 })).toBe('{"kept":1}');
  });

  test('gives real objects', async () => {
    expect(Object.keys(api)).toEqual(['greet', 'phone']);
    expect(['greet' in api, 'gret' in api]).toEqual([true, false]);
    expect(await { ...api }.greet({ name: 'b' })).toBe('hi b');
    api.greet.cache = 7;
    expect(api.greet.cache).toBe(7);
  });

  test('a command named like a method of functions stays reachable', async () => {
    expect([await api.phone.call(), await api.phone.name()]).toEqual(['ring', 'Ada']);
  });

  test('can be frozen', async () => {
    const program = createProgram('app').command(['greet', 'g'], greeting);
    const frozen = Object.freeze(program.command('name', saying('Ada')).api());
    expect(Object.isFrozen(frozen)).toBe(true);
    expect(Object.keys(frozen).sort()).toEqual(['greet', 'name']);
    const results = [frozen.greet({ name: 'a' }), frozen.g({ name: 'b' }), frozen.name()];
    expect(await Promise.all(results)).toEqual(['hi a', 'hi b', 'Ada']);
  });

  test('a mistyped command rejects with the right one', async () => {
    await expect(api.gret()).rejects.toMatchObject({ suggestions: ['Did you mean "greet"?'] });
  });

  test('under a lazy command, a subcommand wins, and otherwise the method works', async () => {
    const lazy = (build) =>
      createProgram('app')
        .lazy('late', {}, async () => ({ default: build }))
        .api().late;
    expect(await lazy((c) => c.command('call', saying('ring'))).call()).toBe('ring');
    const late = lazy(greeting);
    expect(`${late}`).toMatch(/^function late/);
    expect(await late.call(null, { name: 'a' })).toBe('hi a');
    expect(await late.bind(null)({ name: 'b' })).toBe('hi b');
  });
});

test.each([
  ['spread', (ctx) => ({ ...ctx })],
  ['inherited from', (ctx) => Object.create(ctx)],
  ['behind a proxy', (ctx) => new Proxy(ctx, {})],
])('ctx works when it is %s', async (_, copy) => {
  const printed = [];
  const program = createProgram('app')
    .command('other', saying('other'))
    .command('go', (c) =>
      c.action(async (_args, ctx) => {
        const { out, signal, program, runtime, progress, setExitCode, redact } = copy(ctx);
        out.log('going');
        progress.update('half');
        setExitCode(3);
        return [signal.aborted, await program.run('other'), runtime.gracePeriod, redact('x')];
      }),
    );
  const output = (text) => printed.push(text);
  const outcome = await program.eval('go', { runtime: { output, progress() {} } });
  expect(outcome).toMatchObject({ result: [false, 'other', 1000, 'x'], exitCode: 3 });
  expect(printed).toEqual(['going\n']);
});

test('a thenable counts as a promise, alone and in a list', async () => {
  const query = (id) => ({
    // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
    then: (ok, fail) => (id === '1' ? ok('Ada') : fail(new Error('no such user'))),
  });
  const program = createProgram('app')
    .arguments({ one: field.custom(query), more: field.array(field.custom(query)) })
    .action((args) => args);
  expect((await program.eval('--one 1 --more 1')).result).toEqual({ one: 'Ada', more: ['Ada'] });
  const { error } = await program.eval('--one 9 --more 9');
  expect(error.issues.map(({ path }) => path[0])).toEqual(['one', 'more']);
  expect(error.message).toContain('no such user');
});

test('a key that is undefined is a key left out', async () => {
  const program = createProgram('app')
    .configure({ description: 'kept' })
    .configure({ description: undefined })
    .runtime({ gracePeriod: 5 })
    .runtime({ gracePeriod: undefined })
    .action((_, { runtime, command, context }) => [
      command.config.description,
      runtime.gracePeriod,
      runtime.env === process.env,
      context,
    ]);
  const runtime = { env: undefined, output: undefined, gracePeriod: undefined };
  const api = program.api({ context: { user: 'a' } });
  expect(await api({}, { runtime, context: undefined })).toEqual(['kept', 5, true, { user: 'a' }]);
  const error = new ValidationError('bad', { code: undefined, exitCode: undefined });
  expect(error).toMatchObject({ code: 'validation', exitCode: 2 });
});

describe('an error that is thrown twice', () => {
  const throwing = (error) => (c) => c.action(() => Promise.reject(error));
  const programOf = (error) =>
    createProgram('app')
      .command('a', throwing(error))
      .command('b', throwing(error))
      .command('via', (c) => c.action((_, ctx) => ctx.program.run('b')));

  test('names each command, and is the very object where it can be', async () => {
    const denied = new ActionError('denied', { status: 403 });
    const program = programOf(denied);
    const errors = [];
    for (const line of ['a', 'b', 'a', 'via']) errors.push((await program.eval(line)).error);
    expect(errors.map(({ command }) => command)).toEqual(['a', 'b', 'a', 'b']);
    expect(errors.map((error) => error === denied)).toEqual([true, false, true, false]);
    expect(errors[1]).toBeInstanceOf(ActionError);
    expect(errors[1]).toMatchObject({ message: 'denied', status: 403, stack: denied.stack });
  });

  test.each([
    ['at once', new ActionError('denied')],
    ['frozen', Object.freeze(new ActionError('denied'))],
  ])('%s', async (_, denied) => {
    const program = programOf(denied);
    const outcomes = await Promise.all([program.eval('a'), program.eval('b')]);
    expect(outcomes.map(({ error }) => error.command)).toEqual(['a', 'b']);
  });
});

test.each([
  ['return()', (items) => items.return()],
  ['throw()', (items) => items.throw(new Error('stop')).catch(() => {})],
  ['a cancelled ReadableStream', (items) => ReadableStream.from(items).cancel()],
])('a stream that %s closes before its first read is cleaned up', async (_, close) => {
  const events = [];
  const program = createProgram('app')
    .setup(() => events.push('setup'))
    .cleanup(() => events.push('cleanup'))
    .action(() => new ReadableStream({ cancel: () => void events.push('cancel') }));
  await close(await program.run(''));
  expect(events).toEqual(['setup', 'cancel', 'cleanup']);
});

const long = 'x'.repeat(2000);
test.each([
  ['a Map', new Map([['text', long]])],
  ['a Set', new Set([long])],
  ['an ArrayBuffer', new ArrayBuffer(2000)],
  ['a Blob', new Blob([long])],
  ['an Error', new Error(long)],
])('maxStreamBytes counts %s', async (_, item) => {
  const program = createProgram('app')
    .runtime({ maxStreamBytes: 1000 })
    .action(async function* () {
      yield { item };
    });
  expect((await program.eval('')).error.code).toBe('limit');
});

test('a callback that gives no builder is told what it gave', async () => {
  const program = createProgram('app');
  expect(() => program.extend(() => {})).toThrow(/returned nothing, so a "return" is probably/);
  const { error } = await program.command('late', async (c) => c).eval('late');
  expect(error.message).toMatch(/"late" must be .* returned a promise/);
});

test('ctx can be logged as JSON, which leaves out the environment', async () => {
  const program = createProgram('app').action((_args, ctx) => JSON.stringify(ctx));
  const logged = await program.run('', {}, { context: { user: 'Ada' } });
  expect(JSON.parse(logged)).toMatchObject({ surface: 'code', context: { user: 'Ada' } });
  expect(logged).not.toContain(process.env.PATH);
});

test('an error with private members keeps them when a second command throws it', async () => {
  class Denied extends ActionError {
    #role = 'admin';
    get role() {
      return this.#role;
    }
  }
  const denied = new (class extends Denied {})('denied');
  const deny = (c) => c.action(() => Promise.reject(denied));
  const program = createProgram('app').command('a', deny).command('b', deny);
  for (const name of ['a', 'b']) {
    const { error } = await program.eval(name);
    expect([error.command, error.role]).toEqual([name, 'admin']);
  }
});
