import { createProgram, defineInterceptor, field } from 'polyverb';
import { runRoutine } from 'polyverb/routines';
import { expect, test } from 'vitest';

const who = (_, ctx) => ctx.auth?.subject ?? 'nobody';
const stepOf = (command) => ({
  version: 1,
  name: 'r',
  steps: [{ id: 'one', type: 'command', command }],
});

const program = createProgram('app')
  .command('admin', (c) =>
    c
      .configure({ scopes: ['admin'] })
      .command('list', (c) => c.configure({ scopes: [] }).action(who))
      .command('wipe', (c) => c.configure({ scopes: ['write'] }).action(who)),
  )
  .command('via', (c) => c.action((_, ctx) => ctx.program.run('admin list')))
  .command('line', (c) =>
    c.arguments({ line: field.string() }).action(async ({ line }, ctx) => {
      const outcome = await ctx.program.eval(line);
      if (!outcome.ok) throw outcome.error;
      return outcome.result;
    }),
  )
  .command('routine', (c) =>
    c.action(async (_, ctx) => {
      const options = { program: ctx.program, stderr() {} };
      const [step] = (await runRoutine(stepOf('admin list'), options)).steps;
      return step.json ?? step.error.message;
    }),
  )
  .command('agent', (c) =>
    c.action(async (_, ctx) => (await ctx.program.invoke('via', {}, { surface: 'ai' })).error.code),
  );

const as = (...scopes) => ({ surface: 'http', auth: { subject: 'ada', scopes } });
const answer = async (path, options, input = {}, app = program) => {
  const outcome = await app.invoke(path, input, options);
  return outcome.ok ? outcome.result : outcome.error.code;
};

test('a remote caller needs the scopes of a command and of its ancestors', async () => {
  expect(await answer('admin list', as())).toBe('insufficient_scope');
  expect(await answer('admin list', as('admin'))).toBe('ada');
  expect(await answer('admin wipe', as('write'))).toBe('insufficient_scope');
  expect(await answer('admin wipe', as('write', 'admin'))).toBe('ada');
  expect((await program.invoke('admin wipe', {}, as('admin'))).error).toMatchObject({
    message: '"app admin wipe" needs the scope "write"',
    status: 403,
    details: { scopes: ['admin', 'write'] },
  });
});

test('a local user is not bound, and a remote caller who has not signed in has no scope', async () => {
  for (const surface of ['cli', 'repl', 'code', 'routine']) {
    expect(await answer('admin wipe', { surface })).toBe('nobody');
    expect(await answer('via', { surface })).toBe('nobody');
  }
  for (const surface of ['http', 'mcp', 'ai']) {
    expect(await answer('admin wipe', { surface })).toBe('insufficient_scope');
  }
});

test('nested calls and the steps of a routine are made as the caller', async () => {
  expect(await answer('via', as())).toBe('insufficient_scope');
  expect(await answer('via', as('admin'))).toBe('ada');
  expect(await answer('line', as(), { line: 'admin list' })).toBe('insufficient_scope');
  expect(await answer('line', as(), { line: 'admin list --help' })).toBe('insufficient_scope');
  expect(await answer('routine', as())).toContain('needs the scope "admin"');
  expect(await answer('routine', as('admin'))).toBe('ada');
  expect(await answer('routine')).toBe('nobody');
});

test("the remote callers of a local command do not get its user's rights", async () => {
  expect(await answer('agent', { surface: 'cli' })).toBe('insufficient_scope');
});

test('no interceptor answers for a guarded command, or redirects to one', async () => {
  const cached = program.intercept(
    defineInterceptor({ name: 'cache' }, () => ({ start: () => 'cached' })),
  );
  expect(await answer('admin list', as(), {}, cached)).toBe('insufficient_scope');
  expect(await answer('admin list', as('admin'), {}, cached)).toBe('cached');
  const moved = program.intercept(
    defineInterceptor({ name: 'move' }, () => ({
      route: (_, next) => next({ path: 'admin list' }),
    })),
  );
  expect(await answer('old', as(), {}, moved)).toBe('insufficient_scope');
  expect(await answer('old', as('admin'), {}, moved)).toBe('ada');
});

test('an error suggests only the commands that the caller may use', async () => {
  const advice = async (path, options) =>
    (await program.invoke(path, {}, options)).error.suggestions.join();
  expect(await advice('admn', as())).not.toContain('admin');
  expect(await advice('admn', as('admin'))).toContain('admin');
  expect(await advice('admin', as('admin'))).toBe('Name one of its commands: list.');
});

test("a lazy module's scopes add to those that were declared for it", async () => {
  const app = createProgram('app').lazy('late', { scopes: ['a'] }, async () => ({
    default: (c) => c.configure({ scopes: ['b'] }).action(who),
  }));
  expect((await app.manifest()).commands[0].scopes).toEqual(['a', 'b']);
  expect(await answer('late', as('b'), {}, app)).toBe('insufficient_scope');
});

test.each([['admin'], [['read write']], [['a"b']], [['']], [[1]], [null]])(
  'the scopes %j are a mistake',
  (scopes) => {
    expect(() => createProgram('app').configure({ scopes })).toThrow('scopes takes a list');
  },
);
