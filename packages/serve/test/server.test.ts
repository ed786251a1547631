import { createConnection } from 'node:net';
import { listen } from '@polyverb/core/http';
import { withMcp } from '@polyverb/mcp';
import { withServe } from '@polyverb/serve';
import { ActionError, createProgram, field } from 'polyverb';
import { expect, test, vi } from 'vitest';
import { listeningProcess, send } from '../../../tests/support/servers.ts';
import { run } from '../../../tests/support/workspace.ts';
import { connect, overHttp } from '../../mcp/test/support.ts';
import { program } from './fixtures/app.js';
import { listening, main, mounted, posting } from './support.ts';

const statusOf = async (url, headers, method) => (await send(url, { headers, method })).status;

test('a foreign Host, a foreign Origin and a cross-site GET are refused', async () => {
  await using server = await listening(program, { allowedHosts: ['api.example'] });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
  for (const [path, headers, status] of [
    ['/pid', {}, 200],
    ['/pid', { host: 'localhost:1' }, 200],
    ['/pid', { host: 'api.example' }, 200],
    ['/pid', { origin: server.url }, 200],
    ['/pid', { 'sec-fetch-site': 'none' }, 200],
    ['/_docs', link, 200],
    ['/pid', link, 403],
    ['/pid', { 'sec-fetch-site': 'same-site' }, 403],
    ['/pid', { origin: 'https://other.example' }, 403],
    ['/pid', { origin: 'null' }, 403],
    ['/pid', { host: 'other.example' }, 403],
    ['/_health', { host: 'localhost.other.example' }, 403],
  ]) {
    expect([path, headers, await statusOf(server.url + path, headers)]).toEqual([
      path,
      headers,
      status,
    ]);
  }
});

test('cors is off until it names an origin', async () => {
  const origin = 'https://app.example';
  const ask = (options, from) =>
    mounted(program, options).fetch('/users/add', {
      method: 'OPTIONS',
      headers: { origin: from, 'access-control-request-method': 'POST' },
    });
  const allowed = ({ status, headers }) => [status, headers.get('access-control-allow-origin')];
  expect(allowed(await ask({}, origin))).toEqual([403, null]);
  expect(allowed(await ask({ cors: origin, token: 'sesame' }, origin))).toEqual([204, origin]);
  expect(allowed(await ask({ cors: origin }, 'https://other.example'))).toEqual([403, null]);
  await using server = await listening(program, { cors: true });
  expect(allowed(await fetch(`${server.url}/refuse`, { headers: { origin } }))).toEqual([423, '*']);
});

test('a token guards all but the health check and the empty page', async () => {
  const { fetch } = mounted(program, { token: 'sesame' });
  const status = async (path, authorization = '') =>
    (await fetch(path, { headers: { authorization } })).status;
  for (const path of ['/pid', '/_help', '/_schema', '/_openapi']) {
    expect([path, await status(path), await status(path, 'bearer sesame')]).toEqual([
      path,
      401,
      200,
    ]);
  }
  for (const wrong of ['Bearer sesam', 'Bearer sesamesesame', 'Bearer ', 'sesame']) {
    expect(await status('/pid', wrong)).toBe(401);
  }
  expect([await status('/_health'), await status('/_docs')]).toEqual([200, 200]);
  expect((await fetch('/missing')).headers.get('www-authenticate')).toBe('Bearer');
});

test('onRequest and context can refuse a caller', async () => {
  const app = createProgram('app').action((_args, ctx) => ctx.context.user);
  const { fetch, json } = mounted(app, {
    onRequest: ({ headers }) => headers.has('x-banned') && new Response('', { status: 429 }),
    context({ headers }) {
      if (headers.has('x-user')) return { user: headers.get('x-user') };
      throw new ActionError('who are you?', { status: 401 });
    },
  });
  expect((await fetch('/', { headers: { 'x-banned': '1' } })).status).toBe(429);
  expect((await fetch('/')).status).toBe(401);
  expect((await json('/', { headers: { 'x-user': 'ada' } }))[1].result).toBe('ada');
});

test.each([
  [{ host: '0.0.0.0' }, true],
  [{ host: '0.0.0.0', token: 'sesame' }, false],
  [{ host: '0.0.0.0', onRequest() {} }, false],
  [{ host: 'localhost' }, false],
])('listening with %o warns: %s', async (options, warns) => {
  // A stand-in for srvx, so that nothing listens beyond loopback.
  const unbound = () => ({ url: 'http://127.0.0.1:1/', serve() {}, close: async () => {} });
  const controller = new AbortController();
  const error = vi.fn();
  const own = { signal: controller.signal, onListen: () => controller.abort(), runtime: { error } };
  await listen(unbound, { ...options, ...own }, () => program.fetch);
  expect(error.mock.calls.join().includes('warning: anyone')).toBe(warns);
});

test('a body past the limit is 413, with or without its length', async () => {
  await using server = await listening(program, { maxRequestBytes: 1000 });
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const post = (size) => send(`${server.url}/echo`, posting({ text: 'a'.repeat(size) }, headers));
    expect([(await post(900)).status, (await post(50_000)).status]).toEqual([200, 413]);
  }
});

