import { realpathSync } from 'node:fs';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { runRoutine } from '../src/index.ts';
import { routine, runSteps, sh } from './support.ts';

const tell = 'echo "$A $B $(basename "$(pwd -P)")"';

test("a routine's env and cwd reach every kind of step, and a step's own win", async () => {
  using folder = scratch({
    '.polyverb/routines/inner.routine.json': JSON.stringify(
      routine([sh('x', tell)], { env: { B: 'inner' }, result: '{{steps.x.stdout}}' }),
    ),
    '.polyverb/routines/script.routine.sh': tell,
    'site/deep/file': '',
    'start/file': '',
    'home/notes/file': '',
  });
  const program = createProgram('app').command('tell', (c) =>
    c.action((_, { runtime }) => `${runtime.env.A} ${runtime.cwd.split('/').at(-1)}`),
  );
  const steps = [
    sh('plain', tell),
    sh('own', tell, { env: { B: '{{env.A}}!' }, cwd: 'deep' }),
    sh('home', tell, { cwd: '~/notes' }),
    { id: 'inner', type: 'routine', routine: 'inner' },
    { id: 'script', type: 'routine', routine: 'script' },
    { id: 'command', type: 'command', command: 'tell' },
  ];
  const rest = { env: { A: '{{env.A}}+', B: 2 }, cwd: '{{project}}/site', result: '{{project}}' };
  const env = { PATH: process.env.PATH, HOME: `${folder.path}/home`, A: 'a' };
  const options = { program, env, cwd: `${folder.path}/start` };
  const run = await runSteps(steps, rest, options);
  expect(run.steps.map(({ json, stdout }) => (json ?? stdout).trim())).toEqual([
    'a+ 2 site',
    'a+ a+! deep',
    'a+ 2 notes',
    'a+ inner site',
    'a+ 2 site',
    'a+ site',
  ]);
  expect(realpathSync(run.result)).toBe(realpathSync(folder.path));

  const plan = await runRoutine(
    routine(steps, { ...rest, finally: [sh('end', '{{env.B}} {{run.status}}')] }),
    { ...options, dryRun: true },
  );
  expect(plan).toMatchObject({
    env: { A: 'a+', B: '2' },
    cwd: `${run.result}/site`,
    finally: [sh('end', '2 {{run.status}}')],
  });
});

test('a folder that is really named ~ is still found', async () => {
  using folder = scratch({ '~/out/file': 'here' });
  const { by } = await runSteps([sh('a', 'cat file', { cwd: '~/out' })], {}, { cwd: folder.path });
  expect(by.a.stdout).toBe('here');
});

test('a routine whose env cannot be filled in runs no step', async () => {
  const { steps, error } = await runSteps([sh('a', '')], { env: { A: '{{env.UNSET}}' } });
  expect([steps, error.message]).toEqual([[], expect.stringContaining('"UNSET" is not set')]);
});

test('a run for a remote caller has no terminal, and no token of the server', async () => {
  let written = '';
  const error = Object.assign(
    (text) => {
      written += text;
    },
    { isTTY: true },
  );
  const step = sh('a', 'echo "[$POLYVERB_TOKEN,{{env.POLYVERB_TOKEN | default("")}}]"');
  const program = createProgram('app').command('outer', (c) =>
    c.action((_, ctx) => runRoutine(routine([step]), { program: ctx.program })),
  );
  const runtime = { error, env: { PATH: process.env.PATH, POLYVERB_TOKEN: 'made-up' } };
  const call = async (surface) =>
    (await program.invoke('outer', {}, { surface, runtime })).result.steps[0].stdout;
  expect([await call('http'), written]).toEqual(['[,]\n', '']);
  expect([await call('code'), written]).toEqual([
    '[••••••,••••••]\n',
    expect.stringContaining(' a ('),
  ]);
});
