import { readdirSync } from 'node:fs';
import { MASK } from '@polyverb/core';
import { exposedCommands } from '@polyverb/core/remote';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { ActionError, createProgram, defineInterceptor, field } from '../../polyverb/src/index.ts';
import { runCommand } from '../../testkit/src/index.ts';
import { withRoutineCommands, withRoutines } from '../src/index.ts';
import { routine, runSteps, set } from './support.ts';

const call = (command, args, rest) => ({ id: 'call', type: 'command', command, args, ...rest });

const app = createProgram('app')
  .command('db', (db) =>
    db.command('add', (c) =>
      c
        .arguments({ n: field.integer(), tags: field.array(field.string()).default([]) })
        .action((args, ctx) => {
          console.log('logged');
          return { ...args, surface: ctx.surface, user: ctx.context.user, at: new Date(0) };
        }),
    ),
  )
  .command('deny', (c) =>
    c.action(() => {
      throw new ActionError('not today', { code: 'denied', exitCode: 5 });
    }),
  )
  .command('crash', (c) => c.action(() => Promise.reject(new Error('private detail'))))
  .command('wait', (c) =>
    c.action((_, { signal }) => new Promise((done) => signal.addEventListener('abort', done))),
  )
  .command('login', (c) =>
    c.arguments({ key: field.string().meta({ secret: true }) }).action(({ key }) => `as ${key}`),
  );

describe('a command step', () => {
  test('calls the command in process, with typed input and the context', async () => {
    const options = { program: app, context: { user: 'ada' }, vars: { n: '3' } };
    const { by } = await runSteps([call('db add', { n: '{{vars.n}}', tags: 'a,b' })], {}, options);
    expect(by.call.json).toEqual({
      n: 3,
      tags: ['a,b'],
      surface: 'routine',
      user: 'ada',
      at: '1970-01-01T00:00:00.000Z',
    });
    expect(by.call.stdout).toBe('logged\n');
  });

  test.each([
    [call('deny'), 5, 'denied'],
    [call('db add', { n: 'x' }), 2, 'validation'],
    [call('wait', {}, { timeout: 100 }), 124, 'timeout'],
  ])('fails as %j does', async (step, exitCode, code) => {
    expect(await runSteps([step], {}, { program: app })).toMatchObject({
      exitCode,
      error: { code },
    });
  });

  test.each([
    [call('db ad'), 'Did you mean "add"?'],
    [call('db'), 'has no action of its own'],
    [call('mcp'), 'none of the commands of app'],
    [call('db add', { tag: 'x' }), 'args.tag is no field of "app db add"'],
  ])('%j is refused before the run', async (step, message) => {
    await expect(runSteps([step], {}, { program: app })).rejects.toThrow(message);
  });

  test('passes through the interceptors', async () => {
    const seen = [];
    const watch = defineInterceptor({ name: 'watch' }, () => ({
      execute: (ctx) => seen.push(ctx.command.path),
    }));
    await runSteps([call('deny')], {}, { program: app.intercept(watch) });
    expect(seen).toEqual(['deny']);
  });

  test('has its secret fields masked', async () => {
    const run = await runSteps(
      [call('login', { key: '{{vars.key}}' })],
      {},
      { program: app, vars: { key: 'hunter2' } },
    );
    expect([run.vars.key, run.by.call.json]).toEqual([MASK, `as ${MASK}`]);
  });
});

describe('routines as commands', () => {
  const vars = {
    team: { required: true, description: 'Whose' },
    limit: { default: 3 },
    loud: { default: true },
    tags: { default: ['a'] },
    labels: { default: { a: 1 } },
    note: {},
  };
  const files = {
    'digest.routine.json': routine([set('a', {}, { forEach: '{{vars.ids}}' })], {
      description: 'Sum up',
      vars,
    }),
    'check.routine.json': routine([]),
    'crash.routine.json': routine([call('crash')]),
    'loop.routine.json': routine([call('routines loop')]),
    'broken.routine.json': {},
  };
  function project(extension, start = app) {
    const folder = scratch({
      ...Object.fromEntries(
        Object.entries(files).map(([name, one]) => [
          `.polyverb/routines/${name}`,
          JSON.stringify(one),
        ]),
      ),
      '.polyverb/routines/hello.routine.sh': 'echo "$POLYVERB_VAR_A $1"',
    });
    const env = { HOME: `${folder.path}/home` };
    return { ...folder, program: start.extend(extension({ cwd: folder.path, env })) };
  }

  test('remote callers get each routine as a mutation, and no verb', async () => {
    using made = project(withRoutines, createProgram('app'));
    const warnings = [];
    const found = await exposedCommands(await made.program.find(''), 'mcp', (text) =>
      warnings.push(text),
    );
    expect(found.map(({ command }) => [command.path, command.config.mutation])).toEqual(
      ['check-routine', 'crash', 'digest', 'hello', 'loop'].map((name) => [
        `routines ${name}`,
        true,
      ]),
    );
    expect(warnings).toEqual([expect.stringContaining('"app routines broken" is left out')]);
    expect(found[2].command.config.description).toBe('Sum up');
    expect(found[2].inputSchema).toMatchObject({
      required: ['team', 'ids'],
      properties: {
        team: { type: 'string', description: 'Whose' },
        limit: { type: 'number', default: 3 },
        loud: { type: 'boolean' },
        tags: { type: 'array' },
        labels: { type: 'object' },
        note: { type: 'string' },
        ids: { type: 'array' },
      },
    });
    for (const verb of ['create', 'edit', 'remove', 'run', 'show']) {
      const outcome = await made.program.invoke(
        `routines ${verb}`,
        { name: 'digest' },
        { surface: 'http' },
      );
      expect(outcome.error.code).toBe('not_found');
    }
  });

  test('their fields are their vars, and no global is one', async () => {
    using made = project(withRoutines, app.globals({ region: field.string().default('eu') }));
    const { result } = await made.program.eval(
      'routines digest --team web --limit 5 --no-loud --ids 1 --labels b=2',
    );
    expect(result.vars).toEqual({
      team: 'web',
      limit: 5,
      loud: false,
      tags: ['a'],
      labels: { b: '2' },
      ids: ['1'],
    });
    expect((await made.program.run('routines hello', { var: ['a=1'], args: ['x'] })).stdout).toBe(
      '1 x\n',
    );
  });

  test('withRoutineCommands adds nothing else', async () => {
    using made = project(withRoutineCommands);
    const names = (await made.program.find('routines')).children().map(({ name }) => name);
    expect(names).toEqual(['broken', 'check', 'crash', 'digest', 'hello', 'loop']);
  });

  test('a remote caller learns nothing of an unexpected throw', async () => {
    using made = project(withRoutines);
    const log = [];
    const runtime = { error: (text) => log.push(text) };
    const { result, exitCode } = await made.program.invoke(
      'routines crash',
      {},
      { surface: 'mcp', runtime },
    );
    expect([exitCode, result.error.code]).toEqual([1, 'internal']);
    expect(JSON.stringify(result)).not.toContain('private detail');
    expect(log.join('')).toContain('private detail');
  });

  test('a cycle through a command step is an error', async () => {
    using made = project(withRoutines);
    expect((await made.program.run('routines loop')).error.message).toContain('cycle: loop → loop');
  });
});

test('a run without a working directory writes no routine', async () => {
  using home = scratch();
  const program = app.extend(withRoutines({ env: { HOME: home.path } }));
  const { error } = await runCommand(program, 'routines create a');
  expect([error.code, readdirSync(home.path)]).toEqual(['no_cwd', []]);
});
