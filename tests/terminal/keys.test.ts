import { expect, test } from 'vitest';
import { keys } from '../support/terminal.ts';
import { openGate, start } from './holders.ts';

const { enter, backspace } = keys;
const PEM = '-----BEGIN KEY-----\n\tabc\n\n-----END KEY-----\n';

test.each([
  ['Ctrl+C', 'xterm', keys.ctrlC],
  ['Escape', 'xterm', keys.escape],
  ['Ctrl+C', 'dumb', keys.ctrlC],
])('%s during a check ends the run at once (%s)', async (_, TERM, key) => {
  const terminal = start('app checked', { env: { TERM } });
  await terminal.waitFor('name');
  terminal.type('good', enter);
  await terminal.waitFor(TERM === 'dumb' ? () => terminal.raw().includes('good\r\n') : 'Checking…');
  terminal.type(key);
  expect(await terminal.exited()).toBe(130);
  expect(terminal.scrollback()).toBe(TERM === 'dumb' ? 'name\ngood' : '│\n■  name');
});

test('what was typed before a question does not answer it, nor does a word with a y', async () => {
  const terminal = start('app wipe');
  await terminal.waitFor('Working');
  terminal.type('y', enter, 'history');
  // The keys are not shown, so the frames that follow are the sign that they have arrived.
  const { length } = terminal.raw();
  await terminal.waitFor(() => terminal.raw().slice(length).split('Working').length > 3);
  openGate(terminal);
  await terminal.waitFor(/^│\n◆ {2}Delete them all\?\n│ {2}○ Yes \/ ● No\n└$/);
  terminal.type('history', enter);
  await terminal.waitFor('It must be y or n');
  terminal.type(enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toBe('│\n◇  Delete them all?\n│  No\nkept');
});

test('no letter of "yes" reaches the shell', async () => {
  const terminal = start('touch gate; app wipe; read rest; echo "[$rest]"');
  await terminal.waitFor('● No');
  terminal.type('y');
  await terminal.waitFor('Press Enter');
  terminal.type('es', enter);
  await terminal.waitFor('DELETED');
  terminal.type('next', enter);
  await terminal.waitFor('[next]');
});

test.each([
  ['marked', 'xterm', `\x1b[200~${PEM.replaceAll('\n', '\r')}\x1b[201~`],
  ['unmarked', 'xterm', PEM.replaceAll('\n', '\r\n')],
  ['unmarked', 'dumb', PEM],
])(
  'a paste of several lines waits for Enter, and arrives whole (%s, %s)',
  async (_, TERM, sent) => {
    const terminal = start('app prompt', { env: { TERM } });
    await terminal.waitFor('Name?');
    terminal.type(sent);
    await terminal.waitFor('END KEY');
    terminal.type(enter);
    await terminal.waitFor(JSON.stringify(PEM));
  },
);

test('a dumb terminal gets no escape codes, and Backspace deletes', async () => {
  const terminal = start('app prompt', { env: { TERM: 'dumb' } });
  await terminal.waitFor('Name?');
  terminal.type('abx', backspace, 'y\b', 'c', enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toBe('Name?\nabc\n"abc"');
  expect(terminal.raw()).not.toContain('\x1b');
});

test('the cursor steps over a whole emoji', async () => {
  const terminal = start('app prompt');
  await terminal.waitFor('Name?');
  terminal.type('a👩‍👩‍👧b', keys.left, keys.left, 'c');
  await terminal.waitFor('ac');
  terminal.type(enter);
  await terminal.exited();
  expect(terminal.raw()).toContain('"ac👩‍👩‍👧b"');
  expect(terminal.raw()).not.toContain('\uFFFD');
});

test.each([
  ['app prompt < /dev/null', {}, 'Run it in a terminal, or add --interactive'],
  ['app prompt', { CI: '1' }, 'Nothing is asked where CI is set'],
  ['app prompt --no-interactive', {}, 'Run it without --no-interactive'],
])('the hint names the cause: %s %o', async (line, env, hint) => {
  const terminal = start(line, { env });
  expect(await terminal.exited()).toBe(2);
  expect(terminal.screen()).toContain(hint);
  expect(terminal.screen().includes('--no-interactive')).toBe(line.includes('--no-interactive'));
});
