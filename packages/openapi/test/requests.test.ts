import { join } from 'node:path';
import { fromOpenApi } from '@polyverb/openapi';
import { serve } from '@polyverb/serve';
import { ActionError, createProgram, field } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { scratch } from '../../../tests/support/workspace.ts';
import { bodyOf, json, open, operationOf, serving } from './support.ts';

const text = { type: 'string' };
const VALUES = ['a b', ['a', 'b,c'], { x: 1, y: 'é' }];

async function sent(parameter, color, more) {
  const path = parameter.in === 'path' ? '/p/{color}' : '/p';
  const parameters = [{ name: 'color', schema: {}, ...parameter }];
  const { program, requests } = await open(operationOf('get', path, { parameters }, more));
  await program.run('call', { color });
  const [{ url, headers }] = requests;
  return { header: headers.color, cookie: headers.cookie }[parameter.in] ?? url.slice(3);
}

describe('styles', () => {
  test.each([
    ['path', undefined, undefined, 'a%20b', 'a,b%2Cc', 'x,1,y,%C3%A9'],
    ['path', 'simple', true, 'a%20b', 'a,b%2Cc', 'x=1,y=%C3%A9'],
    ['path', 'label', false, '.a%20b', '.a,b%2Cc', '.x,1,y,%C3%A9'],
    ['path', 'label', true, '.a%20b', '.a.b%2Cc', '.x=1.y=%C3%A9'],
    ['path', 'matrix', false, ';color=a%20b', ';color=a,b%2Cc', ';color=x,1,y,%C3%A9'],
    ['path', 'matrix', true, ';color=a%20b', ';color=a;color=b%2Cc', ';x=1;y=%C3%A9'],
    ['query', undefined, undefined, 'color=a%20b', 'color=a&color=b%2Cc', 'x=1&y=%C3%A9'],
    ['query', 'form', false, 'color=a%20b', 'color=a,b%2Cc', 'color=x,1,y,%C3%A9'],
    [
      'query',
      'spaceDelimited',
      false,
      'color=a%20b',
      'color=a%20b%2Cc',
      'color=x%201%20y%20%C3%A9',
    ],
    ['query', 'pipeDelimited', false, 'color=a%20b', 'color=a%7Cb%2Cc', 'color=x%7C1%7Cy%7C%C3%A9'],
    ['query', 'pipeDelimited', true, 'color=a%20b', 'color=a&color=b%2Cc', 'x=1&y=%C3%A9'],
    [
      'query',
      'deepObject',
      true,
      'color=a%20b',
      'color%5B0%5D=a&color%5B1%5D=b%2Cc',
      'color%5Bx%5D=1&color%5By%5D=%C3%A9',
    ],
    ['header', undefined, undefined, 'a b', 'a,b,c', 'x,1,y,é'],
    ['header', 'simple', true, 'a b', 'a,b,c', 'x=1,y=é'],
    ['cookie', undefined, undefined, 'color=a%20b', 'color=a; color=b%2Cc', 'x=1; y=%C3%A9'],
    ['cookie', 'form', false, 'color=a%20b', 'color=a,b%2Cc', 'color=x,1,y,%C3%A9'],
  ])('in a %s, %s with explode %s', async (place, style, explode, ...texts) => {
    const all = VALUES.map((value) => sent({ in: place, style, explode }, value));
    expect(await Promise.all(all)).toEqual(texts);
  });

  test.each([
    [undefined, 'color=a,b'],
    ['ssv', 'color=a%20b'],
    ['tsv', 'color=a%09b'],
    ['pipes', 'color=a%7Cb'],
    ['multi', 'color=a&color=b'],
  ])("Swagger's %s", async (collectionFormat, query) => {
    const swagger = { openapi: undefined, swagger: '2.0' };
    expect(await sent({ in: 'query', collectionFormat }, ['a', 'b'], swagger)).toBe(query);
  });

  test('a list in a path is one word, with commas', async () => {
    const schema = { type: 'array', items: { type: 'integer' } };
    const parameters = [{ name: 'ids', in: 'path', style: 'label', explode: true, schema }];
    const { run, requests } = await open(operationOf('get', '/{ids}/{more}', { parameters }));
    await run('call 1,2 a,b');
    expect(requests[0].url).toBe('/.1.2/a%2Cb');
  });

  test('allowReserved keeps a value one value, and content writes it whole', async () => {
    expect(await sent({ in: 'query', allowReserved: true }, '/a:b&c#')).toBe('color=/a:b%26c%23');
    const content = { 'application/json': {} };
    expect(await sent({ in: 'query', content }, [1])).toBe('color=%5B1%5D');
  });

  test.each([
    ['../admin', '..%2Fadmin'],
    ['a?b#c', 'a%3Fb%23c'],
    ['%2e%2e', '%252e%252e'],
    ['..\\x', '..%5Cx'],
    ['{color}$&', '%7Bcolor%7D%24%26'],
  ])('%s stays in its segment', async (value, segment) => {
    expect(await sent({ in: 'path' }, value)).toBe(segment);
  });

  test.each([
    [{ in: 'path' }, '..'],
    [{ in: 'path' }, '.'],
    [{ in: 'path' }, ''],
    [{ in: 'path' }, ['..']],
    [{ in: 'path', style: 'label' }, '.'],
    [{ in: 'header' }, 'a\r\nb: c'],
  ])('%o refuses %o', async (parameter, value) => {
    await expect(sent(parameter, value)).rejects.toMatchObject({ code: 'validation' });
  });
});

