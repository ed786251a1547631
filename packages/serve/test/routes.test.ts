import { Hono } from 'hono';
import { mount } from 'hono/mount';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import { program } from './fixtures/app.js';
import { mounted, posting } from './support.ts';

const api = mounted(program);
const ada = { id: 0, name: 'ada' };

test.each([
  ['/users/list?limit=1', undefined, [ada]],
  ['/users/ls/?limit=1', undefined, [ada]],
  ['/users/list', posting({ limit: 1 }), [ada]],
  ['/users/add?name=di', { method: 'POST' }, { id: 3, name: 'di' }],
  ['/echo?text=a+b%2B%C3%A9%25&dry-run', undefined, { text: 'a b+é%', dryRun: true }],
  ['/echo?dryRun=no&tags=a&tags=[b,c]', undefined, { dryRun: false, tags: ['a', '[b,c]'] }],
  ['/echo?db.port=1', undefined, { db: { port: 1 } }],
  ['/nothing', undefined, null],
])('%s gives its result', async (path, init, result) => {
  expect(await api.json(path, init)).toEqual([200, { ok: true, result }]);
});

const raw = (body, headers) => ({ ...posting(null, headers), body });

test.each([
  ['/users/lsit', undefined, 404, 'not_found', 'unknown command "lsit"'],
  ['/users', undefined, 404, 'not_found', 'no action'],
  ['/users%20list', undefined, 404, 'not_found', 'nothing at'],
  ['/unlisted', undefined, 404, 'not_found', 'unknown command'],
  ['/closed', undefined, 404, 'not_found', 'unknown command'],
  ['/serve', undefined, 404, 'not_found', 'unknown command'],
  ['/constructor', undefined, 404, 'not_found', 'unknown command'],
  ['/echo?help', undefined, 400, 'validation', 'unknown parameter "help"'],
  ['/echo?key=x', undefined, 400, 'validation', 'key'],
  ['/echo', posting({ key: 'x' }), 400, 'validation', 'key'],
  ['/echo', posting([1]), 400, 'validation', 'must be an object'],
  ['/echo?text=%FF', undefined, 400, 'bad_request', 'UTF-8'],
  ['/echo?text=a', posting({}), 400, 'bad_request', 'both a query and a body'],
  ['/echo', raw('{'), 400, 'bad_request', 'not valid JSON'],
  ['/echo', raw('['.repeat(101) + ']'.repeat(101)), 400, 'limit', '100 levels'],
  ['/echo', raw('{}', { 'content-type': 'text/plain' }), 415, 'unsupported_media_type', 'JSON'],
  ['/echo', posting({ text: 'a'.repeat(2 ** 22) }), 413, 'limit', '4 MiB'],
])('%s is refused (case %#)', async (path, init, status, error, reason) => {
  expect(await api.json(path, init)).toMatchObject([
    status,
    { ok: false, error, message: expect.stringContaining(reason) },
  ]);
});

test('every bad field is an issue', async () => {
  const [, { issues }] = await api.json('/echo?db.port=x&when=soon');
  expect(issues.map(({ path }) => path)).toEqual([['db', 'port'], ['when']]);
});

test('a query nests no deeper than a body may', async () => {
  const nested = (levels) => '{"name":"","children":['.repeat(levels).concat(']}'.repeat(levels));
  expect((await api.json(`/tree?root=${nested(5)}`))[0]).toBe(200);
  expect(await api.json(`/tree?root=${nested(60)}`)).toMatchObject([
    400,
    { message: expect.stringContaining('100 levels') },
  ]);
});

test.each([
  ['GET', '/users/add?name=x', 'POST'],
  ['HEAD', '/users/add?name=x', 'POST'],
  ['DELETE', '/users/list', 'GET, HEAD, POST'],
  ['POST', '/_health', 'GET, HEAD'],
])('%s %s is 405', async (method, path, allow) => {
  const { status, headers } = await api.fetch(path, { method });
  expect([status, headers.get('allow')]).toEqual([405, allow]);
});

