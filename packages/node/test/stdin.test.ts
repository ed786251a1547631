import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { runCommand } from '@polyverb/testkit';
import { createProgram, field } from 'polyverb';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { run } from '../../../tests/support/workspace.ts';

const taking = (schema) =>
  createProgram('app')
    .arguments({ data: schema }, { stdin: 'data', positional: ['data'] })
    .action(async ({ data }) => {
      if (!data?.[Symbol.asyncIterator]) return { data };
      const items = [];
      for await (const item of data) items.push(item);
      return { data: items };
    });
const piping = (schema, stdin, line = '') => runCommand(taking(schema), line, { stdin });

async function* bytewise(bytes) {
  for (const byte of bytes) yield Uint8Array.of(byte);
}

test.each([
  ['a string gets all of it', field.string(), ' a\r\nb\n', ' a\r\nb\n'],
  ['an array gets its lines', field.array(field.string()), 'a,b\r\n\n[c]\n', ['a,b', '', '[c]']],
  ['numbers skip blank lines', field.array(field.number()), '1\n\n 2', [1, 2]],
  ['a number is trimmed', field.number(), ' 42\n', 42],
  ['an object is JSON', z.object({ n: z.number() }), '{"n":1}\n', { n: 1 }],
  [
    'objects are JSON Lines',
    z.array(z.object({ n: z.number() })),
    '{"n":1}\n{"n":2}',
    [{ n: 1 }, { n: 2 }],
  ],
  ['or one JSON array', z.array(z.object({ n: z.number() })), '[\n{"n":1}\n]\n', [{ n: 1 }]],
  ['a record is pairs', z.record(z.string(), z.number()), 'a=1\nb=2\n', { a: 1, b: 2 }],
  ['a stream gets lines', field.stream(), 'a\r\n\nb', ['a', '', 'b']],
  [
    'a stream of objects',
    field.stream(z.object({ n: z.number() })),
    '{"n":1}\n\n{"n":2}\n',
    [{ n: 1 }, { n: 2 }],
  ],
  ['empty input is no value', field.string().default('none'), '', 'none'],
  ['for a stream too', field.stream().optional(), '', undefined],
])('%s', async (_, schema, stdin, data) => {
  expect((await piping(schema, stdin)).result).toEqual({ data });
  expect((await piping(schema, bytewise(Buffer.from(stdin)))).result).toEqual({ data });
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFFé😀\r\nx')],
  ['UTF-16', Buffer.from('\uFEFFé😀\r\nx', 'utf16le')],
])('reads %s, however it is cut', async (_, bytes) => {
  expect((await piping(field.stream(), bytewise(bytes))).result.data).toEqual(['é😀', 'x']);
});

test('other bytes are refused, not garbled', async () => {
  const { exitCode, stderr } = await piping(
    field.string(),
    bytewise(Buffer.from('café au lait', 'latin1')),
  );
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('not UTF-8')]);
});

test('a bad line fails with its number', async () => {
  const schema = field.stream(z.object({ n: z.number() }));
  for (const bad of ['{"n":"x"}', '{oops']) {
    const { exitCode, stderr } = await piping(schema, `{"n":1}\n\n${bad}\n`);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('line 3')]);
  }
});

test('a value wins over stdin, and a dash asks for it', async () => {
  expect((await piping(field.string(), 'piped', 'typed')).result.data).toBe('typed');
  expect((await piping(field.string(), 'piped', '-')).result.data).toBe('piped');
  expect((await piping(field.array(field.string()), 'a\nb', '-')).result.data).toEqual(['a', 'b']);
});

test('errors say that the value was piped, or can be', async () => {
  expect((await piping(field.number(), 'x')).stderr).toContain('(got "x", from stdin)');
  expect((await piping(field.number(), '')).stderr).toContain('<data> is required (or pipe it in)');
});

test('a terminal is not read, and remote callers get no stdin', async () => {
  const program = taking(field.string().optional());
  const terminal = Object.assign(bytewise([97]), { isTTY: true });
  expect((await runCommand(program, '', { stdin: terminal })).result).toEqual({});
  expect(
    (await program.runtime({ stdin: 'x' }).invoke('', {}, { surface: 'http' })).result,
  ).toEqual({});
});

test('the limit holds for what is buffered, and for one line of a stream', async () => {
  const limited = (schema, stdin) =>
    runCommand(taking(schema).runtime({ maxStdinBytes: 4 }), '', { stdin });
  expect((await limited(field.string(), 'ééé')).stderr).toContain('maxStdinBytes');
  expect((await limited(field.stream(), 'abc\nabc\nabc\n')).exitCode).toBe(0);
  expect((await limited(field.stream(), 'abcdefgh')).error.code).toBe('limit');
});

describe('in a real process', () => {
  const fixture = fileURLToPath(new URL('fixtures/piped.js', import.meta.url));

  test('a slow pipe is waited for', async () => {
    const script = `(sleep 1; printf a; sleep 0.2; printf b) | "$0" "$1" text`;
    expect(await run('sh', ['-c', script, process.execPath, fixture])).toMatchObject({
      code: 0,
      stdout: 'AB\n',
    });
  });

  test.each([
    ['first', 'one\n'],
    ['unread', 'done\n'],
    ['plain', 'done\n'],
    ['text --text x', 'X\n'],
  ])('"%s" ends while the pipe is still open', async (line, expected) => {
    const child = spawn(process.execPath, [fixture, ...line.split(' ')]);
    child.stdin.on('error', () => {}).write('one\n');
    const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect([code, stdout]).toEqual([0, expected]);
  });

  test('a command that declares no stdin leaves it for the next', async () => {
    const { stdout } = await run('sh', ['-c', '"$0" "$1" plain; cat', process.execPath, fixture], {
      input: 'kept',
    });
    expect(stdout).toBe('done\nkept');
  });
});
