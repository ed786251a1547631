import { expect, test } from 'vitest';
import { keys, openTerminal } from './terminal.ts';

const shell = (script, options?) => openTerminal('sh', ['-c', script], options);

test('renders what is typed and written, and gives the exit code', async () => {
  using terminal = shell('printf "name? "; read name; printf "wrong\\r\\033[Khi $name\\n"; exit 3');
  await terminal.waitFor('name?');
  terminal.type('Ada', keys.enter);
  expect(await terminal.exited()).toBe(3);
  expect(terminal.screen()).toBe('name? Ada\nhi Ada');
});

test('keeps what scrolled off, and follows the cursor and the size', async () => {
  using terminal = shell('seq 5; printf "\\033[?25lready"; read line; stty size', { rows: 3 });
  expect(await terminal.waitFor(/ready/)).toBe('4\n5\nready');
  expect(terminal.scrollback()).toBe('1\n2\n3\n4\n5\nready');
  expect(terminal.cursorVisible()).toBe(false);
  terminal.resize(40, 10);
  terminal.type(keys.enter);
  await terminal.waitFor('10 40');
});

test('a wait that can no longer end fails with the screen', async () => {
  using terminal = shell('echo bye');
  await expect(terminal.waitFor('hello')).rejects.toThrow(/exited with 0 .* hello.*\nbye/);
});
