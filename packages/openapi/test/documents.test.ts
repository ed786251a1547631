import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromOpenApi } from '@polyverb/openapi';
import { createProgram } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { bodyOf, commandsOf, documentOf, json, open, operationOf, serving } from './support.ts';

const pathsOf = async ({ program }) => (await commandsOf(program)).map(({ path }) => path);
const small = JSON.stringify(operationOf('get', '/a', {}), null, 2);
const YAML =
  'openapi: 3.0\nx-shared: &shared\n  operationId: call\npaths:\n  /a:\n    get:\n      <<: *shared\n';

test.each([
  ['JSON', small],
  ['JSON with a mark, comments and CRLF', `\ufeff// Ours\n${small}`.replaceAll('\n', '\r\n')],
  ['YAML', YAML],
  ['YAML in UTF-16', Buffer.from(`\ufeff${YAML}`, 'utf16le')],
])('a file may be %s', async (_, content) => {
  using folder = scratch({ api: content });
  const path = join(folder.path, 'api');
  for (const source of [path, pathToFileURL(path)])
    expect(await pathsOf(await open(source))).toEqual(['call']);
});

test.each([
  ['{\n  "openapi": 3 "paths"', {}, /api:2:16: expected a comma/],
  ['openapi: 3\npaths:\n  a: b\n c: d', {}, /api:4:2: /],
  ['', {}, /api: /],
  ['name: shop', {}, /neither the key "openapi" nor "swagger"/],
  ['swagger: "1.2"', {}, /its version, "1.2", cannot be read/],
  [small, { maxBytes: 10 }, /larger than the limit of 10 bytes/],
  [small, { baseUrl: 'localhost:3000' }, /must start with http/],
])('%j with %j is refused', async (api, options, message) => {
  using folder = scratch({ api });
  await expect(fromOpenApi(join(folder.path, 'api'), options)).rejects.toMatchObject({
    code: 'config',
    message: expect.stringMatching(message),
  });
});

test("a URL's origin is the base URL where the document names none", async () => {
  const { url, requests } = await serving(({ url }) =>
    url === '/old' ? json({}, 301, { location: '/api.yaml' }) : new Response(YAML),
  );
  await createProgram('shop')
    .extend(await fromOpenApi(`${url}/old`))
    .run('call');
  expect(requests.map(({ url }) => url)).toEqual(['/old', '/api.yaml', '/a']);
});

test("the headers go with the request for the document only at the base URL's origin", async () => {
  const { url, requests } = await serving(() => new Response(YAML));
  await fromOpenApi(url, { headers: { key: 'k' } });
  await fromOpenApi(url, { headers: { key: 'k' }, baseUrl: url });
  expect(requests.map(({ headers }) => headers.key)).toEqual([undefined, 'k']);
});

test('without any server, a call says what is missing', async () => {
  const program = createProgram('shop').extend(await fromOpenApi(JSON.parse(small)));
  await expect(program.run('call')).rejects.toThrow('does not say where its server is');
});

test('a bad operation is left out with a warning, and the others stay', async () => {
  const broken = { $ref: '#/components/schemas/Broken' };
  const paths = {
    '/a': {
      get: { parameters: [{ in: 'query' }] },
      put: bodyOf(broken),
      post: bodyOf(broken),
      head: 1,
    },
    '/b': {
      get: {},
      put: { parameters: {} },
      post: { parameters: [{ name: 'a', in: 'query', style: 'x' }] },
    },
    '@other.example': { get: {} },
  };
  const schemas = { Broken: { properties: { default: { $ref: '#/nowhere' } } } };
  const opened = await open(documentOf(paths, { components: { schemas } }));
  expect(await pathsOf(opened)).toEqual(['get-b']);
  expect(opened.warnings.map((warning) => warning.replace('the OpenAPI document: ', ''))).toEqual([
    'GET /a is left out: one of its parameters has no name',
    'PUT /a is left out: the reference "#/nowhere" leads nowhere',
    'POST /a is left out: the reference "#/nowhere" leads nowhere',
    'HEAD /a is left out: it is not an object',
    'PUT /b is left out: its parameters are not a list',
    'POST /b is left out: its parameter "a" has no known "style"',
    'GET @other.example is left out: its path does not start with a slash',
  ]);
});