test("the base URL's path is kept, and replaces an operation's own server", async () => {
  const [main, uploads, other] = [await serving(), await serving(), await serving()];
  const servers = [{ url: `${main.url}/{v}`, variables: { v: { default: 'v1' } } }];
  const document = operationOf('get', '/a', { servers: [{ url: uploads.url }] }, { servers });
  document.paths['/b'] = { get: {} };
  for (const options of [{}, { baseUrl: `${other.url}/v2/` }]) {
    const program = createProgram('shop').extend(await fromOpenApi(document, options));
    await program.run('call');
    await program.run('get-b');
  }
  expect([main, uploads, other].map(({ requests }) => requests.map(({ url }) => url))).toEqual([
    ['/v1/b'],
    ['/a'],
    ['/v2/a', '/v2/b'],
  ]);
});

describe('bodies', () => {
  const bytes = Buffer.from([0, 255, 13, 10, 128]);
  const binary = { type: 'string', format: 'binary' };
  const list = { type: 'array', items: text };

  test.each([
    [bodyOf({ type: 'array', items: { type: 'object' } }), ['--body', '[{"a":1}]'], '[{"a":1}]'],
    [bodyOf({}), ['--body', '{"a":1}'], '{"a":1}'],
    [bodyOf({ properties: { a: text } }), [], '{}'],
    [
      {
        requestBody: {
          content: bodyOf({ properties: { a: text }, required: ['a'] }).requestBody.content,
        },
      },
      [],
      '',
    ],
    [bodyOf(text, 'text/plain'), ['--body', 'é'], 'é'],
    [
      bodyOf(
        { properties: { a: text, b: list, c: { type: 'object' } } },
        'application/x-www-form-urlencoded',
        {
          encoding: { c: { style: 'deepObject' } },
        },
      ),
      ['--a', '1&2', '--b', 'x', '--b', 'y', '--c', '{"d":{"e":1}}'],
      'a=1%262&b=x&b=y&c%5Bd%5D%5Be%5D=1',
    ],
  ])('%j takes %j', async (operation, words, body) => {
    const { run, requests } = await open(operationOf('post', '/', operation));
    expect((await run(['call', ...words])).stderr).toBe('');
    const type = body ? Object.keys(operation.requestBody.content)[0] : undefined;
    expect([requests[0].body, requests[0].headers['content-type']]).toEqual([body, type]);
  });

  test('a multipart one carries files, lists and objects', async () => {
    using folder = scratch({ 'a"b.png': bytes, 'c.txt': 'c' });
    const properties = {
      photos: { type: 'array', items: binary },
      tags: list,
      about: { type: 'object' },
    };
    const body = bodyOf({ properties, required: ['photos'] }, 'multipart/form-data');
    const { run, requests } = await open(operationOf('post', '/', body));
    const line = `call --photos 'a"b.png' --photos c.txt --tags x --tags y --about '{"a":1}'`;
    await run(line, { cwd: folder.path });
    const form = await new Response(requests[0].bytes, { headers: requests[0].headers }).formData();
    const [first, second] = form.getAll('photos');
    expect([first.name, first.type, second.name]).toEqual(['a"b.png', 'image/png', 'c.txt']);
    expect(Buffer.from(await first.arrayBuffer())).toEqual(bytes);
    expect([form.getAll('tags'), form.get('about')]).toEqual([['x', 'y'], '{"a":1}']);
  });

  test('a file goes up and comes back byte for byte, and a remote caller names no path', async () => {
    using folder = scratch({ 'a.png': bytes });
    const reply = ({ bytes, headers }) =>
      new Response(bytes, {
        headers: { 'content-type': headers['content-type'], 'set-cookie': 'a=b' },
      });
    const { program, requests } = await open(operationOf('put', '/', bodyOf(binary, 'image/*')), {
      reply,
    });
    const body = join(folder.path, 'a.png');
    const { result } = await program.eval(['call', '--body', body]);
    expect([...result.headers]).toEqual([['content-type', 'image/png']]);
    expect(Buffer.from(await result.arrayBuffer())).toEqual(bytes);
    const remote = await program.invoke('call', { body }, { surface: 'mcp' });
    expect([remote.error.code, requests.length]).toEqual(['validation', 1]);
  });
});

