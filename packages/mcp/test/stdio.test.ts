import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { mcp } from '@polyverb/mcp';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { connect, fixture, LEGACY, overStdio, texts } from './support.ts';

const words = [fixture('main.js'), 'mcp', 'stdio'];

const call = (id, name, input) =>
  `${JSON.stringify({ method: 'tools/call', params: { name, arguments: input, _meta: { progressToken: id } }, jsonrpc: '2.0', id })}\n`;

const messagesIn = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('nothing but protocol reaches stdout, and the server exits when its input ends', async () => {
  const { code, stdout, stderr } = await run(process.execPath, words, { input: call(1, 'noisy') });
  expect(messagesIn(stdout).map(({ result }) => texts(result))).toEqual([['result', 'logged']]);
  expect([code, stderr]).toEqual([0, 'written']);
});

test('an answer that is larger than a pipe is whole when the server exits', async () => {
  const text = 'a'.repeat(2 ** 20);
  const { stdout } = await run(process.execPath, words, { input: call(1, 'echo', { text }) });
  expect(messagesIn(stdout)[0].result.structuredContent.text.length).toBe(text.length);
});

test('it exits even if an action ignores its signal and keeps a timer', async () => {
  const { code, stderr } = await run(process.execPath, words, { input: call(1, 'linger') });
  expect([code, stderr]).toEqual([0, '']);
});

test('it exits when the client stops listening', async () => {
  const child = spawn(process.execPath, words, { stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdout.destroy();
  child.stdin.write(call(1, 'pid'));
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a line that cannot be taken is answered, and the next one is served', async () => {
  const deep = JSON.parse(`${'['.repeat(100)}${']'.repeat(100)}`);
  const long = 'é'.repeat(100_000);
  const input = [
    'nonsense\n\r\n',
    '{"id":2,"method":7}\n',
    call(3, 'echo', { text: 'a'.repeat(5 * 2 ** 20) }),
    call('four', 'echo', { db: deep }),
    call(5, 'echo', JSON.stringify({ text: long })).trimEnd(),
  ].join('');
  const replies = messagesIn((await run(process.execPath, words, { input })).stdout);
  expect(replies.slice(0, 4).map(({ id, error }) => [id, error.code, error.message])).toEqual([
    [undefined, -32700, expect.stringContaining('not valid JSON')],
    [2, -32600, 'this is no JSON-RPC message'],
    [3, -32600, expect.stringMatching(/4 MiB\n.*maxRequestBytes/)],
    ['four', -32600, expect.stringMatching(/100 levels\n.*maxRequestDepth/)],
  ]);
  expect(replies[4].result.structuredContent.text).toBe(long);
});

test('SIGTERM lets a running call finish', async () => {
  const child = spawn(process.execPath, words);
  child.stdin.write(call(1, 'drain'));
  let stdout = '';
  child.stdout.on('data', (text) => (stdout += text));
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([143, null]);
  expect(texts(messagesIn(stdout).at(-1).result)).toEqual(['finished']);
});

test('the printed settings start the server from any folder, as an option where need be', async () => {
  using elsewhere = scratch();
  const printed = await run(
    process.execPath,
    ['--import=./app.js', 'greet.js', '--mcp', 'config'],
    {
      cwd: dirname(fixture('greet.js')),
    },
  );
  const { command, args } = JSON.parse(printed.stdout).mcpServers.greet;
  expect(args).toEqual([`--import=${fixture('app.js')}`, fixture('greet.js'), '--mcp', 'stdio']);
  const client = await connect(overStdio(args, { command, cwd: elsewhere.path }), {
    revision: LEGACY,
  });
  // The greeting is from the context that cli() was given.
  expect(texts(await client.call('greet', { name: 'Ada' }))).toEqual(['Hello, Ada!']);
  await client.close();
});

test('options that cannot work are named', async () => {
  const program = createProgram('app');
  await expect(mcp(program, { transport: 'sse' })).rejects.toThrow('must be "http" or "stdio"');
  await expect(mcp(program, { transport: 'stdio', context: () => ({}) })).rejects.toThrow(
    'no request',
  );
});
