import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { run } from '../../../tests/support/workspace.ts';
import { app, start } from './fixtures/start.ts';

const { enter, down, space, ctrlC, ctrlD } = keys;

async function answerAll(terminal) {
  await terminal.answer('◆  Project name', 'café', enter);
  await terminal.answer(/◆ {2}port\n│ {2}8080/, enter);
  await terminal.answer('◆  token', 'hunter2', enter);
  await terminal.answer('○ Yes / ● No', 'y', enter);
  await terminal.answer('● plain', down, enter);
  await terminal.answer('◻ lint', space, down, down, space, enter);
}

const answered = {
  name: 'café',
  port: 8080,
  token: 'hunter2',
  git: true,
  template: 'react',
  tools: ['lint', 'docs'],
};

test('asks each kind of question on stderr, so that stdout can go to a file', async () => {
  const terminal = start('init > out.json');
  await answerAll(terminal);
  expect(await terminal.exited()).toBe(0);
  expect(JSON.parse(terminal.read('out.json'))).toEqual(answered);
  expect(
    terminal
      .scrollback()
      .split('\n')
      .filter((line) => line !== '│'),
  ).toEqual([
    ...['◇  Project name', '│  café', '◇  port', '│  8080', '◇  token', '│  ▪▪▪▪▪▪▪'],
    ...['◇  Use git?', '│  Yes', '◇  template', '│  react', '◇  tools', '│  lint, docs'],
  ]);
  expect(terminal.raw()).not.toContain('hunter2');
  expect(terminal.cursorVisible()).toBe(true);
});

test('asks again after a wrong answer, which stays to be mended', async () => {
  const terminal = start('serve');
  await terminal.answer('◆  port', enter);
  await terminal.answer('It must not be empty', '80x', enter);
  await terminal.answer(/80x.*\n└ {2}It must be a.* (integer|number)/, keys.backspace, enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toBe('│\n◇  port\n│  80\nserving on 80\nshut down');
});

test('a refused secret is typed anew', async () => {
  const terminal = start('login');
  await terminal.answer('◆  user', 'zq', enter);
  await terminal.answer('3 letters or more', 'abcd', enter);
  await terminal.waitFor('4 letters');
  expect(terminal.raw()).not.toContain('zq');
});

test('an optional choice can be left out', async () => {
  const terminal = start('pick');
  await terminal.answer('● (none)', enter);
  await terminal.waitFor('size undefined');
});

describe.each(['serve', 'pick'])('giving up at the prompt of %s', (command) => {
  test.each([
    ['Ctrl+C', (terminal) => terminal.type(ctrlC), 130],
    ['the end of input', (terminal) => terminal.type(ctrlD), 130],
    ['SIGTERM', (terminal) => terminal.signal('SIGTERM'), 143],
  ])('by %s', async (_, giveUp, code) => {
    const terminal = start(command);
    await terminal.waitFor('└');
    expect(terminal.cursorVisible()).toBe(command === 'serve');
    giveUp(terminal);
    expect(await terminal.exited()).toBe(code);
    expect(terminal.screen()).toMatch(/\nshut down$/);
    expect(terminal.cursorVisible()).toBe(true);
  });
});

test('Ctrl+Z hands the shell a visible cursor', async () => {
  using terminal = openTerminal('sh', [
    '-mc',
    '"$0" "$1" pick; echo back; read x; kill -9 %1',
    process.execPath,
    app,
  ]);
  await terminal.waitFor('└');
  terminal.type('\x1a');
  await terminal.waitFor('back');
  expect(terminal.cursorVisible()).toBe(true);
  terminal.type(enter);
  await terminal.exited();
});

test('Ctrl+D within a text deletes a character', async () => {
  const terminal = start('serve');
  await terminal.answer('◆  port', '819', keys.left, ctrlD, enter);
  await terminal.waitFor('serving on 81\n');
});

test.each([
  ['with --no-interactive', 'serve --no-interactive', {}],
  ['in CI', 'serve', { CI: 'true' }],
  ['when stdin is no terminal', 'serve < /dev/null', {}],
])('asks nothing %s', async (_, line, env) => {
  const terminal = start(line, { env });
  expect(await terminal.exited()).toBe(2);
  expect(terminal.screen()).toMatch(/^error: --port is required/);
});

test('asks nothing when stderr is no terminal', async () => {
  const terminal = start('serve 2> log');
  expect(await terminal.exited()).toBe(2);
  expect(terminal.read('log')).toMatch(/^error: --port is required/);
});

test('--interactive asks in CI too, and --no-color holds for prompts', async () => {
  const terminal = start('serve --interactive --no-color', { env: { CI: 'true' } });
  await terminal.answer('◆  port', '1', enter);
  await terminal.waitFor('serving on 1');
  expect(terminal.raw()).not.toMatch(/\[3\dm/);
});

describe('--interactive with a pipe', () => {
  const piped = (command, input) =>
    run(process.execPath, [app, command, '--interactive'], { input });

  test('takes a line for each answer', async () => {
    const lines = ['café', '', 'hunter2', 'maybe', 'Y', 'vue', 'react', 'lint, docs'];
    const { code, stdout, stderr } = await piped('init', lines.join('\r\n'));
    expect([code, JSON.parse(stdout)]).toEqual([0, answered]);
    expect(stderr).toContain('port [8080]\ntoken\nUse git? (y, n)\n  It must be y or n\n');
    expect(stderr).toContain('It must be one of plain, react');
  });

  test('exits 130 when the input ends too soon', async () => {
    expect(await piped('serve', 'eighty\n')).toMatchObject({ code: 130, stdout: '' });
  });

  test('ends although the pipe stays open', async () => {
    const child = spawn(process.execPath, [app, 'serve', '--interactive']);
    child.stdin.write('80\nmore\n');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
