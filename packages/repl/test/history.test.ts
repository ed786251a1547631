import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keys } from '../../../tests/support/terminal.ts';
import { appendEntry, readEntries } from '../src/history/file.ts';
import { defaultHistoryFile } from '../src/history/location.ts';
import { folder, openRepl } from './session.ts';

const stored = readFileSync(join(import.meta.dirname, 'fixtures/stored/history-v1.jsonl'), 'utf8');
const ENTRIES = ['db seed', 'echo "two\nlines"', 'echo 日本語 🎉'];
const fileWith = (content) => join(folder({ history: content }), 'history');

test('the built-in keeps lines for the next session, for the user alone, and no secret', async () => {
  const home = folder();
  const first = await openRepl({ home });
  await first.enter('echo kept', '[kept]');
  await first.enter('login --token hunter2', '7 characters');
  await first.enter(keys.up, '[kept]');
  await first.enter(' echo private', '[private]');
  for (const slip of ['login --tokn hunter2', 'login hunter2', 'logni --token hunter2']) {
    first.type(slip, keys.enter);
    await first.waitFor(new RegExp(`${slip}\nerror:[^]*\napp>$`));
  }
  // A line that may hold a secret can be mended at once, and is then forgotten.
  await first.enter(`${keys.up}\x01${'\x1b[3~'.repeat(5)}login`, '7 characters');
  await first.enter('.history', 'app> .history\n1  echo kept');

  const file = join(home, '.local/state/app/history.jsonl');
  expect(await readEntries(file)).toEqual(['echo kept', '.history']);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(statSync(join(file, '..')).mode & 0o777).toBe(0o700);
  const second = await openRepl({ home });
  await second.enter(keys.up + keys.up, '[kept]');
});

test('a file of version 1 opens whole, and is only added to', async () => {
  const historyFile = fileWith(stored);
  expect(await readEntries(historyFile)).toEqual(ENTRIES);
  const repl = await openRepl({ options: { historyFile, history: ['unsaved'] } });
  await repl.enter(keys.up + keys.up, '[two\nlines]');
  expect(readFileSync(historyFile, 'utf8')).toBe(`${stored}${JSON.stringify(ENTRIES[1])}\n`);
});

test.each([
  ['of a newer format (2)', stored.replace('"version":1', '"version":2')],
  ['not a history file', 'my notes\n'],
])('a file that is %s is left alone, with one warning', async (reason, content) => {
  const historyFile = fileWith(content);
  const repl = await openRepl({ options: { historyFile }, columns: 200 });
  await repl.enter('echo a', '[a]');
  expect(repl.screen().match(/^warning.*/gm)).toEqual([
    `warning: history is not saved: ${historyFile} is ${reason}`,
  ]);
  expect(readFileSync(historyFile, 'utf8')).toBe(content);
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${stored.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${stored}`, 'utf16le')],
  ['a row that was cut short', `${stored}"echo cu`],
])('a file with %s loses no entry', async (_, content) => {
  const file = fileWith(content);
  await appendEntry(file, 'new');
  expect(await readEntries(file)).toEqual([...ENTRIES, 'new']);
});

test("sessions that write at once keep each other's lines, up to the newest 1,000", async () => {
  const old = Array.from({ length: 1000 }, (_, at) => `old ${at}`);
  const file = fileWith(stored + old.map((line) => `"${line}"\n`).join(''));
  await Promise.all(['a', 'b', 'c'].map((line) => appendEntry(file, line)));
  const entries = await readEntries(file);
  expect(entries.slice(0, -3)).toEqual(old.slice(3));
  expect(entries.slice(-3).sort()).toEqual(['a', 'b', 'c']);
});

test('the file is in the state folder, whatever the program is called', () => {
  const env = { HOME: '/home/a', XDG_STATE_HOME: '/state' };
  expect(defaultHistoryFile('app', env)).toBe('/state/app/history.jsonl');
  expect(defaultHistoryFile('../x', env)).toBe('/state/__x/history.jsonl');
  expect(defaultHistoryFile('app', {})).toBeUndefined();
});
