import { expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { run } from '../../../tests/support/workspace.ts';
import { app, start } from './fixtures/start.ts';

const { enter, tab, up, down, backspace } = keys;

test('more than ten choices are filtered as you type', async () => {
  const terminal = start('kind select --count 30');
  await terminal.answer(/Type to filter\n│ {2}● item 1\n[^└]*… and 20 more/, 'zz', enter);
  await terminal.answer('No choice matches', backspace, backspace, 'EM 2');
  await terminal.answer(/● item 2\n│ {2}○ item 12\n/, down, enter);
  await terminal.waitFor('"item 12"');
});

test('ten choices are not, and scroll in a low window', async () => {
  const terminal = start('kind select --count 10', { rows: 8 });
  await terminal.answer(/^│\n◆ {2}value\n│ {2}● item 1\n/, 'k');
  await terminal.answer('● item 10', up, enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.scrollback()).toBe('│\n◇  value\n│  item 9\n"item 9"');
});

test('a path is completed, chosen from a list, and may start at home', async () => {
  const files = { 'source/my notes.txt': '', 'source/main.ts': '', 'sound.wav': '', '.hidden': '' };
  const terminal = start('kind path', { files });
  await terminal.answer(/│\n│ +sound.wav\n│ +source\/\n└/, 's', tab);
  await terminal.answer('│  sou\n', 'r', tab);
  await terminal.answer('main.ts', down, down, enter);
  await terminal.waitFor('"source/my notes.txt"');

  const atHome = start('kind path', { env: { HOME: '/nowhere' } });
  await atHome.answer('Tab completes', '~/new', enter);
  await atHome.waitFor('"/nowhere/new"');
});

test.each([
  ['Enter twice', [enter, enter]],
  ['Ctrl+D', [keys.ctrlD]],
])('a text of several lines is edited, and ends with %s', async (_, ending) => {
  const terminal = start('kind multiline');
  await terminal.answer(
    'Enter twice',
    'one',
    enter,
    `\x1b${enter}`,
    'two',
    up,
    up,
    '1',
    down,
    down,
  );
  await terminal.answer('│  1one\n│\n│  two', '\x05', ...ending);
  await terminal.waitFor(JSON.stringify('1one\n\ntwo'));
});

test('a pasted secret of several lines arrives whole and unseen', async () => {
  const terminal = start('login');
  await terminal.answer('◆  user', '\x1b[200~zq\r\tzq\r\x1b[201~', enter);
  await terminal.waitFor('7 letters');
  expect(terminal.raw()).not.toContain('zq');
});

test('a dumb terminal does not show a secret', async () => {
  const terminal = start('login', { env: { TERM: 'dumb' } });
  await terminal.answer('user', 'zqzq', enter);
  await terminal.waitFor('4 letters');
  expect(terminal.raw()).not.toContain('zq');
});

test.each(['a\nb\n\nc\n', 'a\nb'])(
  'a pipe gives lines up to an empty one or its end',
  async (input) => {
    const ran = await run(process.execPath, [app, 'kind', 'multiline', '--interactive'], { input });
    expect(ran).toMatchObject({ code: 0, stdout: '"a\\nb"\n' });
  },
);

test("Linux's own console gets marks that its font has", async () => {
  const env = { TERM: 'linux' };
  const select = start('kind select --count 2', { env });
  await select.answer('|\n*  value\n|  > item 1\n|    item 2\n-', enter);
  await select.waitFor('|\no  value\n|  item 1\n');
  const password = start('kind password', { env });
  await password.answer('*  value', 'abc');
  await password.waitFor('|  ***\n');
});
