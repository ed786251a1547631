import { mcp, withMcp } from '@polyverb/mcp';
import { ActionError, createProgram } from 'polyverb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { send } from '../../../tests/support/servers.ts';
import {
  connect,
  fixture,
  LEGACY,
  listening,
  MODERN,
  overHttp,
  serverProcess,
  texts,
} from './support.ts';

const program = createProgram('app').command('who', (c) =>
  c.action(async (_args, ctx) => {
    await new Promise((resolve) => setTimeout(resolve));
    console.log(ctx.context.user);
    return ctx.context.user;
  }),
);

const PING = '{"jsonrpc":"2.0","id":1,"method":"ping"}';

function post(url, { headers, method = 'POST', body = method === 'POST' ? PING : undefined } = {}) {
  const usual = {
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
  };
  return send(url, { method, body, headers: { ...usual, ...headers } });
}

test('--base-path moves the endpoint, which reads null or JSON text as arguments', async () => {
  const stop = new AbortController();
  const { promise, resolve } = Promise.withResolvers();
  const outcome = program
    .extend(withMcp({ onListen: resolve, context: { user: 'ada' } }))
    .eval('mcp --port 0 --base-path /tools', { signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await outcome;
  });
  const { url } = await Promise.race([promise, outcome]);
  expect(url).toMatch(/\/tools$/);
  const call = async (input) => {
    const params = { name: 'who', arguments: input };
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params });
    return (await post(url, { body })).text;
  };
  for (const input of [null, '', '{}']) expect(await call(input)).toContain('"text":"ada"');
  expect(await call('{')).toContain('-32602');
  expect(await call(`{"a":${'['.repeat(100)}${']'.repeat(100)}}`)).toContain('maxRequestDepth');
});

test('what is turned away gets its status and a JSON-RPC error', async () => {
  await using server = await listening(program, { maxRequestBytes: 1000 });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/mcp$/);
  expect((await post(server.url)).status).toBe(200);
  for (const [options, status, reason] of [
    [{ headers: { origin: 'https://other.example' } }, 403, 'origin'],
    [{ headers: { host: 'other.example' } }, 403, 'host'],
    [{ method: 'GET' }, 405, 'only POST'],
    [{ body: '' }, 400, 'empty'],
    [{ body: '{' }, 400, 'not valid JSON'],
    [{ body: `${'['.repeat(101)}${']'.repeat(101)}` }, 400, 'maxRequestDepth'],
    [{ body: `"${'a'.repeat(1000)}"` }, 413, 'maxRequestBytes'],
    [{ headers: { 'content-type': 'text/plain' } }, 415, 'must be JSON'],
  ]) {
    const reply = await post(server.url, options);
    expect([reply.status, JSON.parse(reply.text).error.message]).toEqual([
      status,
      expect.stringContaining(reason),
    ]);
  }
  expect((await post(`${server.url}x`)).status).toBe(404);
});

test('a raised size limit holds in the SDK too', async () => {
  await using server = await listening(program, { maxRequestBytes: 2 ** 23 });
  const body = JSON.stringify({ ...JSON.parse(PING), params: { pad: 'a'.repeat(5e6) } });
  expect((await post(server.url, { body })).status).toBe(200);
});

test('cors lets one origin in, at the base path', async () => {
  const origin = 'https://app.example';
  await using server = await listening(program, { cors: origin, basePath: 'api/mcp/' });
  expect(server.url).toMatch(/\/api\/mcp$/);
  const reply = await post(server.url, { headers: { origin } });
  expect([reply.status, reply.headers['access-control-allow-origin']]).toEqual([200, origin]);
});

test('onRequest and context can refuse a caller', async () => {
  await using server = await listening(program, {
    onRequest: ({ headers }) =>
      headers.has('x-banned') ? new Response('', { status: 429 }) : undefined,
    context() {
      throw new ActionError('who are you?', { status: 401 });
    },
  });
  expect((await post(server.url, { headers: { 'x-banned': '1' } })).status).toBe(429);
  expect((await post(server.url)).status).toBe(401);
});

test("200 calls at once never see each other's context or output", async () => {
  const context = ({ headers }) => ({ user: headers.get('x-user') });
  await using server = await listening(program, { context });
  const users = ['a', 'b', 'c', 'd'];
  const calls = users.map(async (user, index) => {
    const transport = overHttp(server.url, { requestInit: { headers: { 'x-user': user } } });
    const client = await connect(transport, { revision: index % 2 ? MODERN : LEGACY });
    const results = await Promise.all(Array.from({ length: 50 }, () => client.call('who')));
    await client.close();
    return [...new Set(results.map((result) => texts(result).join()))];
  });
  expect(await Promise.all(calls)).toEqual(users.map((user) => [`${user},${user}`]));
});

test('a port in use is one line', async () => {
  await using server = await listening(program);
  const port = Number(new URL(server.url).port);
  await expect(mcp(program, { port })).rejects.toThrow(`port ${port} is already in use`);
});

test.each([MODERN, LEGACY])(
  'past the deadline, shutdown aborts a call of %s and waits for its cleanup',
  async (revision) => {
    const cleanup = vi.fn();
    const stuck = createProgram('app')
      .cleanup(cleanup)
      .action((_args, ctx) => {
        ctx.progress.update('stuck');
        return new Promise((resolve) =>
          ctx.signal.addEventListener('abort', () => setTimeout(resolve, 50)),
        );
      });
    const server = await listening(stuck, { shutdownTimeout: 0 });
    const client = await connect(overHttp(server.url), { revision });
    await new Promise((onprogress) => client.call('app', {}, { onprogress }).catch(() => {}));
    await server.stop();
    expect(cleanup.mock.calls[0][0].error.code).toBe('cancelled');
    await client.close();
  },
);

test('--token is required, and SIGTERM lets a running call finish', async () => {
  await using server = await serverProcess(fixture('main.js'), '--token', 'sesame');
  expect((await post(server.url)).status).toBe(401);
  expect((await post(server.url, { headers: { authorization: 'Bearer other' } })).status).toBe(401);
  const requestInit = { headers: { authorization: 'Bearer sesame' } };
  const client = await connect(overHttp(server.url, { requestInit }));
  let stopped = null;
  const result = await client.call('drain', {}, { onprogress: () => (stopped ??= server.stop()) });
  expect([texts(result), await stopped]).toEqual([['finished'], 143]);
  await client.close();
});

test('two replicas answer one client in turn, in the middle of its forms too', async () => {
  await using first = await serverProcess(fixture('main.js'));
  await using second = await serverProcess(fixture('main.js'));
  let turn = 0;
  const balanced = () =>
    overHttp(first.url, { fetch: (_url, init) => fetch([first, second][turn++ % 2].url, init) });
  const answers = [{ target: 'live', replicas: 1.5 }, { replicas: 2 }];
  const answer = () => ({ action: 'accept', content: answers.shift() });
  for (const revision of [LEGACY, MODERN]) {
    const client = await connect(balanced(), { revision, answer });
    const pids = [];
    for (let call = 0; call < 4; call++) pids.push(Number(texts(await client.call('pid'))));
    expect(new Set(pids)).toEqual(new Set([first.pid, second.pid]));
    if (revision === MODERN) {
      expect((await client.call('deploy')).structuredContent).toEqual({
        target: 'live',
        replicas: 2,
      });
    }
    await client.close();
  }
});
