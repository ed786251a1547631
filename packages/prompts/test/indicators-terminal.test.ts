import { expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { start } from './fixtures/start.ts';

/** The screen with every frame of the spinner as `*`. */
const still = (screen) => screen.replace(/[\u2800-\u28ff]/g, '*');
const shows = (terminal, ...lines) =>
  terminal.waitFor((screen) => still(screen) === lines.join('\n'));

test.each([
  ['at once', {}],
  ['where the drawing has to be imported', { NODE_OPTIONS: '--no-experimental-require-module' }],
])('draws several indicators below whatever is written meanwhile, %s', async (_, env) => {
  const terminal = start('several', { env });
  const bar = 'Copying ██████████░░░░░░░░░░ 50% 5/10';
  await shows(terminal, 'before', '* Fetching', bar, '* Left running');
  terminal.open('one');
  const logged = ['before', 'from out', 'from console', 'in two parts', '✓ Fetched'];
  await shows(terminal, ...logged, bar, '* Left running');
  terminal.open('two');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toBe([...logged, '✗ Disk full', 'result'].join('\n'));
  expect(terminal.cursorVisible()).toBe(true);
});

test('a spinner moves', async () => {
  const terminal = start('spin');
  const first = await terminal.waitFor('Waiting');
  await terminal.waitFor((screen) => screen !== first && still(screen) === '* Waiting');
});

test('a loop that never yields shows its progress, in far fewer frames than updates', async () => {
  const terminal = start('busy');
  await terminal.waitFor('Crunching ██████████░░░░░░░░░░ 50% 500000/1000000');
  terminal.open('one');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toBe('✓ Crunching');
  expect(terminal.raw().split('Crunching').length).toBeLessThan(1000);
});

test('a line is cut to the width, also after a resize, and its controls are spelled out', async () => {
  const terminal = start('spin --text "$TEXT"', {
    columns: 24,
    env: { TEXT: 'a\n\x1b[2J日本語のとても長い文章' },
  });
  await shows(terminal, '* a\\n\\u001b[2J日本語の…');
  terminal.resize(60);
  await shows(terminal, '* a\\n\\u001b[2J日本語のとても長い文章');
});

test('narrowing the window leaves no rest of several long lines', async () => {
  const terminal = start(`spin --count 3 --text ${'x'.repeat(60)}`);
  await shows(terminal, ...Array(3).fill(`* ${'x'.repeat(60)}`));
  terminal.resize(20);
  await shows(terminal, ...Array(3).fill(`* ${'x'.repeat(16)}…`));
});

test('more indicators than rows are counted, and none scrolls away', async () => {
  const terminal = start('spin --count 50', { rows: 4 });
  await shows(terminal, '* Waiting', '* Waiting', '… and 48 more');
  terminal.open('one');
  await terminal.exited();
  expect(terminal.scrollback()).toBe('shut down');
});

test.each([
  ['Ctrl+C', '', (terminal) => terminal.type(keys.ctrlC), 130, /^(error: cancelled\n)?shut down$/],
  ['process.exit', '--exit', (terminal) => terminal.open('one'), 7, /^$/],
  ['SIGKILL', '', (terminal) => terminal.signal('SIGKILL'), 137, /Waiting/],
])('the cursor is visible after %s', async (_, option, end, code, left) => {
  const terminal = start(`spin ${option}`);
  await terminal.waitFor('Waiting');
  end(terminal);
  expect(await terminal.exited()).toBe(code);
  expect(terminal.screen()).toMatch(left);
  expect(terminal.cursorVisible()).toBe(true);
});

test('withProgress makes way for prompts, before the action and within it', async () => {
  const terminal = start('deploy');
  await shows(terminal, '│', '◆  target', '│', '└');
  terminal.type('prod', keys.enter);
  await terminal.waitFor(/^│\n◇ {2}target\n│ {2}prod\n. Deploying 0:\d\d$/);
  terminal.open('one');
  await terminal.answer('Really?', 'y', keys.enter);
  await terminal.waitFor(/\nUploading █████░{15} 25% 1\/4 0:\d\d$/);
  terminal.open('two');
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toBe('│\n◇  target\n│  prod\n│\n◇  Really?\n│  Yes\n✓ At prod\nprod');
});

test.each([
  ['a file', 'busy 2> log', {}, (terminal) => terminal.read('log')],
  ['CI', 'busy', { CI: '1', NO_COLOR: '1' }, (terminal) => terminal.raw()],
  ['a dumb terminal', 'busy', { TERM: 'dumb' }, (terminal) => terminal.raw()],
])('%s gets the last line alone', async (_, line, env, written) => {
  const terminal = start(line, { env });
  terminal.open('one');
  expect(await terminal.exited()).toBe(0);
  expect(written(terminal)).toMatch(/^✓ Crunching\r?\n$/);
});
