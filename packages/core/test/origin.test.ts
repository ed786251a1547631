import { createProgram, field } from 'polyverb';
import { runRoutine } from 'polyverb/routines';
import { expect, test } from 'vitest';

const env = { DB_PORT: 'tcp://db.internal:5432' };

const program = createProgram('app')
  .runtime({ env, interactive: true })
  .command('who', (c) =>
    c.action((_, { surface, origin, remote, runtime }) => ({
      surface,
      origin,
      remote,
      interactive: runtime.interactive,
    })),
  )
  .command('db', (c) =>
    c.arguments({ port: field.integer().meta({ env: 'DB_PORT' }) }).action(() => 'ok'),
  )
  .command('wipe', (c) =>
    c
      .configure({ expose: false })
      .arguments({ key: field.string().meta({ secret: true }) })
      .action(({ key }) => key.length),
  )
  .command('via', (c) =>
    c
      .arguments({ path: field.string() })
      .action(({ path }, ctx) => ctx.program.run(path, path === 'wipe' ? { key: 'made-up' } : {})),
  )
  .command('deep', (c) => c.action(async (_, ctx) => (await ctx.program.eval('who')).result))
  .command('routine', (c) =>
    c.arguments({ path: field.string() }).action(async ({ path }, ctx) => {
      const steps = [{ id: 'one', type: 'command', command: path }];
      const options = { program: ctx.program, stderr() {} };
      return (await runRoutine({ version: 1, name: 'r', steps }, options)).steps[0];
    }),
  );

const call = (surface, command, path) => program.invoke(command, { path }, { surface });

test('origin is the surface of the outermost call, and a remote one has no terminal', async () => {
  const nested = { surface: 'code', remote: false };
  expect((await call('mcp', 'via', 'deep')).result).toEqual({
    ...nested,
    origin: 'mcp',
    interactive: false,
  });
  expect((await program.eval('deep', { surface: 'repl' })).result).toEqual({
    ...nested,
    origin: 'repl',
    interactive: true,
  });
});

test('a nested call tells a remote caller no more than a direct one', async () => {
  const direct = await call('http', 'db');
  expect(direct.error.message).not.toMatch(/db\.internal|DB_PORT/);
  expect((await call('http', 'via', 'db')).error.message).toBe(direct.error.message);
  expect((await call('code', 'via', 'db')).error.message).toContain(env.DB_PORT);
  expect((await call('http', 'via', 'wip')).error.suggestions.join()).not.toContain('wipe');
  expect((await call('code', 'via', 'wip')).error.suggestions.join()).toContain('wipe');
});

test('an action may still call what its caller cannot, and pass it a secret', async () => {
  expect((await call('http', 'via', 'wipe')).result).toBe(7);
});

test('the steps of a routine that a remote caller started have its origin', async () => {
  const { result } = await call('http', 'routine', 'who');
  expect(result.json).toMatchObject({ surface: 'routine', origin: 'http', remote: false });
  const failed = await call('http', 'routine', 'db');
  expect(failed.result.error.message).toContain("from the server's settings");
});
