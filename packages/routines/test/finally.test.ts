import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { alive, FAMILY, family, routine, runSteps, set, sh, statuses, waitFor } from './support.ts';

const seen = set('seen', { run: '{{run}}', late: '{{steps.late.status}}' });

test.each([
  [sh('a', ''), 0, 'success', '', 'success'],
  [sh('a', 'exit 3'), 3, 'failed', 'step "a" failed: it exited with code 3', 'skipped'],
  [
    sh('a', 'sleep 300', { timeout: 20 }),
    124,
    'failed',
    'step "a" failed: it timed out after 20 ms',
    'skipped',
  ],
])('finally reads how run %# went', async (step, exitCode, status, error, late) => {
  const run = await runSteps([step, sh('late', '')], { finally: [seen] });
  expect(run.by.seen.value).toEqual({ run: { status, error, exitCode }, late });
  expect([run.exitCode, 'late' in run.by]).toEqual([exitCode, exitCode === 0]);
});

test('a failure in finally spoils a success, hides no failure, and stops no other step', async () => {
  const rest = {
    finally: [sh('soft', 'exit 8', { continueOnError: true }), sh('x', 'exit 9'), sh('y', '')],
    result: 1,
  };
  const spoiled = await runSteps([], rest);
  expect([spoiled.exitCode, spoiled.result, spoiled.by.y.status]).toEqual([9, null, 'success']);
  const failed = await runSteps([sh('a', 'exit 3')], rest);
  expect([failed.exitCode, failed.error.message]).toEqual([3, expect.stringContaining('"a"')]);
});

test('after an abort, the finally of a called routine runs, and then that of its caller', async () => {
  const inner = routine([sh('slow', FAMILY)], { finally: [sh('x', 'echo inner >&2')] });
  using folder = scratch({ '.polyverb/routines/inner.routine.json': JSON.stringify(inner) });
  const abort = new AbortController();
  const running = runSteps(
    [{ id: 'call', type: 'routine', routine: 'inner' }],
    { finally: [sh('y', 'echo outer {{run.status}} >&2')] },
    { cwd: folder.path, signal: abort.signal },
  );
  await family(folder.path);
  abort.abort();
  const run = await running;
  expect([run.exitCode, run.stderr]).toEqual([130, 'inner\nouter failed\n']);
  expect(statuses(run)).toEqual(['call cancelled', 'y success']);
});

describe('a step in the background', () => {
  const server = (script, rest) => sh('server', script, { background: true, ...rest });

  test.each([
    ['runs on', FAMILY, 4],
    ['has left only daemons', `exec >/dev/null 2>&1; ${FAMILY.replace('; wait', '')}`, 3],
  ])('that %s lives through finally, and no longer', async (_how, script, count) => {
    using folder = scratch();
    const still = sh('still', `kill -0 $(head -${count} family)`);
    const run = await runSteps(
      [server(script), sh('use', waitFor('family'))],
      { finally: [still] },
      { cwd: folder.path },
    );
    expect(statuses(run)).toEqual(['server success', 'use success', 'still success']);
    expect(alive(await family(folder.path))).toEqual([]);
  });

  test('stops the run when it fails', async () => {
    const steps = [server('echo port taken; exit 7'), sh('use', 'sleep 300')];
    const run = await runSteps(steps, { finally: [sh('tidy', '')] });
    expect(run).toMatchObject({
      exitCode: 7,
      error: { message: 'step "server" failed: it exited with code 7' },
    });
    expect([run.stderr, run.by.server.stderr]).toEqual(['port taken\n', 'port taken\n']);
    expect([run.by.server.status, run.by.tidy.status]).toEqual(['failed', 'success']);
  });

  test('may be ended by finally', async () => {
    using folder = scratch();
    const steps = [server('echo $$ > id; mv id pid; exec sleep 300'), sh('use', waitFor('pid'))];
    const stop = sh('stop', 'kill $(cat pid); while kill -0 $(cat pid); do sleep 0.02; done');
    expect((await runSteps(steps, { finally: [stop] }, { cwd: folder.path })).status).toBe(
      'success',
    );
  });

  test('fails at once if it cannot start', async () => {
    const run = await runSteps([
      { id: 'a', type: 'exec', cmd: 'no-such-program', background: true },
    ]);
    expect(run.exitCode).toBe(127);
  });
});
