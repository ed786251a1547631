import { readdirSync } from 'node:fs';
import { createProgram } from 'polyverb';
import { secretsCommand } from 'polyverb/secrets';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { scratch } from '../../../tests/support/workspace.ts';
import { runRoutine } from '../src/index.ts';
import { routine, runSteps, set, sh } from './support.ts';

const secret = z.string().meta({ secret: true });
const program = createProgram('app')
  .command('nested', (c) =>
    c
      .arguments(z.object({ db: z.object({ password: secret }).meta({ env: 'DB' }) }))
      .action(({ db }) => `u:${encodeURIComponent(db.password)}@h`),
  )
  .command('list', (c) =>
    c
      .arguments(z.object({ keys: z.array(z.string()).meta({ secret: true, env: 'KEYS' }) }))
      .action(({ keys }) => {
        console.log(keys[0]);
        console.error(keys[1]);
        throw new Error('failed');
      }),
  )
  .command('outer', (c) =>
    c.action(async (_args, ctx) => {
      throw new Error(await ctx.program.run('nested'));
    }),
  );
const env = { DB: '{"password":"made/up"}', KEYS: 'made-up-two,made-up-three' };

test("a command's nested and list secrets are masked, also when it fails", async () => {
  const steps = ['nested', 'list'].map((id) => ({ id, type: 'command', command: id }));
  const { by, stderr } = await runSteps(steps, {}, { program, env });
  expect([by.nested.json, by.list.stdout, stderr]).toEqual(['u:••••••@h', '••••••\n', '••••••\n']);
});

test('a command masks the secrets of one that it called', async () => {
  const { error } = await program.invoke('outer', {}, { runtime: { env } });
  expect(error.message).toBe('u:••••••@h');
});

describe('the secrets of a routine', () => {
  const given = {
    PATH: process.env.PATH,
    KEY: 'made-up-key',
    API_TOKEN: 'made-up-token',
    LOGIN: '{"word":"made-up-word"}',
  };
  const steps = [
    set('copy', { login: '{{secrets.LOGIN | json}}' }),
    sh('use', 'echo "$ALL"; echo "$ALL" >&2; [ "$ALL" = "made""-up-key made""-up-token" ]', {
      env: { ALL: '{{secrets.KEY}} {{vars.apiToken}}' },
    }),
  ];
  const rest = {
    vars: { apiToken: { secret: true }, pin: { secret: true, default: 7 } },
    result: '{{vars.login.word}}',
  };

  test('that are JSON stay masked when a step takes them apart', async () => {
    const read = sh('read', 'echo "$L"', { env: { L: '{{secrets.LOGIN}}' }, capture: 'json' });
    const { by } = await runSteps([read], {}, { env: given });
    expect(by.read.json).toEqual({ word: '••••••' });
  });

  test('reach the steps, and are masked everywhere', async () => {
    const run = await runSteps(steps, rest, { env: given });
    expect(run).toMatchObject({
      status: 'success',
      stderr: '•••••• ••••••\n',
      vars: { pin: '••••••' },
    });
    expect(JSON.stringify(run)).not.toContain('made-up');
  });

  test('are masked in a dry run, also one that is given', async () => {
    const options = { env: given, vars: { apiToken: 'made-up-other' }, dryRun: true };
    const plan = await runRoutine(routine(steps, rest), options);
    expect(plan.steps[1].env).toEqual({ ALL: '•••••• ••••••' });
    expect(JSON.stringify(plan)).not.toContain('made-up');
  });

  test('are all asked for before the first step, those of a called routine too', async () => {
    const inner = routine([], {
      vars: { deep: { secret: true }, spare: { secret: true, required: false } },
      result: '{{secrets.INNER}}',
    });
    using folder = scratch({ '.polyverb/routines/inner.routine.json': JSON.stringify(inner) });
    const all = [
      sh('first', 'touch ran'),
      ...steps,
      { id: 'call', type: 'routine', routine: 'inner' },
    ];
    const error = await runSteps(all, rest, { cwd: folder.path, env: { KEY: '' } }).catch(
      (thrown) => thrown,
    );
    expect([error.code, ...error.details.missing]).toEqual([
      'missing_secret',
      'LOGIN',
      'KEY',
      'API_TOKEN',
      'INNER',
      'DEEP',
    ]);
    expect(readdirSync(folder.path)).toEqual(['.polyverb']);
  });

  test('include what a set step gives a secret var', async () => {
    const run = await runSteps(
      [sh('get', 'echo made-up'), set('keep', { key: '{{steps.get.stdout}}' })],
      { vars: { key: { secret: true } } },
    );
    expect(run.by.get.stdout).toBe('••••••\n');
  });

  test('include what "secrets get" gives a command step', async () => {
    using home = scratch();
    const host = createProgram('app').command('secrets', secretsCommand);
    const own = { POLYVERB_HOME: home.path };
    await host.eval('secrets set KEY', { runtime: { env: own, stdin: 'made-up' } });
    const get = { id: 'get', type: 'command', command: 'secrets get', args: { name: 'KEY' } };
    expect((await runSteps([get], {}, { program: host, env: own })).by.get.json).toBe('••••••');
  });
});