test('a body is whole for hooks and the action, whether it comes with its headers or later', async () => {
  const seen = [];
  const onRequest = async (request) => void seen.push(await request.clone().text());
  await using server = await listening(program, { onRequest });
  const { port } = new URL(server.url);
  const body = '{"text":"hi"}';
  const head = `POST /echo HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n`;
  const request = `${head}Content-Length: ${body.length}\r\n\r\n${body}`;
  await using socket = createConnection({ host: '127.0.0.1', port: Number(port) });
  let replies = '';
  socket.setEncoding('utf8').on('data', (text) => {
    replies += text;
  });
  const answered = (count) =>
    vi.waitUntil(() => replies.split(`{"ok":true,"result":${body}}`).length === count + 1, 10_000);
  // Two whole ones in a packet, and the start of a third.
  socket.write(request + request + request.slice(0, -5));
  await answered(2);
  socket.write(request.slice(-5));
  await answered(3);
  expect(seen).toEqual([body, body, body]);
});

test.each([{ maxRequestBytes: '1mb' }, { maxRequestDepth: -1 }])('%o is no limit', (options) => {
  expect(() => mounted(program, options)).toThrow('must be a whole number above 0');
});

test('withServe gives the command its defaults, and is an option beside positionals', async () => {
  const controller = new AbortController();
  const { promise, resolve } = Promise.withResolvers();
  const outcome = createProgram('greet')
    .arguments({ name: field.string() }, { positional: ['name'] })
    .action(({ name }) => `Hello, ${name}`)
    .extend(withServe({ port: 0, basePath: '/old', onListen: resolve }))
    .eval('--serve --base-path /new', { signal: controller.signal });
  const { url } = await Promise.race([promise, outcome]);
  expect(url).toMatch(/\/new$/);
  expect(await (await fetch(`${url}?name=ada`)).json()).toEqual({ ok: true, result: 'Hello, ada' });
  controller.abort();
  await outcome;
});

test.each([
  ['serve', withServe, (url) => fetch(url).then((reply) => reply.text())],
  [
    'mcp',
    withMcp,
    async (url) => {
      const client = await connect(overHttp(url));
      return JSON.stringify(await client.call('other').finally(() => client.close()));
    },
  ],
])(
  '%s can serve another program, with a context for each request',
  async (name, extension, call) => {
    const controller = new AbortController();
    const { promise, resolve } = Promise.withResolvers();
    const options = {
      port: 0,
      onListen: resolve,
      context: ({ url }) => ({ host: new URL(url).hostname }),
      fields: { greeting: field.string() },
      program: ({ greeting }) =>
        createProgram('other').action((_args, ctx) => `${greeting} ${ctx.context.host}`),
    };
    const outcome = createProgram('app')
      .extend(extension(options))
      .eval(`${name} --greeting hello`, { signal: controller.signal });
    const { url } = await Promise.race([promise, outcome]);
    expect(await call(url)).toContain('"hello 127.0.0.1"');
    controller.abort();
    await outcome;
  },
);

test('builtins drops the command', async () => {
  const app = createProgram('app', { builtins: { serve: false } });
  expect(await app.find('serve')).toBeUndefined();
  expect(await program.find('serve')).toBeDefined();
});

test('a port in use is one line', async () => {
  await using server = await listening(program);
  const { port } = new URL(server.url);
  expect(await run(process.execPath, [main, 'serve', '--port', port])).toEqual({
    code: 1,
    stdout: '',
    stderr: `error: port ${port} is already in use on 127.0.0.1: choose another with --port\n`,
  });
});

test('--token is required, and SIGTERM lets a running request finish', async () => {
  const words = [main, 'serve', '--token', 'sesame', '--base-path', '/api'];
  await using server = await listeningProcess(words);
  expect(await statusOf(`${server.url}/drain`)).toBe(401);
  const reply = fetch(`${server.url}/drain`, { headers: { authorization: 'Bearer sesame' } });
  await vi.waitFor(() => expect(server.log()).toContain('draining'), 2e4);
  const stopped = server.stop();
  expect([await (await reply).json(), await stopped]).toEqual([
    { ok: true, result: 'finished' },
    143,
  ]);
});

test('two replicas answer one client in turn, and one outlives the other', async () => {
  await using first = await listeningProcess([main, 'serve']);
  await using second = await listeningProcess([main, 'serve']);
  let turn = 0;
  const balanced = async (path, init) =>
    (await fetch([first, second][turn++ % 2].url + path, init)).json();
  const twice = async (...request) => [await balanced(...request), await balanced(...request)];
  expect((await twice('/pid')).map(({ result }) => result)).toEqual([first.pid, second.pid]);
  const added = { ok: true, result: { id: 3, name: 'di' } };
  expect(await twice('/users/add', posting({ name: 'di' }))).toEqual([added, added]);
  const [one, other] = await twice('/_openapi');
  expect(one).toEqual(other);
  await first.stop();
  expect(await statusOf(`${second.url}/_health`)).toBe(200);
});
