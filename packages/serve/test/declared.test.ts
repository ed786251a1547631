import { openapi } from '@polyverb/serve';
import { Validator } from '@seriousme/openapi-schema-validator';
import { ActionError, createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { mounted, posting } from './support.ts';

const id = field.integer();
const title = field.string().optional();
const routed =
  (http, fields = {}, config = {}) =>
  (c) =>
    c
      .configure({ http, ...config })
      .arguments(fields)
      .action((args, ctx) => [ctx.command.path, args]);

const program = createProgram('app')
  .command('tasks', (tasks) =>
    tasks
      .action(() => 'all')
      .command('count', (c) => c.action(() => 3))
      .command(
        'add',
        routed({ method: 'POST', path: '/tasks', status: 201 }, { title }, { mutation: true }),
      )
      .command('get', routed({ method: 'GET', path: '/tasks/{id}' }, { id, title }))
      .command('last', routed({ method: 'GET', path: '/tasks/latest' }))
      .command('edit', routed({ method: 'PATCH', path: '/tasks/{id}' }, { id, title }))
      .command('remove', routed({ method: 'DELETE', path: '/tasks/{id}', status: 204 }, { id })),
  )
  .command(
    'tag',
    routed(
      { method: 'PUT', path: '/tags/{name}' },
      { name: field.string(), f: field.file().optional() },
    ),
  )
  .command('closed', routed({ method: 'GET', path: '/open' }, {}, { expose: false }))
  .command('scoped', routed({ method: 'GET', path: '/admin/{id}' }, { id }, { scopes: ['admin'] }))
  .command('pay', (c) =>
    c
      .globals({ dry: field.boolean() })
      .arguments(
        z.discriminatedUnion('by', [
          z.object({ by: z.literal('card'), number: z.string() }),
          z.object({ by: z.literal('cash') }),
        ]),
      )
      .action(() => {}),
  )
  .command('busy', (c) =>
    c.arguments({ wait: field.string() }).action(({ wait }) => {
      const headers = { 'Retry-After': wait, 'Content-Type': 'text/html' };
      throw new ActionError('later', { code: 'busy', status: 429, headers });
    }),
  );

const { json, fetch } = mounted(program);
const sending = (method, body) => ({ ...posting(body), method });

test.each([
  ['/tasks', {}, 200, 'all'],
  ['/tasks', posting({ title: 'a' }), 201, ['tasks add', { title: 'a' }]],
  ['/tasks/add', posting({ title: 'a' }), 200, ['tasks add', { title: 'a' }]],
  ['/tasks/7?title=a', {}, 200, ['tasks get', { id: 7, title: 'a' }]],
  ['/tasks/get?id=7', {}, 200, ['tasks get', { id: 7 }]],
  ['/tasks/count', {}, 200, 3],
  ['/tasks/latest', {}, 200, ['tasks last', {}]],
  ['/tasks/7', sending('PATCH', { title: '007' }), 200, ['tasks edit', { id: 7, title: '007' }]],
  ['/tasks/7', sending('PATCH', { id: 7 }), 200, ['tasks edit', { id: 7 }]],
  ['/tags/a%20b%2F%C3%A9', { method: 'PUT' }, 200, ['tag', { name: 'a b/é' }]],
])('%s %j is routed', async (path, init, status, result) => {
  expect(await json(path, init)).toEqual([status, { ok: true, result }]);
});

test('204 has no body', async () => {
  const response = await fetch('/tasks/7', { method: 'DELETE' });
  expect([response.status, await response.text()]).toEqual([204, '']);
});

test.each([
  ['/tasks/x', {}, 400, 'validation'],
  ['/tasks/x', sending('PATCH', {}), 400, 'validation'],
  ['/tasks/7?id=8', {}, 400, 'bad_request'],
  ['/tasks/7', sending('PATCH', { id: 8 }), 400, 'bad_request'],
  ['/tasks/7/more', {}, 404, 'not_found'],
  ['/open', {}, 404, 'not_found'],
  ['/admin/1', {}, 403, 'insufficient_scope'],
  ['/tag?name=a', {}, 405, 'method_not_allowed'],
])('%s %j is refused', async (path, init, status, error) => {
  expect(await json(path, init)).toMatchObject([status, { error }]);
});

test('405 names the methods of every route at a path', async () => {
  const response = await fetch('/tasks/7', { method: 'POST' });
  expect([response.status, response.headers.get('allow')]).toEqual([
    405,
    'GET, HEAD, PATCH, DELETE',
  ]);
});

test.each([
  [{ path: '/a/{idd}' }, /\{idd\}, which is no field. Did you mean "id"/],
  [{ path: '/a/:id' }, /whole segment/],
  [{ path: 'a' }, /must be a path/],
  [{ path: '/_health' }, /built-in/],
  [{ method: 'delete' }, /must be one of GET/],
  [{ method: 'GET' }, /a mutation cannot take GET/],
  [{ status: 404 }, /from 200 to 299/],
  [{ url: '/a' }, /takes \{ method, path, status \}/],
])('check() and the server report the route %j', async (http, message) => {
  const wrong = createProgram('app').command('one', routed(http, { id }, { mutation: true }));
  expect(await wrong.check()).toEqual([
    { command: 'one', message: expect.stringMatching(message) },
  ]);
  const server = mounted(wrong);
  expect((await server.json('/one', posting({ id: 1 })))[0]).toBe(200);
  expect(server.log.join()).toMatch(message);
});

test('of two commands that want one route, the second is reported', async () => {
  const server = mounted(
    createProgram('app')
      .command('a', routed({ path: '/x/{id}' }, { id }))
      .command('b', routed({ path: '/x/{title}' }, { title })),
  );
  expect((await server.json('/x/1', { method: 'POST' }))[1].result[0]).toBe('a');
  expect(server.log).toEqual([
    'warning: the route of "app b" is left out: POST /x/{title} is taken by "app a"\n',
  ]);
});

test('an ActionError gives its headers, and none that would break the reply', async () => {
  const { status, headers } = await fetch('/busy?wait=5');
  expect([status, headers.get('retry-after'), headers.get('content-type')]).toEqual([
    429,
    '5',
    'application/json; charset=utf-8',
  ]);
  expect(await json('/busy?wait=5%0D%0AX:1')).toMatchObject([500, { error: 'internal' }]);
});

test('OpenAPI has the routes, the forms and the unions', async () => {
  const document = await openapi(program);
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { paths, components } = document;
  const ids = Object.values(paths).flatMap((methods) =>
    Object.values(methods).map((one) => one.operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
  const { get, patch, delete: remove } = paths['/tasks/{id}'];
  expect(get.parameters).toMatchObject([
    { name: 'id', in: 'path', schema: { type: 'integer' } },
    { name: 'title', in: 'query' },
  ]);
  expect(patch.requestBody.content['application/json'].schema.properties).toEqual({
    title: { type: 'string' },
  });
  expect(remove.responses[204]).toEqual({ description: 'It is done.' });
  expect(paths['/tasks'].post.responses).toHaveProperty('201');
  expect(
    paths['/tag'].post.requestBody.content['multipart/form-data'].schema.properties.f.format,
  ).toBe('binary');
  expect(
    components.schemas.PayInput.oneOf.map(({ properties, required }) => [
      Object.keys(properties),
      required,
    ]),
  ).toEqual([
    [
      ['by', 'number', 'dry'],
      ['by', 'number'],
    ],
    [['by', 'dry'], ['by']],
  ]);
});

test('OpenAPI has one path for routes that differ only in the names of their variables', async () => {
  const { paths } = await openapi(
    createProgram('app')
      .command('show', routed({ method: 'GET', path: '/tasks/{id}' }, { id }))
      .command('edit', routed({ method: 'PATCH', path: '/tasks/{taskId}' }, { taskId: id, title })),
  );
  expect(Object.keys(paths)).toEqual(['/show', '/edit', '/tasks/{id}']);
  const { parameters, requestBody } = paths['/tasks/{id}'].patch;
  expect(parameters).toMatchObject([{ name: 'id', in: 'path', schema: { type: 'integer' } }]);
  expect(Object.keys(requestBody.content['application/json'].schema.properties)).toEqual(['title']);
});
