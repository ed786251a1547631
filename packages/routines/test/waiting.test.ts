import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { runSteps, set } from './support.ts';

const approval = (rest) => ({ id: 'ask', type: 'approval', message: 'Ship {{vars.v}}?', ...rest });
const steps = (rest) => [set('v', { v: 2 }), approval(rest), set('after', {})];
const answering = (prompt) => ({ program: createProgram('app').runtime({ prompt }) });

test('outside a job, a sleep step sleeps, and an abort ends it', async () => {
  const nap = (duration) => [
    set('v', { duration }),
    { id: 'nap', type: 'sleep', duration: '{{vars.duration}}' },
  ];
  expect((await runSteps(nap('50ms'))).by.nap.durationMs).toBeGreaterThanOrEqual(49);
  expect((await runSteps(nap('soon'))).error.code).toBe('template');
  const { by } = await runSteps(nap('400d'), {}, { signal: AbortSignal.timeout(500) });
  expect(by.nap.status).toBe('cancelled');
});

test('outside a job, an approval step asks', async () => {
  const yes = await runSteps(
    steps(),
    {},
    answering(({ message }) => message === 'Ship 2?'),
  );
  expect(yes.status).toBe('success');
  const no = await runSteps(
    steps(),
    {},
    answering(() => false),
  );
  expect([no.error.code, no.by.after]).toEqual(['rejected', undefined]);
  const silent = await runSteps(
    steps({ timeout: '20ms' }),
    {},
    answering(() => new Promise(() => {})),
  );
  expect(silent).toMatchObject({ exitCode: 124, error: { code: 'timeout' } });
});

test('with nobody to ask, it fails and says what to do', async () => {
  expect((await runSteps(steps())).error).toMatchObject({
    code: 'not_interactive',
    suggestions: [expect.stringContaining('start it as a job')],
  });
});

test('a step that only waits has no retry', async () => {
  await expect(runSteps(steps({ retry: { attempts: 2 } }))).rejects.toThrow('only waits');
});
