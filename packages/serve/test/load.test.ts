import { mcp } from '@polyverb/mcp';
import { createProgram, field } from 'polyverb';
import { expect, test, vi } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { connect, overHttp } from '../../mcp/test/support.ts';
import { listening, mounted, posting } from './support.ts';

const runtime = { error() {} };

function gated() {
  const gate = Promise.withResolvers();
  const began = vi.fn();
  const program = createProgram('app')
    .command('wait', (c) => c.action(() => began() ?? gate.promise))
    .command('tail', (c) =>
      c.action(async function* (_, { signal }) {
        yield 1;
        await new Promise((resolve) => signal.addEventListener('abort', resolve));
      }),
    )
    .command('crash', (c) => c.action(() => Promise.reject(new Error('oops'))))
    .command('get', (c) =>
      c
        .configure({ http: { method: 'GET', path: '/users/{name}' } })
        .arguments({ name: field.string() })
        .action(({ name }) => name),
    );
  return { program, began, open: gate.resolve };
}

test('past maxConcurrent comes 503, except for /_health, until a place is free', async () => {
  const { program, began, open } = gated();
  await using server = await listening(program, { maxConcurrent: 2, runtime });
  const waiting = [fetch(`${server.url}/wait`), fetch(`${server.url}/wait`)];
  await vi.waitFor(() => expect(began).toHaveBeenCalledTimes(2), 10_000);
  const refused = await fetch(`${server.url}/users/a`);
  expect([
    refused.status,
    refused.headers.get('retry-after'),
    (await refused.json()).error,
  ]).toEqual([503, '1', 'overloaded']);
  expect((await fetch(`${server.url}/_health`)).status).toBe(200);
  open('done');
  await Promise.all(waiting);
  for (let round = 0; round < 3; round++)
    expect((await fetch(`${server.url}/crash`)).status).toBe(500);
  expect((await fetch(`${server.url}/users/a`)).status).toBe(200);
});

test.each(['listening', 'mounted'])(
  '%s, a stream keeps its place until its reader leaves',
  async (how) => {
    const { program } = gated();
    await using server = await listening(program, { maxConcurrent: 1, runtime });
    const get =
      how === 'mounted'
        ? mounted(program, { maxConcurrent: 1 }).fetch
        : (path) => fetch(server.url + path);
    const stream = await get('/tail');
    expect((await get('/users/a')).status).toBe(503);
    await stream.body.cancel();
    await vi.waitFor(
      async () => expect((await (await get('/users/a')).json()).result).toBe('a'),
      10_000,
    );
  },
);

test.each([
  [undefined, 'timeout=65'],
  [120_000, 'timeout=120'],
])('keepAliveTimeout %s keeps a connection for %s', async (keepAliveTimeout, header) => {
  await using server = await listening(gated().program, { keepAliveTimeout });
  expect((await fetch(`${server.url}/_health`)).headers.get('keep-alive')).toBe(header);
});

test.each([{ maxConcurrent: 0 }, { maxConcurrent: '5' }, { keepAliveTimeout: '65s' }])(
  '%j is refused',
  async (options) => {
    const signal = new AbortController().signal;
    await expect(gated().program.serve({ port: 0, signal, ...options })).rejects.toThrow(
      Object.keys(options)[0],
    );
  },
);

test('the access log has a line for each call, with its id and without its values', async () => {
  const lines = [];
  await using server = await listening(gated().program, {
    accessLog: true,
    runtime: { error: (text) => lines.push(text) },
  });
  const first = await fetch(`${server.url}/users/hunter2`);
  await fetch(`${server.url}/get`, posting({ hunter2: 1 }, { 'x-request-id': 'lb-1' }));
  await fetch(`${server.url}/hunter2`, { headers: { 'x-request-id': '"bad id"' } });
  const { id } = await (await fetch(`${server.url}/crash`)).json();
  const entries = () =>
    lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  await vi.waitFor(() => expect(entries()).toHaveLength(4), 10_000);
  const common = {
    time: expect.any(String),
    requestId: expect.stringMatching(/^[\da-f-]{36}$/),
    method: 'GET',
    ms: expect.any(Number),
  };
  expect(entries()).toEqual([
    { ...common, requestId: first.headers.get('x-request-id'), command: 'get', status: 200 },
    {
      ...common,
      requestId: 'lb-1',
      method: 'POST',
      command: 'get',
      status: 400,
      error: 'validation',
    },
    { ...common, status: 404, error: 'not_found' },
    { ...common, command: 'crash', status: 500, error: 'internal', errorId: id },
  ]);
});

test('the MCP server has /_health, the limit and the log', async () => {
  const { program, began, open } = gated();
  const entries = [];
  const options = {
    token: 'sesame',
    maxConcurrent: 1,
    accessLog: (entry) => entries.push(entry),
    runtime,
  };
  await using server = await listeningWith(mcp, program, options);
  const headers = { authorization: 'Bearer sesame' };
  const client = await connect(overHttp(server.url, { requestInit: { headers } }));
  const call = client.call('wait');
  await vi.waitFor(() => expect(began).toHaveBeenCalled(), 10_000);
  const refused = await fetch(server.url, posting({}, headers));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  for (const url of [new URL('/_health', server.url), `${server.url}/_health`]) {
    expect(await (await fetch(url)).json()).toEqual({ status: 'ok' });
  }
  open('done');
  await call;
  await client.close();
  await vi.waitFor(
    () =>
      expect(entries).toContainEqual(
        expect.objectContaining({ rpc: 'tools/call', command: 'wait' }),
      ),
    10_000,
  );
});
