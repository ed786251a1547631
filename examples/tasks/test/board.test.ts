import { join } from 'node:path';
import { runCommand } from 'polyverb/testkit';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { olderNode } from '../../../tests/support/older-node.ts';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { root, run, scratch } from '../../../tests/support/workspace.ts';
import { program } from '../src/program.ts';
import { BUILDS, mainOf } from './builds.ts';

let main: string;

let folder: ReturnType<typeof scratch>;
let env: Record<string, string>;
const tasks = (line) => runCommand(program, line, { env });

beforeEach(async () => {
  folder = scratch();
  env = { HOME: folder.path, TASKS_FILE: join(folder.path, 'tasks.json') };
  await tasks('add "Buy milk" -p high');
  await tasks('add "Walk the dog"');
});
afterEach(() => folder.remove());

test('without a terminal the board is printed once', async () => {
  const { exitCode, stdout } = await tasks('board');
  expect(exitCode).toBe(0);
  expect(stdout.split('\n').slice(1, -2)).toEqual([
    '│ high (1)            normal (1)         low (0)             done (0)          │',
    '│   1 Buy milk          2 Walk the dog                                         │',
  ]);
});

test('only the board loads React', async () => {
  const listModules = join(root, 'packages/polyverb/test/fixtures/list-modules.js');
  const plain = await mainOf('plain');
  const loadedBy = async (word) =>
    (await run(process.execPath, ['--import', listModules, plain, word], { env })).stderr;
  const react = /node_modules\/(react|ink)\//;
  expect(await loadedBy('board')).toMatch(react);
  expect(await loadedBy('list')).not.toMatch(react);
  expect(await loadedBy('--help')).not.toMatch(react);
});

describe.each(BUILDS)('%s', (build) => {
  beforeAll(async () => {
    main = await mainOf(build);
  });

  test.each([40, 120])('at %i columns it follows the file and the keys', async (columns) => {
    using board = openTerminal(process.execPath, [main, 'board'], {
      columns,
      env,
      cwd: folder.path,
    });
    await board.waitFor('› 1 Buy milk');
    await tasks('add "Water the plants" -p low');
    await board.waitFor('3 Water the plants');
    board.type(keys.down);
    await board.waitFor('› 2 Walk the dog');
    board.type(keys.space);
    await board.waitFor('done (1)');
    board.type('q');
    expect(await board.exited()).toBe(0);
    expect(board.scrollback().match(/Buy milk/g)).toHaveLength(1);
    expect((await tasks('list')).stdout).not.toContain('Walk the dog');
  });

  test('a narrowed terminal keeps no rest of the wide board', async () => {
    using board = openTerminal(process.execPath, [main, 'board'], { columns: 120, rows: 40, env });
    await board.waitFor('q leaves');
    board.resize(40);
    const screen = await board.waitFor(/│ normal \(1\) +│[\s\S]*q leaves/);
    expect(screen.split('\n').slice(0, 2)).toEqual([
      `╭${'─'.repeat(38)}╮`,
      `│ ${'high (1)'.padEnd(37)}│`,
    ]);
    expect(board.scrollback().match(/Buy milk/g)).toHaveLength(1);
  });

  test.skipIf(!olderNode)(
    'on a Node before 22, if PATH has one, only the board fails',
    async () => {
      expect((await run(olderNode, [main, 'list'], { env })).stdout).toContain('Buy milk');
      const { code, stderr } = await run(olderNode, [main, 'board'], { env });
      expect(code).toBe(1);
      expect(stderr).toMatch(/^error: an Ink view needs Node 22 or later \(this is [\d.]+\)\n$/);
    },
  );
});