test("a Polyverb program's files, routes, exit codes and errors are read back", async () => {
  const served = createProgram('app')
    .command('copy', (c) =>
      c
        .configure({ mutation: true })
        .arguments({ file: field.file(), times: field.integer() })
        .action(({ file, times }) => new File(Array(times).fill(file), 'copy.bin')),
    )
    .command('remove', (c) =>
      c
        .configure({ mutation: true, http: { method: 'DELETE', path: '/tasks/{id}' } })
        .arguments({ id: field.integer() })
        .action(({ id }, ctx) => {
          if (id > 1) throw new ActionError('no such task', { code: 'gone', status: 410 });
          ctx.setExitCode(3);
          return 'kept';
        }),
    );
  await using server = await listeningWith(serve, served);
  const program = createProgram('shop').extend(await fromOpenApi(`${server.url}/_openapi`));
  const copy = await program.run('copy', { file: new Blob([new Uint8Array(2 ** 16)]), times: 64 });
  expect((await copy.arrayBuffer()).byteLength).toBe(2 ** 22);
  expect(await program.eval('remove-route 1')).toMatchObject({ result: 'kept', exitCode: 3 });
  const { error } = await program.eval('remove-route 2');
  expect(error).toMatchObject({ code: 'gone', status: 410, message: 'no such task' });
});

describe('answers', () => {
  const typed = (body, type, status) =>
    new Response(body, { status, headers: { 'content-type': type } });
  const get = operationOf('get', '/items', {});

  test.each([
    [() => new Response(null, { status: 204 }), undefined],
    [
      () => typed('{"id":12345678901234567890}', 'application/x+json'),
      { id: 12345678901234567890n },
    ],
    [() => typed(Buffer.from('é', 'latin1'), 'text/plain; charset=latin1'), 'é'],
    [() => typed('{"a":1}\n\n2', 'application/x-ndjson'), [{ a: 1 }, 2]],
  ])('are read by their type: %#', async (reply, result) => {
    const { program } = await open(get, { reply });
    expect(await program.invoke('call', {})).toMatchObject({ ok: true, result });
  });

  test.each([
    [() => json({ message: 'Not\u001b Found' }, 404), 404, 'Not\\u001b Found (status 404)'],
    [
      () => json({ error: { message: 'No' }, errors: [{ detail: 'a' }] }, 422),
      422,
      'No; a (status 422)',
    ],
    [() => typed('try later', 'text/plain', 500), 500, 'try later (status 500)'],
    [() => typed('<html>', 'text/html', 502), 502, 'Bad Gateway (status 502)'],
    [() => typed('{', 'application/json'), 502, 'the server calls its answer JSON, but it is not'],
  ])('that fail are an ActionError: %#', async (reply, status, message) => {
    const { run } = await open(get, { reply });
    const error = { name: 'ActionError', code: 'request_failed', status, message };
    expect(await run('call')).toMatchObject({ exitCode: 1, error });
  });

  test('that never come name the server', async () => {
    const { run, stop, url } = await open(get);
    stop();
    const { error } = await run('call');
    expect([error.code, error.message]).toEqual(['unreachable', expect.stringContaining(url)]);
  });

  test.each([
    ['get', 429, '0', '', 4],
    ['put', 503, new Date(0).toUTCString(), '', 4],
    ['post', 429, '0', '', 1],
    ['post', 503, '0', '--idempotency-key k', 4],
    ['get', 429, '3600', '', 1],
    ['get', 503, '', '', 1],
    ['get', 500, '0', '', 1],
  ])(
    '%s with status %i and Retry-After "%s" %s is sent %i times',
    async (method, status, after, words, times) => {
      const parameters = [{ name: 'Idempotency-Key', in: 'header' }];
      const reply = () => json({}, status, { 'retry-after': after });
      const { run, requests } = await open(operationOf(method, '/', { parameters }), { reply });
      expect([(await run(`call ${words}`)).error.status, requests.length]).toEqual([status, times]);
    },
  );

  test('the wait for another try can be cancelled', async () => {
    const controller = new AbortController();
    const { program } = await open(get, { reply: () => json({}, 429, { 'retry-after': '60' }) });
    const runtime = { error: () => controller.abort(), gracePeriod: 60_000 };
    const { error } = await program.invoke('call', {}, { signal: controller.signal, runtime });
    expect(error.code).toBe('cancelled');
  });

  test.each([
    [303, 'GET', ''],
    [302, 'GET', ''],
    [307, 'POST', '{}'],
  ])('a POST that gets %i goes on as %s', async (status, method, body) => {
    const reply = (_, count) => (count > 1 ? json(1) : json({}, status, { location: '/next' }));
    const { run, requests } = await open(
      operationOf('post', '/', bodyOf({ properties: { a: text } })),
      { reply },
    );
    expect((await run('call')).result).toBe(1);
    expect(requests[1]).toMatchObject({ method, url: '/next', body });
  });

  test('--all-pages gives the items of each page as it is needed, and ends at a page it has seen', async () => {
    const link = (page) => ({
      link: `<?a=1,2>; title="x, y"; rel=prev, <?page=${page}>; rel="next last"`,
    });
    const pages = [
      json([1, 2], 200, link(2)),
      json({ total: 4, items: [3] }, 200, link(3)),
      json([4], 200, link(2)),
    ];
    const { program, requests } = await open(get, { reply: (_, count) => pages[count - 1] });
    const seen = [];
    for await (const item of await program.run('call', { 'all-pages': true }))
      seen.push([item, requests.length]);
    expect(seen).toEqual([
      [1, 1],
      [2, 1],
      [3, 2],
      [4, 3],
    ]);
    expect(requests.map(({ url }) => url)).toEqual(['/items', '/items?page=2', '/items?page=3']);
  });
});

