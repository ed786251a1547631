import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { createProgram, field } from 'polyverb';
import { afterAll, expect, test, vi } from 'vitest';
import { listening, mounted } from './support.ts';

const MEBIBYTE = 2 ** 20;

const program = createProgram('app')
  .command('small', (c) => c.arguments({ f: field.file({ maxBytes: 1000 }) }).action(() => 'ran'))
  .command('large', (c) =>
    c.arguments({ f: field.file({ maxBytes: 6 * MEBIBYTE }) }).action(({ f }) => f.size),
  )
  .command('echo', (c) =>
    c
      .arguments({ f: field.file().optional(), n: field.integer().optional() })
      .action(async ({ f, n }) => ({ n, name: f?.name, text: await f?.text() })),
  )
  .command('plain', (c) => c.arguments({ n: field.integer() }).action(({ n }) => n))
  .command('named', (c) =>
    c
      .arguments({ name: field.string() })
      .action(({ name }) => new File(['a,b\n'], name, { type: 'text/csv' })),
  )
  .command('made', (c) =>
    c.action(() => new Response('a,b\n', { status: 201, headers: { 'x-own': '1' } })),
  )
  .command('proxy', (c) => c.arguments({ url: field.string() }).action(({ url }) => fetch(url)));

const server = await listening(program);
afterAll(server.stop);

const form = (entries) => {
  const body = new FormData();
  for (const [name, value] of Object.entries(entries)) body.set(name, value);
  return { method: 'POST', body };
};

test('past the limit comes 413, while the rest is still unsent', async () => {
  const headers = { 'content-type': 'multipart/form-data; boundary=b', 'content-length': MEBIBYTE };
  const upload = request(`${server.url}/small`, { method: 'POST', headers });
  upload.write(
    `--b\r\nContent-Disposition: form-data; name="f"; filename="a"\r\n\r\n${'x'.repeat(2000)}`,
  );
  const [response] = await once(upload, 'response');
  const { message } = JSON.parse(Buffer.concat(await response.toArray()));
  upload.destroy();
  expect([response.statusCode, message]).toEqual([413, 'f must be at most 1000 bytes (got "a")']);
});

test("a field's maxBytes raises the limit of a form, unless the server has set one", async () => {
  const upload = () => form({ f: new File([new Uint8Array(5 * MEBIBYTE)], 'a') });
  expect((await (await fetch(`${server.url}/large`, upload())).json()).result).toBe(5 * MEBIBYTE);
  expect((await fetch(`${server.url}/echo`, upload())).status).toBe(413);
  expect((await mounted(program, { maxRequestBytes: MEBIBYTE }).json('/large', upload()))[0]).toBe(
    413,
  );
});

test.each([1, 2, 3, 7, 64])('a form reads the same in chunks of %i bytes', async (size) => {
  const text = '\r\n--\r\n\r\n------formdata é\r';
  const whole = new Request('http://a', form({ n: '7', f: new File([text], 'a "b"; é.txt') }));
  const bytes = new Uint8Array(await whole.arrayBuffer());
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.slice(index * size, (index + 1) * size),
  );
  const init = {
    method: 'POST',
    headers: whole.headers,
    body: ReadableStream.from(chunks),
    duplex: 'half',
  };
  expect((await mounted(program).json('/echo', init))[1].result).toEqual({
    n: 7,
    name: 'a "b"; é.txt',
    text,
  });
});

test.each([
  ['multipart/form-data', 'x', /names no boundary/],
  [
    'multipart/form-data; boundary=b',
    '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n1',
    /ends before/,
  ],
  ['multipart/form-data; boundary=b', '--b\r\nA: b\r\n\r\n1\r\n--b--', /no name/],
])('a broken form is a 400: %s %j', async (type, body, message) => {
  const init = { method: 'POST', headers: { 'content-type': type }, body };
  expect(await mounted(program).json('/echo', init)).toMatchObject([
    400,
    { message: expect.stringMatching(message) },
  ]);
});

test('a command without files takes no form', async () => {
  expect((await fetch(`${server.url}/plain`, form({ n: '1' }))).status).toBe(415);
});

test.each([
  ['a.csv', 'attachment; filename="a.csv"'],
  ['é "x".csv', `attachment; filename="_ _x_.csv"; filename*=UTF-8''%C3%A9%20%22x%22.csv`],
  ['../a\r\nX: 1', `attachment; filename=".._a__X: 1"; filename*=UTF-8''.._a__X%3A%201`],
])('a file named %j is sent with its type and name', async (name, disposition) => {
  const response = await fetch(`${server.url}/named?${new URLSearchParams({ name })}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/csv',
    'content-length': '4',
    'content-disposition': disposition,
  });
  expect(await response.text()).toBe('a,b\n');
});

test('a response arrives as it was returned', async () => {
  const response = await fetch(`${server.url}/made`);
  expect([response.status, response.headers.get('x-own'), await response.text()]).toEqual([
    201,
    '1',
    'a,b\n',
  ]);
});

test('a fetched response is not said to be compressed once it no longer is', async () => {
  const upstream = createServer((_, response) =>
    response.setHeader('content-encoding', 'gzip').end(gzipSync('hello')),
  );
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  const response = await fetch(
    `${server.url}/proxy?url=http://127.0.0.1:${upstream.address().port}`,
  );
  expect(await response.text()).toBe('hello');
  upstream.close().closeAllConnections();
});

test('a download that fails is cut off and logged, and one that its caller leaves is no failure', async () => {
  const sources = [];
  const cancel = vi.fn();
  const start = (source) => {
    sources.push(source);
    source.enqueue(new Uint8Array(1));
  };
  const app = createProgram('app').action(
    () => new Response(new ReadableStream({ start, cancel })),
  );
  const [log, entries, onError] = [[], [], vi.fn()];
  const runtime = { error: (text) => log.push(text) };
  await using own = await listening(app, {
    runtime,
    onError,
    accessLog: (one) => entries.push(one),
  });

  await (await fetch(own.url)).body.cancel();
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 10_000);
  const response = await fetch(own.url);
  sources[1].error(new Error('the disk is gone'));
  await expect(response.text()).rejects.toThrow();
  await vi.waitFor(() => expect(entries).toHaveLength(2), 10_000);
  expect(entries.map(({ error }) => error)).toEqual([undefined, 'internal']);
  expect(log.join('')).toMatch(new RegExp(`${entries[1].errorId}.*the disk is gone`));
  expect(onError).toHaveBeenCalledOnce();
});

test('HEAD tells the size of a file without opening it', async () => {
  const file = new File(['abc'], 'a');
  const stream = vi.spyOn(file, 'stream');
  const { headers } = await mounted(createProgram('app').action(() => file)).fetch('/', {
    method: 'HEAD',
  });
  expect([headers.get('content-length'), stream.mock.calls]).toEqual(['3', []]);
});
