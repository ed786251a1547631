import { openapi } from '@polyverb/serve';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import openapiTS, { astToString } from 'openapi-typescript';
import { expect, test } from 'vitest';
import { compilers, run, scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/app.js';
import { listening, mounted } from './support.ts';

test('the document passes a validator', async () => {
  const { json } = mounted(program, { basePath: '/api', token: 'sesame' });
  const [, document] = await json('/api/_openapi', { headers: { authorization: 'Bearer sesame' } });
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(document).toMatchObject({
    info: { title: 'app', version: '1.2.3' },
    servers: [{ url: '/api' }],
    tags: [{ name: 'users', description: 'Manage users' }],
    paths: { '/users/add': { post: { tags: ['users'], operationId: 'usersAdd' } } },
    security: [{ token: [] }],
  });
  expect(Object.keys(document.paths['/users/add'])).toEqual(['post']);
  expect(Object.keys(document.paths['/users/list'])).toEqual(['get', 'post']);
});

test.each([
  ['/users/list', '', 200],
  ['/users/list', '?limit=x&limt=1', 400],
  ['/users/list', '?limit=x', 400],
  ['/tree', '?root={"name":"a","children":[{"name":"b","children":[]}]}', 200],
  ['/count', '', 200],
  ['/lint', '', 200],
  ['/nothing', '', 200],
  ['/crash', '', 'default'],
])('the reply to %s%s fits the document', async (path, query, status) => {
  const { paths, components } = await openapi(program);
  const { schema } = paths[path].get.responses[status].content['application/json'];
  const fits = new Ajv({ strict: false, validateFormats: false }).compile({
    ...schema,
    components,
  });
  const headers = { accept: 'application/json' };
  fits((await mounted(program).json(path + query, { headers }))[1]);
  expect(fits.errors).toBeNull();
});

const CLIENT = `
import createClient from 'openapi-fetch';
import type { paths } from './api.ts';

const client = createClient<paths>({ baseUrl: process.argv[2] });
const listed = await client.GET('/users/list', { params: { query: { limit: 1 } } });
const added = await client.POST('/users/add', { body: { name: 'di' } });
const refused = await client.POST('/users/add', { body: { name: '' } });
const root = { name: 'a', children: [{ name: 'b', children: [] }] };
const tree = await client.POST('/tree', { body: { root } });
const paid = await client.POST('/pay', { body: { by: 'cash' } });
const echoed = await client.GET('/echo', { params: { query: { tags: ['a', 'b'], db: '{"port":1}' } } });
const counted = await client.GET('/count', { params: { header: { Accept: 'application/json' } } });
const lines = await client.GET('/count', { params: { header: { Accept: 'application/jsonl' } }, parseAs: 'text' });
const names: (string | undefined)[] = [
  listed.data?.result[0]?.name,
  added.data?.result.name,
  refused.error?.error,
  tree.data?.result.children[0]?.name,
];
console.log(JSON.stringify([names, paid.data, echoed.data, counted.data, lines.data]));

export function mistakes() {
  // @ts-expect-error A mutation has no GET.
  client.GET('/users/add');
  // @ts-expect-error Without a choice, JSON Lines would be read as JSON.
  client.GET('/count');
  // @ts-expect-error A card needs its number.
  client.POST('/pay', { body: { by: 'card' } });
  // @ts-expect-error A name is text.
  client.POST('/users/add', { body: { name: 1 } });
  // @ts-expect-error A user has no age.
  added.data?.result.age;
}
`;

test('a generated client type-checks, and calls the server', async () => {
  await using server = await listening(program);
  const document = await (await fetch(`${server.url}/_openapi`)).json();
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
    allowImportingTsExtensions: true,
  };
  using folder = scratch(
    {
      'api.ts': astToString(await openapiTS(document)),
      'client.ts': CLIENT,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    },
    { inCheckout: true },
  );
  const node = (...args) => run(process.execPath, args, { cwd: folder.path });
  expect(await node(compilers['TypeScript 7'])).toMatchObject({ code: 0, stdout: '' });
  expect(JSON.parse((await node('client.ts', server.url)).stdout)).toEqual([
    ['ada', 'di', 'validation', 'b'],
    { ok: true, result: 'cash' },
    { ok: true, result: { tags: ['a', 'b'], db: { port: 1 } } },
    { ok: true, result: [{ n: 1 }, { n: 2 }] },
    '{"n":1}\n{"n":2}\n',
  ]);
});
