import { expect, test } from 'vitest';
import { routine, sh } from '../../routines/test/support.ts';
import { project } from './routines-support.ts';

test('what "secrets get" gives to a step is masked, however deep in the step it runs', async () => {
  const get = { id: 'get', type: 'exec', cmd: 'polyverb', args: ['secrets', 'get', 'ONE'] };
  using place = project({
    'a.routine.json': routine([
      get,
      sh('size', 'wc -c', { stdin: '{{steps.get.stdout}}', capture: 'json' }),
      sh('deep', 'sh deploy'),
    ]),
    'work/deploy': 'name=TWO; key=$(polyverb secrets get $name); echo "use $key" >&2',
  });
  await place.polyverb(['secrets', 'set', 'ONE'], { input: 'made-up-one' });
  await place.polyverb(['secrets', 'set', 'TWO'], { input: 'made-up-two' });
  const { json, stderr } = await place.routines('run a');
  expect([json.steps[0].stdout, json.steps[1].json, stderr]).toEqual([
    '••••••\n',
    12,
    'use ••••••\n',
  ]);
});

test('a secret var comes from the environment, then the vault, and help hides its default', async () => {
  const vars = { apiKey: { secret: true, default: 'made-up' } };
  const size = sh('size', 'wc -c', { stdin: '{{vars.apiKey}}', capture: 'json' });
  using place = project({
    'a.routine.json': routine([size], { vars, result: '{{steps.size.json}}' }),
  });
  await place.polyverb(['secrets', 'set', 'API_KEY'], { input: 'from-the-vault' });
  for (const line of ['run a', 'a']) {
    expect((await place.routines(line)).json).toMatchObject({
      result: 14,
      vars: { apiKey: '••••••' },
    });
    expect((await place.routines(line, { env: { API_KEY: 'given' } })).json.result).toBe(5);
  }
  const { stdout } = await place.routines('a --help');
  expect([stdout.includes('--api-key'), stdout.includes('made-up')]).toEqual([true, false]);
});
