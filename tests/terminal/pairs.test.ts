import { describe, expect, test } from 'vitest';
import { keys } from '../support/terminal.ts';
import { HOLDERS, start, useAll } from './holders.ts';

const names = Object.keys(HOLDERS);

async function expectEnd(terminal, lines, code = 0) {
  expect(await terminal.exited()).toBe(code);
  expect(terminal.scrollback()).toBe(lines.join('\n'));
  expect(terminal.cursorVisible()).toBe(true);
}

test.each(names.flatMap((first) => names.map((second) => [first, second])))(
  'a %s hands the terminal to a %s',
  async (...pair) => {
    const terminal = start(`app steps ${pair.join(' ')}`);
    await expectEnd(terminal, await useAll(terminal, pair));
  },
);

test.each(names)('an indicator makes way for a %s within it', async (name) => {
  const terminal = start(`app spinning ${name}`);
  await expectEnd(terminal, [...(await useAll(terminal, [name])), '✓ Outer done']);
});

test.each(['prompt', 'view', 'indicator'])(
  'a %s in the REPL gets keys, and Ctrl+C',
  async (name) => {
    const terminal = start('app session');
    await terminal.waitFor(/app>$/);
    terminal.type(name, keys.enter);
    const left = await useAll(terminal, [name]);
    await terminal.waitFor(/app>$/);
    expect(terminal.scrollback()).toBe([`app> ${name}`, ...left, 'app>'].join('\n'));
    terminal.type(name, keys.enter);
    await terminal.waitFor(HOLDERS[name].shows);
    terminal.type(keys.ctrlC);
    await useAll(terminal, ['session']);
    expect(await terminal.exited()).toBe(0);
    expect(terminal.scrollback()).not.toMatch(/Working|◆|not restored/);
  },
);

test('an Ink app that the action renders by itself gets keys after a prompt', async () => {
  const terminal = start('app own-ink');
  await useAll(terminal, ['prompt']);
  await terminal.waitFor('press a key');
  terminal.type('x');
  await terminal.waitFor('pressed x');
});

describe('a view', () => {
  test('steps aside for its own question, indicator, log and child process', async () => {
    const terminal = start('app view');
    await terminal.waitFor('view has nothing');
    terminal.type('?');
    await useAll(terminal, ['prompt']);
    await terminal.waitFor(/view has Ada$/);
    for (const [key, ending] of [
      ['s', /✓ Worked\nview has Ada$/],
      ['l', /logged\nview has Ada$/],
      ['e', /logged\nchild\?$/],
      ['hi\r', /got hi\nview has Ada$/],
      ['q', ''],
    ]) {
      terminal.type(key);
      await terminal.waitFor(ending);
    }
    const child = ['child?', 'hi', 'got hi'];
    await expectEnd(terminal, [
      '│',
      '◇  Name?',
      '│  Ada',
      '✓ Worked',
      'logged',
      ...child,
      'view has Ada',
    ]);
  });

  test('that wants keys where none can come leaves its frame', async () => {
    await expectEnd(start('app view < /dev/null'), ['view has nothing']);
  });
});

test('an indicator makes way for a wrapped program, which shows what is typed', async () => {
  const terminal = start('app spinning-wrapped');
  await terminal.waitFor('child?');
  terminal.type('Ada', keys.enter);
  await expectEnd(terminal, ['child?', 'Ada', 'got Ada', '✓ Outer done']);
});
