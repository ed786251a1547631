import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { root, run } from '../../../tests/support/workspace.ts';
import { bodyOf, documentOf, json, serving } from './support.ts';

const get = { operationId: 'get', parameters: [{ name: 'X-Note', in: 'header', schema: {} }] };
const withBody = bodyOf({ properties: { name: { type: 'string' } } });
const document = documentOf(
  {
    '/a': {
      get,
      head: { operationId: 'head' },
      post: { operationId: 'post', ...withBody },
      put: { operationId: 'put' },
      delete: { operationId: 'delete', ...withBody },
    },
  },
  { components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } } },
);

/** Only a new process has a `fetch` that is not loaded yet. `before` is code that runs first. */
async function call(baseUrl, line, before = '') {
  const script = `
    import { createProgram } from 'polyverb';
    import { fromOpenApi } from 'polyverb/openapi';
    const runtime = { argv: ${JSON.stringify(line.split(' '))} };
    const options = { baseUrl: ${JSON.stringify(baseUrl)} };
    ${before}
    const api = await fromOpenApi(${JSON.stringify(document)}, options);
    await createProgram('shop').extend(api).cli({ runtime });`;
  return run(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: join(root, 'packages/polyverb'),
    env: { SHOP_API_KEY: 'open-sesame' },
  });
}

/** A server that writes to the connection as it likes. */
async function servingRaw(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const THROUGH_FETCH = 'options.fetch = fetch;';
const isFromFetch = ({ headers }) => 'sec-fetch-mode' in headers;
const typed = (body, type, more) =>
  new Response(body, { headers: { 'content-type': type, ...more } });
const packed = (body, coding) => typed(body, 'application/json', { 'content-encoding': coding });
const TEXT = '{"name":"Zoë"}';

test.each([
  ['a header', 'get --x-note Zoë --json', () => json({ name: 'Zoë' }), /Zoë/],
  ['a body', 'delete --name Zoë', () => new Response(null, { status: 204 }), /^$/],
  ['no body', 'put', () => typed('', 'text/plain', { 'content-length': '0' }), /^$/],
  ['HEAD', 'head --json', () => json({}, 200, { date: 'today', connection: 'close' }), /today/],
  ['gzip', 'get', () => packed(gzipSync(TEXT), 'gzip'), /Zoë/],
  ['two codings', 'get', () => packed(brotliCompressSync(deflateSync(TEXT)), 'deflate, br'), /Zoë/],
  ['bad gzip', 'get', () => packed(TEXT, 'gzip'), /no answer from .*incorrect header check/],
  ['lines', 'get --json', () => typed(`${TEXT}\n2\n`, 'application/x-ndjson'), /Zoë/],
  ['a file', 'get', () => typed('ab'.repeat(2 ** 17), 'image/png'), /^(ab){131072}$/],
  ['a failure', 'get', () => json({ message: 'gone' }, 410), /gone \(status 410\)/],
  [
    'a redirect',
    'post --name Zoë',
    ({ url }) => (url === '/a' ? json({}, 303, { location: '/b' }) : json('moved')),
    /moved/,
  ],
])('%s is the same with and without fetch', async (_, line, reply, wanted) => {
  const { url, requests } = await serving(reply);
  const direct = await call(url, line);
  const sent = requests.splice(0);
  expect(direct.stdout + direct.stderr).toMatch(wanted);
  expect(await call(url, line, THROUGH_FETCH)).toEqual(direct);
  expect([sent.some(isFromFetch), requests.every(isFromFetch)]).toEqual([false, true]);
  const essence = ({ method, url, body, headers }) => {
    const { 'sec-fetch-mode': _, 'accept-encoding': __, connection, ...rest } = headers;
    return [method, url, body, rest];
  };
  expect(sent.map(essence)).toEqual(requests.map(essence));
});

test('a plain call does not load fetch, and its key stays with its origin', async () => {
  const other = await serving(() => json('there'));
  const { url, requests } = await serving(() => json({}, 307, { location: other.url }));
  const report = `process.on('exit', () => console.log(/undici/.test(process.moduleLoadList)));`;
  expect(await call(url, 'get', report)).toMatchObject({ stdout: 'there\nfalse\n' });
  const keys = [...requests, ...other.requests].map(({ headers }) => headers['x-key']);
  expect(keys).toEqual(['open-sesame', undefined]);
});

test.each([
  ['is replaced', `globalThis.fetch = async () => Response.json('mine');`],
  [
    'has a dispatcher',
    `const dispatch = () => { throw new Error('mine'); };
     for (const version of [1, 2]) globalThis[Symbol.for('undici.globalDispatcher.' + version)] = { dispatch };`,
  ],
])('the global fetch is used if it %s', async (_, before) => {
  const { url, requests } = await serving();
  const { stdout, stderr } = await call(url, 'get', before);
  expect(stdout + stderr).toContain('mine');
  expect(requests).toEqual([]);
});

test.each([
  ['before', (response) => response.destroy()],
  [
    'in',
    (response) =>
      response
        .writeHead(200, { 'content-type': 'text/plain' })
        .write('a', () => response.destroy()),
  ],
])('a connection that breaks %s the answer is a failure', async (_, end) => {
  const url = await servingRaw((_, response) => end(response));
  const { code, stderr } = await call(url, 'get');
  expect([code, stderr]).toEqual([1, expect.stringContaining(`no answer from ${url}`)]);
});

test.each([
  ['an answer', () => {}],
  ['the rest', (response) => response.writeHead(200, { 'content-type': 'text/plain' }).write('a')],
])('a call that waits for %s can be cancelled', async (_, begin) => {
  // The second request is answered once the first has arrived.
  const arrived = Promise.withResolvers();
  const url = await servingRaw(async (request, response) => {
    if (request.url === '/a') arrived.resolve(begin(response));
    else response.end(await arrived.promise.then(() => ''));
  });
  const before = `
    const stop = new AbortController();
    process.getBuiltinModule('node:http').get(options.baseUrl, (done) => done.resume().on('end', () => stop.abort()));
    const own = createProgram('shop').extend(await fromOpenApi(${JSON.stringify(document)}, options));
    const { error } = await own.eval(['get'], { signal: stop.signal });
    console.log(error.code);
    runtime.argv = ['--help'];`;
  // The process could not end with the connection open.
  expect((await call(url, 'get', before)).stdout).toMatch(/^cancelled\n/);
});