test('a mutation that is the default command is POST only too', async () => {
  const app = createProgram('app')
    .configure({ defaultCommand: 'wipe' })
    .command('wipe', (c) => c.configure({ mutation: true }).action(() => 'wiped'));
  expect((await mounted(app).fetch('/')).status).toBe(405);
  expect((await mounted(app).json('/', { method: 'POST' }))[1].result).toBe('wiped');
});

test('an ActionError and an exit code reach the caller', async () => {
  expect(await api.json('/refuse')).toEqual([
    423,
    { ok: false, error: 'locked', message: 'it is locked', details: { by: 'ada' } },
  ]);
  expect(await api.json('/lint')).toEqual([200, { ok: true, result: ['a finding'], exitCode: 3 }]);
});

test('an unexpected throw is logged, and the caller gets only its id', async () => {
  const { json, log } = mounted(program);
  const [status, body] = await json('/crash');
  const { id } = body;
  expect([status, body]).toEqual([
    500,
    { ok: false, error: 'internal', message: `internal error (id ${id})`, id },
  ]);
  expect(log).toEqual([expect.stringMatching(new RegExp(`${id}.*hunter2`))]);
});

test('a result that is no JSON is such a throw', async () => {
  const loop = {};
  loop.self = loop;
  const { json } = mounted(createProgram('app').action(() => loop));
  expect(await json('/')).toMatchObject([500, { error: 'internal' }]);
});

test('onError sees what was thrown, and may answer', async () => {
  const { fetch, log } = mounted(program, {
    onError(error) {
      if (error.code === 'locked') throw new Error('the hook broke');
      return error.cause && new Response(error.cause.message, { status: 503 });
    },
  });
  expect(await (await fetch('/crash')).text()).toBe('the password is hunter2');
  expect((await fetch('/missing')).status).toBe(404);
  expect((await fetch('/refuse')).status).toBe(423);
  expect(log.at(-1)).toContain('the hook broke');
});

test("a secret comes from the server's environment", async () => {
  const app = createProgram('app')
    .arguments({ key: field.string().meta({ secret: true, env: 'KEY' }) })
    .action(({ key }) => key.length);
  const { json } = mounted(app, { runtime: { env: { KEY: 'four' } } });
  expect((await json('/'))[1].result).toBe(4);
});

test('every route is under the base path', async () => {
  const { fetch } = mounted(program, { basePath: 'api/v1/' });
  const paths = ['/api/v1/pid', '/api/v1/_health', '/pid', '/api/v1pid', '/_health'];
  const statuses = paths.map(async (path) => (await fetch(path)).status);
  expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404, 404]);
});

test('program.fetch mounts in Hono, as it is or with options', async () => {
  const app = new Hono()
    .all('/api/*', mount(program.fetch))
    .all('/v2/*', (c) => program.fetch(c.req.raw, { basePath: '/v2', token: 'sesame' }));
  const result = async (...request) => (await (await app.request(...request)).json()).result;
  expect(await result('/api/users/list?limit=1', {}, { DB: 'a binding' })).toEqual([ada]);
  expect(await result('/api/users/add', posting({ name: 'di' }))).toEqual({ id: 3, name: 'di' });
  expect((await app.request('/v2/pid')).status).toBe(401);
  const headers = { authorization: 'Bearer sesame' };
  expect(await result('/v2/pid', { headers })).toBe(process.pid);
});

test('program.fetch refuses a mistaken option', async () => {
  const request = new Request('http://127.0.0.1/pid');
  await expect(program.fetch(request, { cors: true, tokn: 'x' })).rejects.toThrow('"tokn"');
  await expect(program.fetch(request, { tokn: 'x' })).rejects.toThrow('"tokn"');
  for (const foreign of [{ TOKEN: 'x' }, { params: {} }, { incoming: {}, outgoing: {} }]) {
    expect((await program.fetch(request, foreign)).status).toBe(200);
  }
});

test("both servers refuse a misspelt option, and let the other's pass", async () => {
  for (const server of [program.serve, program.mcp]) {
    const options = { port: 0, signal: AbortSignal.abort(), builtins: false, separator: '.' };
    await server(options);
    await expect(server({ ...options, allowedHost: ['a'] })).rejects.toMatchObject({
      message: 'there is no option "allowedHost"',
      suggestions: ['Did you mean "allowedHosts"?'],
    });
  }
});
