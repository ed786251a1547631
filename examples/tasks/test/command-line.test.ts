import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { program } from '../src/program.ts';
import { BUILDS, mainOf } from './builds.ts';

let main: string;
let folder: ReturnType<typeof scratch>;
beforeEach(() => {
  folder = scratch();
});
afterEach(() => folder.remove());

const tasks = (...argv) =>
  run(process.execPath, [main, ...argv], {
    cwd: folder.path,
    env: { HOME: folder.path, TMPDIR: folder.path },
  });
const json = async (...argv) => JSON.parse((await tasks(...argv, '--json')).stdout);

test('the definition has no mistake', async () => {
  expect(await program.check()).toEqual([]);
});

describe.each(BUILDS)('%s', (build) => {
  beforeAll(async () => {
    main = await mainOf(build);
  });

  test('a script adds from a file, queries the list, and clears it with --yes', async () => {
    writeFileSync(join(folder.path, 'task.yaml'), 'title: Milk\ntags: [shop]\n');
    await tasks('add', '--input', 'task.yaml');
    await tasks('done', '1');
    expect((await tasks('list', '--all', '--jq', '.[].tags[0]')).stdout).toBe('shop\n');
    expect((await tasks('clear')).stderr).toContain('Remove 1 finished task?');
    expect(await json('clear', '--yes')).toMatchObject([{ title: 'Milk' }]);
  });

  test('tasks are added, tagged, finished and removed, from one process to the next', async () => {
    await tasks('add', 'Buy milk', '-p', 'high');
    await tasks('a', '007');
    await tasks('tag', 'add', '2', 'work', 'soon');
    expect((await tasks('list')).stdout.split('\n')).toEqual([
      'id  title     priority  done   tags',
      ' 1  Buy milk  high      false',
      ' 2  007       normal    false  work, soon',
      '',
    ]);
    await tasks('done', '1');
    expect(await json('list')).toMatchObject([{ id: 2 }]);
    expect(await json('tag', 'list')).toEqual([
      { tag: 'soon', tasks: 1 },
      { tag: 'work', tasks: 1 },
    ]);
    await tasks('remove', '2');
    expect(await json('list', '--all')).toMatchObject([{ id: 1, done: true }]);
    expect(await json('add', 'Next')).toMatchObject({ id: 3 });
  });

  test('a usage mistake exits with 2, and a failure with 1', async () => {
    expect(await tasks('add', 'x', '-p', 'hihg')).toEqual({
      code: 2,
      stdout: '',
      stderr: `error: --priority must be one of low, normal, high (got "hihg")
  Did you mean "high"?

Usage: tasks add <title> [options]
Run "tasks add --help" for more.
`,
    });
    expect(await tasks('done', '9')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('there is no task 9'),
    });
  });

  test('a damaged list is reported, and left as it is', async () => {
    const file = join(folder.path, '.task-list.json');
    writeFileSync(file, '{ oops');
    expect((await tasks('add', 'x')).stderr).toContain('cannot be read as a task list');
    expect(readFileSync(file, 'utf8')).toBe('{ oops');
  });

  test('tasks that are added at once are all kept', async () => {
    await Promise.all(Array.from({ length: 8 }, (_, n) => tasks('add', `task ${n}`)));
    expect(new Set((await json('list')).map(({ title }) => title)).size).toBe(8);
  });

  test('Tab offers the tasks by number, and a command has a man page', async () => {
    await tasks('add', 'Buy milk');
    const { stdout } = await tasks('--__complete=fish', '--line=tasks done ');
    expect(stdout).toBe('\u00001\tBuy milk\u0000');
    expect((await tasks('man', 'add')).stdout).toMatch(/^\.TH "TASKS\\-ADD"/);
  });
});