test.each([
  ['a text', 'call', 'text/plain', (words) => words],
  ['a JSON string', 'call', 'application/json', JSON.stringify],
  ['JSON Lines', 'call', 'application/jsonl', JSON.stringify],
  ['a page', 'call --all-pages', 'application/json', (words) => JSON.stringify([words])],
])('%s stays text at a terminal, and reaches a pipe unchanged', async (_, line, type, write) => {
  const words = 'a\u001b]0;title\u0007';
  const reply = () => new Response(write(words), { headers: { 'content-type': type } });
  const { run } = await open(operationOf('get', '/'), { reply });
  expect((await run(line, { isTTY: true })).stdout).toBe('a\\u001b]0;title\\u0007\n');
  expect((await run(line)).stdout).toBe(`${words}\n`);
});

test('a JSON list is one result, and no stream', async () => {
  const { run } = await open(operationOf('get', '/'), { reply: () => json([{ id: 1 }]) });
  expect((await run('call')).stdout).toBe('id\n 1\n');
});

test('a list of objects may be one JSON list, and a row of a table stays a row', async () => {
  const listOf = (items) => ({ type: 'array', items });
  const edits = listOf({ properties: { at: { type: 'integer' } } });
  const properties = { edits, rows: listOf(edits) };
  const { run, requests } = await open(operationOf('post', '/', bodyOf({ properties })));
  await run(['call', '--edits', '[{"at":1},{"at":2}]', '--rows', '[{"at":3}]']);
  expect(requests[0].body).toBe('{"edits":[{"at":1},{"at":2}],"rows":[[{"at":3}]]}');
  const { stderr } = await run(['call', '--rows', '[{"at":true}]']);
  expect(stderr).toContain('at must be an integer');
});

test.each([
  [['application/json-patch+json', 'application/merge-patch+json'], 'application/merge-patch+json'],
  [
    ['application/x-www-form-urlencoded', 'application/json-patch+json'],
    'application/json-patch+json',
  ],
])('of %j, a body is sent as %s', async (types, sent) => {
  const content = Object.fromEntries(types.map((type) => [type, { schema: { type: 'object' } }]));
  const { run, requests } = await open(operationOf('patch', '/', { requestBody: { content } }));
  await run('call --body a=b');
  expect(requests[0].headers['content-type']).toBe(sent);
});

test.each([
  ['date-time', '2026-01-31T09:30:00.000+0100', true],
  ['date-time', '2026-01-32T09:30:00+0100', false],
  ['time', '09:30:00-0500', true],
  ['int-or-string', 8080, true],
  ['int-or-string', '25%', true],
  ['int-or-string', [], false],
])('the format %s takes %j: %s', async (format, value, taken) => {
  const properties = { value: { type: 'string', format } };
  const { program, requests } = await open(operationOf('post', '/', bodyOf({ properties })));
  await program.invoke('call', { value });
  expect(requests.map(({ body }) => JSON.parse(body))).toEqual(taken ? [{ value }] : []);
});
