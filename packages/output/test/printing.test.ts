import { ActionError, createProgram, ValidationError } from '@polyverb/core';
import { withNode } from '@polyverb/node';
import { withOutput } from '@polyverb/output';
import { withParser } from '@polyverb/parser';
import { withSchemas } from '@polyverb/schema';
import { runCommand } from '@polyverb/testkit';
import { expect, test } from 'vitest';

const base = createProgram('app')
  .extend(withSchemas())
  .extend(withParser())
  .extend(withNode())
  .extend(withOutput());
const print = (action, line = '', options = {}) => runCommand(base.action(action), line, options);
const fail = (error) => () => Promise.reject(error);
const rows = [
  { id: 1, title: '日本語', done: true },
  { id: 10, title: 'a\x1b\n' },
];

test.each([
  ['a\tb', '', 'a\tb\n'],
  [undefined, '', ''],
  [[], '', ''],
  [[1n, new Date(0)], '', '1\n1970-01-01T00:00:00.000Z\n'],
  [{ a: { b: [1, 2] }, c: 'x' }, '', 'a:\n  b:\n    - 1\n    - 2\nc: x\n'],
  [rows, '', 'id  title      done\n 1  日本語     true\n10  a\\u001b\\n\n'],
  [new Map([['k', { a: 'x' }]]).values(), '', 'a\nx\n'],
  [{ keys: ['a'].keys() }, '--format yaml', 'keys:\n  - 0\n'],
  [['a', 'b'].values(), '--format jsonl', '"a"\n"b"\n'],
  [undefined, '--json', 'null\n'],
  [Buffer.from('hi'), '--json', '"aGk="\n'],
  [[1, { a: 2n }], '--format jsonl', '1\n{"a":"2"}\n'],
  [{ a: 'no' }, '--format yaml', 'a: "no"\n'],
  [[{ a: 'x' }], '--color', '\x1b[1ma\x1b[22m\nx\n'],
  [[{ a: 'x' }], '--color=never', 'a\nx\n'],
])('%o with "%s"', async (result, line, stdout) => {
  expect(await print(() => result, line)).toMatchObject({ stdout, stderr: '', exitCode: 0 });
});

test('an unexpected error shows the causes that its message leaves out', async () => {
  const cause = new AggregateError([new Error('refused by ::1'), new Error('fetch')]);
  const { stderr } = await print(fail(new TypeError('fetch failed', { cause })));
  expect(stderr).toBe('error: fetch failed\n  Caused by: refused by ::1\n');
});

test('a table is cut for a terminal only', async () => {
  const wide = () => [{ id: 1, text: '日本語'.repeat(5) }];
  expect((await print(wide, '--no-color', { isTTY: true, columns: 12 })).stdout).toBe(
    'id  text\n 1  日本語…\n',
  );
  expect((await print(wide, '', { columns: 12 })).stdout).toContain('日本語'.repeat(5));
});

test('--json keeps stdout for one value', async () => {
  const noisy =
    (result) =>
    (_, { out }) => {
      console.log('a');
      out.log('b');
      out.table([{ x: 1, y: 2 }], [{ key: 'x' }]);
      return result;
    };
  expect(await print(noisy(7), '--json')).toMatchObject({
    stdout: '7\n',
    stderr: 'a\nb\n[{"x":1}]\n',
  });
  expect(JSON.parse((await print(noisy(undefined), '--json')).stdout)).toEqual([{ x: 1 }]);
});

test.each([
  ['', 'a="x y"\n', 'error: broke\n'],
  ['--format table', 'a\nx y\n', 'error: broke\n'],
  ['--json', '[\n  {"a":"x y"}\n]\n', '{"error":{'],
  ['--format yaml', '- a: x y\n', '"message":"broke"'],
])('a stream that fails midway, with "%s"', async (line, stdout, stderr) => {
  const run = await print(async function* () {
    yield { a: 'x y' };
    throw new ActionError('broke');
  }, line);
  expect(run).toMatchObject({ stdout, stderr: expect.stringContaining(stderr), exitCode: 1 });
});

test('a result that cannot be printed is an error', async () => {
  const loop = {};
  loop.self = loop;
  for (const result of [loop, Uint8Array.of(255)]) {
    expect(await print(() => result)).toMatchObject({
      stdout: '',
      exitCode: 1,
      error: { code: 'invalid_result' },
    });
  }
});

test('each issue gets a line, with its suggestions', async () => {
  const error = new ValidationError([
    { path: [], kind: 'invalid', message: 'a', suggestions: ['Try b.'] },
    { path: [], kind: 'missing', message: 'c\x07' },
  ]);
  expect((await print(fail(error))).stderr).toBe('error: a\n  Try b.\nerror: c\\u0007\n');
});

test('stacks are shown under DEBUG only', async () => {
  const action = fail(new Error('outer', { cause: new Error('inner') }));
  expect((await print(action)).stderr).toBe('error: outer\n  Caused by: inner\n');
  expect((await print(action, '', { env: { DEBUG: '1' } })).stderr).toMatch(
    / at .*Caused by: Error: inner/s,
  );
});
