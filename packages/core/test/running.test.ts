import { runCommand } from '@polyverb/testkit';
import { ActionError, createProgram, field, RoutingError, ValidationError } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

const never = () => new Promise(() => {});

describe('the ways to call', () => {
  const action = vi.fn((args, ctx) => ({ ...args, surface: ctx.surface }));
  const program = createProgram('app').command('db', (db) =>
    db.command('up', (c) => c.arguments(z.object({ steps: z.number().default(1) })).action(action)),
  );

  test('give the same result', async () => {
    const result = { steps: 2, surface: 'code' };
    expect(await program.eval('db up --steps 2')).toMatchObject({
      ok: true,
      result,
      args: { steps: 2 },
      exitCode: 0,
    });
    expect((await program.invoke('db up', { steps: 2 })).result).toEqual(result);
    expect(await program.run('db up', { steps: 2 })).toEqual(result);
    expect(await program.api().db.up({ steps: 2 })).toEqual(result);
  });

  test('parse stops before the action', async () => {
    action.mockClear();
    const outcome = await program.parse('db up');
    expect([outcome.command.path, outcome.args]).toEqual(['db up', { steps: 1 }]);
    expect(action).not.toHaveBeenCalled();
  });

  test('run throws what invoke returns', async () => {
    await expect(program.run('db up', { steps: '2' })).rejects.toBeInstanceOf(ValidationError);
    await expect(program.run('db upp')).rejects.toBeInstanceOf(RoutingError);
    expect((await program.invoke('db upp')).error.suggestions).toEqual(['Did you mean "up"?']);
    expect((await program.invoke('db')).error.suggestions).toEqual([
      'Name one of its commands: up.',
    ]);
    expect((await program.invoke('db up', [])).error.message).toContain('must be an object');
    expect((await program.invoke('db up', { step: 1 })).error.issues).toEqual([
      {
        path: ['step'],
        kind: 'unknown',
        message: 'unknown field "step"',
        suggestions: ['Did you mean "steps"?'],
      },
    ]);
  });

  test('the API can be returned from an async function', async () => {
    expect(await (await (async () => program.api())()).db.up()).toMatchObject({ steps: 1 });
  });
});

test('no action runs before its call has returned, on a first call or a later one', async () => {
  const action = vi.fn();
  const program = createProgram('app').command('go', (c) => c.action(action));
  for (const earlier of [0, 1]) {
    const calling = program.invoke('go');
    expect(action).toHaveBeenCalledTimes(earlier);
    await calling;
  }
  expect(action).toHaveBeenCalledTimes(2);
});

test('setExitCode keeps the result', async () => {
  const program = createProgram('app').action((_, { setExitCode }) => {
    setExitCode(3);
    return ['finding'];
  });
  expect(await program.eval('')).toMatchObject({ ok: true, result: ['finding'], exitCode: 3 });
});

test('returns checks the result, and a misfit is no usage error', async () => {
  const program = createProgram('app').returns(z.object({ id: z.number() }));
  expect(await program.action(() => ({ id: 1, internal: true })).run('')).toEqual({ id: 1 });
  expect((await program.action(() => ({ id: 'x' })).eval('')).error).toMatchObject({
    code: 'invalid_result',
    exitCode: 1,
  });
});

describe('setup and cleanup', () => {
  const hooked = (log, action) =>
    createProgram('app')
      .runtime({ gracePeriod: 5 })
      .setup(() => log.push('root setup'))
      .cleanup(({ error }) => log.push(`root cleanup ${error?.message}`))
      .command('x', (c) =>
        c
          .setup(() => log.push('setup'))
          .cleanup(() => log.push('cleanup'))
          .action(action),
      );

  test('nest around the action, also when it throws', async () => {
    const log = [];
    await hooked(log, () => Promise.reject(new Error('boom'))).eval('x');
    expect(log).toEqual(['root setup', 'setup', 'cleanup', 'root cleanup boom']);
  });

  test('cleanup runs after an abort that the action ignores', async () => {
    const log = [];
    const controller = new AbortController();
    const program = hooked(log, () => {
      controller.abort();
      return never();
    });
    expect(await program.eval('x', { signal: controller.signal })).toMatchObject({
      exitCode: 130,
      error: { code: 'cancelled' },
    });
    expect(log.at(-1)).toBe('root cleanup cancelled');
  });

  test('nothing runs under a signal that has already aborted', async () => {
    const log = [];
    const outcome = await hooked(log, () => log.push('action')).eval('x', {
      signal: AbortSignal.abort(),
    });
    expect([outcome.exitCode, log]).toEqual([130, []]);
  });

  test("a failing cleanup does not hide the action's error", async () => {
    const error = vi.fn();
    const program = createProgram('app')
      .cleanup(() => Promise.reject(new Error('second')))
      .action(() => Promise.reject(new ActionError('first')));
    expect((await program.eval('', { runtime: { error } })).error.message).toBe('first');
    expect(error.mock.calls.join()).toContain('second');
  });

  test('cleanup follows the end of a stream, which run hands over live', async () => {
    const log = [];
    const program = hooked(log, async function* () {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        log.push('closed');
      }
    });
    for await (const n of await program.run('x')) if (n === 2) break;
    expect(log).toEqual(['root setup', 'setup', 'closed', 'cleanup', 'root cleanup undefined']);
  });
});

