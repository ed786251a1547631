import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { run } from '../../../tests/support/workspace.ts';

const app = fileURLToPath(new URL('fixtures/terminal.js', import.meta.url));
const open = (line, options) => openTerminal(process.execPath, [app, ...line.split(' ')], options);
const MARKING = { PAGER: "sed 's/^/paged /'" };

describe.skipIf(spawnSync('less', ['--version']).error)('less', () => {
  test('shows a tall result, outlives Ctrl+C, and quitting early is no error', async () => {
    using terminal = open('list 50000');
    expect(await terminal.waitFor(/line 23\.\n:/)).not.toContain('line 24.');
    terminal.type(keys.space);
    await terminal.waitFor(/line 46\.\n:/);
    terminal.type(keys.ctrlC);
    // Less drops the keys that come with an interrupt.
    const typing = setInterval(() => terminal.type('q'), 200);
    expect(await terminal.exited().finally(() => clearInterval(typing))).toBe(0);
    expect(terminal.scrollback()).not.toMatch(/error|warning|line 50000/);
  });

  test('shows help, and the REPL has the keyboard again afterwards', async () => {
    using terminal = open('repl', { rows: 8 });
    await terminal.waitFor(/app.*[>❯]/);
    terminal.type('help', keys.enter);
    await terminal.waitFor(/Usage[\s\S]*\n:$/);
    terminal.type('q');
    await terminal.waitFor(/app.*[>❯]$/);
    terminal.type('drop', keys.enter);
    await terminal.waitFor('Drop it?');
  });
});

test.each([
  ['list 24', MARKING, true],
  ['wide', MARKING, true],
  ['list 24 --jq .[]', MARKING, true],
  ['list 23', MARKING, false],
  ['list 24 --no-pager', MARKING, false],
  ['list 24', { ...MARKING, CI: '1' }, false],
  ['list 24', { PAGER: '' }, false],
  ['list 24', { PATH: '/nowhere' }, false],
])('"%s" under %j is paged: %s', async (line, env, paged) => {
  using terminal = open(line, { env });
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toMatch(
    paged ? /^paged (line 1\.|x)/ : /^line 1\.\n[\s\S]*line 2[34]\.$/,
  );
});

test('a pipe is not paged, and a pager that fails loses nothing', async () => {
  const { stdout } = await run(process.execPath, [app, 'list', '99'], {
    env: { ...process.env, ...MARKING },
  });
  expect(stdout).toMatch(/^line 1\./);
  using terminal = open('list 30', { env: { PAGER: 'no-such-pager' } });
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toMatch(/line 30\.\nwarning: PAGER is "no-such-pager"/);
});

test.each([
  [keys.enter, 130],
  [`y${keys.enter}`, 0],
])('%j at a confirmation exits with %i', async (typed, exitCode) => {
  using terminal = open('drop');
  await terminal.waitFor(/Drop it\?[\s\S]*No/i);
  terminal.type(typed);
  expect(await terminal.exited()).toBe(exitCode);
  expect(terminal.screen().includes('Dropped')).toBe(exitCode === 0);
});

test('a live list shows the tail of a log, makes way for a question, and keeps the log of a failure', async () => {
  using terminal = open('steps');
  const screen = await terminal.waitFor(/line 8\..*\n· Ship/);
  expect(screen).toMatch(/^✓ Fetch\n. Build\n {2}line 4\. 界+…\n/);
  terminal.signal('SIGUSR2');
  await terminal.waitFor('What is missing?');
  terminal.type('disk', keys.enter);
  expect(await terminal.exited()).toBe(1);
  const left = terminal.scrollback();
  expect(left).toMatch(/\n✗ Build\n {2}line 1\.[\s\S]*\n- Ship \(skipped\)\nerror: no disk$/);
  expect([left.match(/Build/g).length, terminal.cursorVisible()]).toEqual([1, true]);
});

test('Ctrl+C takes the list off the screen, even if a step ignores it', async () => {
  using terminal = open('steps', { rows: 5 });
  await terminal.waitFor('line 8.');
  terminal.type(keys.ctrlC);
  expect(await terminal.exited()).toBe(130);
  expect(terminal.scrollback()).toBe('✓ Fetch\n- Build (stopped)\n- Ship (skipped)');
});

test('Ctrl+C ends an endless jq expression, and jq works afterwards', async () => {
  using terminal = open('repl');
  await terminal.waitFor(/app.*[>❯]$/);
  terminal.type('endless --jq "until(false; .)"', keys.enter);
  await terminal.waitFor('returning');
  // The first second has a deadline, and what follows has none.
  await sleep(1500);
  terminal.type(keys.ctrlC);
  await terminal.waitFor(/returning[\s\S]*app.*[>❯]$/);
  terminal.type('endless --jq ".+41"', keys.enter);
  await terminal.waitFor(/^42$/m);
});

test("--input - does not take the REPL's own input", async () => {
  using terminal = open('repl');
  await terminal.waitFor(/app>$/);
  terminal.type('list --input -', keys.enter);
  await terminal.waitFor(/Name a file instead[\s\S]*app>$/);
  terminal.type('list 1', keys.enter);
  await terminal.waitFor('line 1.');
});

test('a plain confirmation shows its default as a word that it takes', async () => {
  using terminal = open('drop', { env: { TERM: 'dumb' } });
  await terminal.waitFor('Drop it? (y, n) [n]');
  terminal.type(keys.enter);
  expect(await terminal.exited()).toBe(130);
});
