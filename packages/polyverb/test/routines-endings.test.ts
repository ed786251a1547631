import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { FAMILY, family, routine, sh } from '../../routines/test/support.ts';
import { bin, project } from './routines-support.ts';

// Longer than the second that an ordinary action gets after an abort.
const tidy = sh('tidy', 'sleep 1.2; echo {{run.status}} > tidied');
const slow = () =>
  project({ 'a.routine.json': { ...routine([sh('slow', FAMILY)]), finally: [tidy] } });

function start({ cwd, env }, ...words) {
  const child = spawn(process.execPath, [bin, ...words], { cwd, env });
  onTestFinished(() => child.kill('SIGKILL'));
  return child;
}

test('finally runs after SIGHUP, which then ends the process', async () => {
  using place = slow();
  const child = start(place, 'routines', 'run', 'a');
  await family(place.cwd);
  child.kill('SIGHUP');
  expect(await once(child, 'exit')).toEqual([null, 'SIGHUP']);
  expect(place.read('work/tidied')).toBe('failed\n');
});

test('finally runs after Ctrl+C in the REPL, which then goes on', async () => {
  using place = slow();
  using terminal = openTerminal(process.execPath, [bin, 'repl'], place);
  await terminal.waitFor(/polyverb.*[>❯]$/);
  terminal.type('routines run a', keys.enter);
  await family(place.cwd);
  terminal.type(keys.ctrlC);
  await terminal.waitFor(/✓ tidy[\s\S]*polyverb.*[>❯]$/);
  expect(place.read('work/tidied')).toBe('failed\n');
});

test('finally runs when a server is shut down during a call', async () => {
  using place = slow();
  const child = start(place, 'serve', '--port', '0');
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  await expect.poll(() => said, { timeout: 20_000 }).toMatch(/http:\S+\n/);
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
  fetch(`${/http:\S+/.exec(said)}/routines/a`, request).catch(() => {});
  await family(place.cwd);
  child.kill('SIGTERM');
  await once(child, 'exit');
  expect(place.read('work/tidied')).toBe('failed\n');
});

test('a person reads a dry run as a list of steps', async () => {
  const both = { id: 'both', type: 'parallel', steps: [sh('b', 'true', { timeout: '1s' })] };
  const steps = [sh('a', 'echo {{vars.key}}\n'), both];
  const vars = { key: { secret: true, default: 'made-up-key' } };
  using place = project({
    'a.routine.json': { ...routine(steps), name: 'a', vars, finally: [sh('z', 'true')] },
  });
  using terminal = place.terminal('run', 'a', '--dry-run');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback().split('\n')).toEqual([
    'A dry run of a: nothing was run.',
    'vars:',
    '  key: ••••••',
    'steps:',
    '  a: sh -c "echo ••••••\\n"',
    '  both: parallel',
    '    b: sh -c true',
    '      timeout: 1s',
    'finally:',
    '  z: sh -c true',
  ]);
});