describe('a large file of JSON', () => {
  const tricky = { type: 'string', description: 'é "}],\\', enum: ['{', '/', '\\"'] };
  const schemas = { 'a"}': { properties: { tricky, list: { items: [[], {}] } } } };
  const document = operationOf('put', '/a', bodyOf({ $ref: '#/components/schemas/a"}' }), {
    'x-padding': 'x'.repeat(2 ** 20),
    components: { links: {}, schemas, securitySchemes: { a: { type: 'http', scheme: 'basic' } } },
    security: [{ a: [] }],
  });
  const text = JSON.stringify(document, null, '\t');

  test.each([
    ['indented', text],
    ['on one line', JSON.stringify(document)],
    ['with a comment', text.replace('"tricky"', '/* " */ "tricky"')],
    ['with a trailing comma', text.replace('{}\n', '{},\n')],
    ['with a byte-order mark', `\ufeff${text}`],
  ])('means the same %s', async (_, content) => {
    using folder = scratch({ 'api.json': content });
    const { program } = await open(join(folder.path, 'api.json'));
    expect(await commandsOf(program)).toEqual(await commandsOf((await open(document)).program));
  });

  test('that is cut short is refused, and a broken schema costs only its operations', async () => {
    using folder = scratch({
      'cut.json': text.slice(0, -9),
      'broken.json': text.replace('"string"', 'string'),
    });
    await expect(open(join(folder.path, 'cut.json'))).rejects.toThrow(/cut.json:\d+:\d+: /);
    const { warnings } = await open(join(folder.path, 'broken.json'));
    expect(warnings).toEqual([
      expect.stringMatching(/PUT \/a is left out: .*broken.json:\d+:\d+: /),
    ]);
  });
});

describe('a reference', () => {
  const to = ($ref) => operationOf('put', '/a', bodyOf({ $ref }));
  const pet = { properties: { age: { type: 'integer' } } };

  test('leads to files beside the document, and between those in a circle', async () => {
    using folder = scratch({
      'api.json': JSON.stringify(documentOf({ '/a': { $ref: 'parts/a b.json' } }, { pet })),
      'parts/a b.json': JSON.stringify({
        put: { operationId: 'call', ...bodyOf({ $ref: 'owner.yaml#/Owner' }) },
      }),
      'parts/owner.yaml':
        "Owner:\n  properties:\n    boss: { $ref: '#/Owner' }\n    pet: { $ref: '../api.json#/pet' }",
    });
    const { run, warnings } = await open(join(folder.path, 'api.json'));
    const { stderr } = await run('call --boss \'{"boss":{"pet":{"age":1.5}}}\'');
    expect([warnings, stderr]).toEqual([
      [],
      expect.stringContaining('boss.boss.pet.age must be an integer'),
    ]);
  });

  test.each(['../pet.json', 'link.json'])(
    'to %s, out of the folder, must be allowed',
    async (ref) => {
      using folder = scratch({
        'api/api.json': JSON.stringify(to(ref)),
        'pet.json': JSON.stringify(pet),
      });
      symlinkSync('../pet.json', join(folder.path, 'api/link.json'));
      const source = join(folder.path, 'api/api.json');
      expect((await open(source)).warnings).toEqual([expect.stringContaining('allowRefs')]);
      expect(await pathsOf(await open(source, { allowRefs: [folder.path] }))).toEqual(['call']);
    },
  );

  test('to another host must be allowed, also behind a redirect', async () => {
    const other = await serving(() => json(pet));
    const own = await serving(({ url }) =>
      url === '/' ? json(to('/pet')) : json({}, 302, { location: other.url }),
    );
    for (const source of [to(other.url), own.url]) {
      expect((await open(source)).warnings).toEqual([
        expect.stringContaining(`allow ${other.url}`),
      ]);
    }
    expect(other.requests).toEqual([]);
    for (const source of [to(other.url), own.url]) {
      expect(await pathsOf(await open(source, { allowRefs: [other.url] }))).toEqual(['call']);
    }
  });

  test('does not lead from a URL to a file', async () => {
    using folder = scratch({ 'pet.json': JSON.stringify(pet) });
    const { url } = await serving(() =>
      json(to(pathToFileURL(join(folder.path, 'pet.json')).href)),
    );
    expect((await open(url)).warnings).toEqual([
      expect.stringContaining('not beside the document'),
    ]);
  });
});