describe('streams', () => {
  const program = createProgram('app')
    .arguments({ count: field.number() })
    .returns(z.number().max(100_000))
    .action(async function* ({ count }) {
      for (let n = 0; n < count; n++) yield n;
      yield 'end';
    });

  test('are collected for an outcome, up to a limit', async () => {
    const whole = program.returns(z.unknown());
    expect((await whole.eval('--count 2')).result).toEqual([0, 1, 'end']);
    const { error } = await whole.runtime({ maxStreamBytes: 100 }).eval('--count 1e9');
    expect([error.code, error.suggestions[0]]).toEqual([
      'limit',
      expect.stringContaining('maxStreamBytes'),
    ]);
  });

  test('have each item checked, and a failure reaches the reader', async () => {
    const seen = [];
    const read = async () => {
      for await (const item of await program.run('', { count: 2 })) seen.push(item);
    };
    await expect(read()).rejects.toMatchObject({ code: 'invalid_result' });
    expect(seen).toEqual([0, 1]);
  });
});

describe('remote callers', () => {
  const act = (c) => c.action(() => 'ran');
  const program = createProgram('app')
    .command('open', act)
    .command('hidden', (c) => c.configure({ hidden: true }).command('inner', act))
    .command('closed', (c) =>
      c.configure({ expose: false }).command('inner', (i) => act(i).configure({ expose: true })),
    )
    .command('no-mcp', (c) => act(c).configure({ expose: { mcp: false } }))
    .command('group', (c) =>
      c.configure({ defaultCommand: 'x' }).command('x', (x) => act(x).configure({ hidden: true })),
    )
    .command('login', (c) =>
      c
        .arguments(
          z.object({
            token: z.string().meta({ secret: true, env: 'TOKEN' }),
            db: z.object({ key: z.string().meta({ secret: true }) }).optional(),
          }),
        )
        .action(({ token }) => token.length),
    );
  const mcp = (path, input, env = {}) =>
    program.invoke(path, input, { surface: 'mcp', runtime: { env } });

  test.each(['hidden inner', 'closed inner', 'no-mcp', 'help', 'group'])(
    'cannot reach %s',
    async (path) => {
      expect((await mcp(path)).error.code).toBe('not_found');
      expect((await program.eval(path, { surface: 'mcp' })).error.code).toBe('not_found');
      expect((await program.invoke(path)).ok).toBe(true);
      // Nor once another caller has been there.
      expect((await mcp(path)).error.code).toBe('not_found');
    },
  );

  test('reach the rest, and are not told of what they cannot', async () => {
    expect((await program.invoke('no-mcp', {}, { surface: 'http' })).result).toBe('ran');
    expect((await mcp('closd')).error.suggestions).toEqual([]);
  });

  test('cannot supply a secret, at any depth', async () => {
    for (const input of [{ token: 'x' }, { db: { key: 'x' } }, { db: '{"key":"x"}' }]) {
      expect((await mcp('login', input, { TOKEN: 'abc' })).error.message).toContain(
        'only the server can supply',
      );
    }
    expect((await mcp('login', {}, { TOKEN: 'abc' })).result).toBe(3);
  });
});

test('a command that calls another shares its context, environment, output and signal', async () => {
  const controller = new AbortController();
  const seen = [];
  const program = createProgram('app')
    .command('inner', (c) =>
      c.action((_, ctx) => {
        ctx.out.log('from inner');
        seen.push(ctx.context.user, ctx.runtime.env.STAGE, ctx.signal);
        return 1;
      }),
    )
    .command('outer', (c) => c.action((_, ctx) => ctx.program.run('inner')));
  const options = { context: { user: 'root' }, env: { STAGE: 'test' }, signal: controller.signal };
  expect(await runCommand(program, 'outer', options)).toMatchObject({ stdout: 'from inner\n1\n' });
  expect(await runCommand(program, 'outer --json', options)).toMatchObject({
    stdout: '1\n',
    stderr: 'from inner\n',
  });
  expect(seen.slice(0, 2)).toEqual(['root', 'test']);

  const aborting = program.command('inner', (c) =>
    c.action((_, ctx) => seen.push(controller.abort() ?? ctx.signal.aborted)),
  );
  await runCommand(aborting, 'outer', options);
  expect(seen.at(-1)).toBe(true);
});
