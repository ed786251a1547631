import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { alive, FAMILY, family, routine, set, sh } from '../../routines/test/support.ts';
import { bin, project } from './routines-support.ts';

const timeless = (terminal) => terminal.scrollback().replace(/\([\d.]+ m?s\)/g, '(…)');

describe('a person reads', () => {
  const steps = [sh('one', 'echo unseen'), set('two', {}), sh('three', '', { if: false })];
  const fine = { 'a.routine.json': routine(steps, { result: 'Done' }) };
  const lines = '✓ one (…)\n✓ two (…)\n- three (skipped)\nDone';

  test('a line a step and the result, also with stderr elsewhere', async () => {
    using place = project(fine);
    for (const ending of ['', '2>/dev/null']) {
      const words = ['-c', `"$0" "$1" routines a ${ending}`, process.execPath, bin];
      using terminal = openTerminal('sh', words, { cwd: place.cwd, env: place.env });
      expect([await terminal.exited(), timeless(terminal)]).toEqual([0, lines]);
    }
  });

  test('JSON with --json', async () => {
    using place = project(fine);
    using terminal = place.terminal('run', 'a', '--json');
    await terminal.exited();
    expect(
      JSON.parse(
        terminal
          .scrollback()
          .replace(/^[^{]*/, '')
          .replaceAll('\n', ''),
      ).result,
    ).toBe('Done');
  });

  test("a failed step's last output, masked, and the error last", async () => {
    const script = String.raw`seq 99; printf '9%%\r\033[31m"%s"\033[0m\033[2J\n' "$KEY"; exit 3`;
    const vars = { key: { secret: true, default: 'made-up' } };
    const bad = sh('bad', script, { env: { KEY: '{{vars.key}}' } });
    using place = project({
      'a.routine.json': routine([bad], { vars, finally: [sh('tidy', '')] }),
    });
    using terminal = place.terminal('run', 'a');
    expect(await terminal.exited()).toBe(3);
    expect(timeless(terminal).split('\n')).toEqual([
      '✗ bad (exit code 3)',
      '✓ tidy (…)',
      '',
      'The last output of the step that failed:',
      ...Array.from({ length: 19 }, (_, index) => String(81 + index)),
      String.raw`"••••••"\u001b[2J`,
      '',
      'error: step "bad" failed: it exited with code 3',
    ]);
  });
});

const tool = (script) => ({
  'work/.cli4ai/packages/job/run.js': `require('node:child_process').spawnSync('sh', ['-c', ${JSON.stringify(script)}])`,
  'work/.cli4ai/packages/job/cli4ai.json': {
    name: 'job',
    version: '1.0.0',
    entry: 'run.js',
    runtime: 'node',
  },
});

describe('Ctrl+C', () => {
  test('leaves a step its gracePeriod, and then runs finally', async () => {
    const script = `trap 'sleep 2.5; touch tidied; exit 1' TERM; ${FAMILY}`;
    const last = [{ id: 'last', type: 'tool', package: 'job' }];
    using place = project({
      'a.routine.json': routine([sh('up', script, { gracePeriod: '1m' })], { finally: last }),
      ...tool('mv tidied last'),
    });
    using terminal = place.terminal('run', 'a');
    await family(place.cwd);
    terminal.type(keys.ctrlC);
    expect([await terminal.exited(), existsSync(place.at('work/last'))]).toEqual([130, true]);
  });

  test("a second time ends finally, and a tool's whole tree", async () => {
    const last = [{ id: 'last', type: 'tool', package: 'job' }];
    using place = project({ 'a.routine.json': routine([], { finally: last }), ...tool(FAMILY) });
    using terminal = place.terminal('run', 'a');
    const ids = await family(place.cwd);
    terminal.type(keys.ctrlC);
    await terminal.waitFor('Press Ctrl+C again');
    expect(alive(ids)).toHaveLength(4);
    terminal.type(keys.ctrlC);
    expect(await terminal.exited()).toBe(130);
    await expect.poll(() => alive(ids), { timeout: 30_000 }).toEqual([]);
  });

  test('ends the whole tree of "polyverb run"', async () => {
    using place = project(tool(FAMILY));
    // The shell keeps the terminal open, whose closing would end the tree too.
    const words = ['-c', 'trap : INT; "$0" "$1" run job; read never', process.execPath, bin];
    using terminal = openTerminal('sh', words, { cwd: place.cwd, env: place.env });
    const ids = await family(place.cwd);
    terminal.type(keys.ctrlC);
    await expect.poll(() => alive(ids), { timeout: 30_000 }).toEqual([]);
  });
});
