import { ActionError, createClient, ValidationError } from '@polyverb/client';
import { afterAll, expect, test, vi } from 'vitest';
import { listening } from '../../serve/test/support.ts';
import { ended, program } from './program.ts';

const server = await listening(program, { token: 'sesame', basePath: '/api' });
afterAll(server.stop);
const client = createClient(`${server.url}/`, { token: async () => 'sesame' });
const failureOf = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );
const replying = (...response) =>
  createClient('http://127.0.0.1', { fetch: () => new Response(...response) });

test('run and api() give results as JSON has them', async () => {
  const args = { title: 'a', due: new Date(0), big: 2n ** 70n };
  const result = {
    title: 'a',
    due: '1970-01-01T00:00:00.000Z',
    big: '1180591620717411303424',
    tags: ['a'],
  };
  expect(await client.run('tasks add', args)).toEqual(result);
  expect(await (await client.api()).tasks.add(args)).toEqual(result);
  expect(await client.api().tasks.clear()).toBeNull();
});

test('failures are our errors', async () => {
  const invalid = await failureOf(client.run('tasks add', { title: '' }));
  expect(invalid).toBeInstanceOf(ValidationError);
  expect(invalid).toMatchObject({
    code: 'validation',
    command: 'tasks add',
    issues: [{ path: ['title'] }],
  });
  const busy = await failureOf(client.run('busy'));
  expect(busy).toBeInstanceOf(ActionError);
  expect(busy).toMatchObject({
    code: 'busy',
    message: 'later',
    status: 429,
    details: { n: 1 },
    headers: { 'retry-after': '5' },
  });
  expect(await failureOf(client.run('tasks ad'))).toMatchObject({
    code: 'not_found',
    suggestions: expect.arrayContaining(['Did you mean "add"?']),
  });
  expect(
    (await failureOf(client.run('busy', {}, { headers: { Authorization: 'Bearer x' } }))).code,
  ).toBe('unauthorized');
});

test('a stream is an async iterable, which tells an item from a failure', async () => {
  const item = { ok: false, at: '1970-01-01T00:00:00.000Z', text: 'a\n\nb\u2028é' };
  expect(await Array.fromAsync(await client.run('count'))).toEqual([item]);
  const failing = await client.run('count', { fail: true });
  expect((await failing.next()).value).toEqual(item);
  expect((await failureOf(failing.next())).code).toBe('broke');
});

test('leaving a stream, or aborting, ends the action', async () => {
  for await (const _ of await client.run('tail')) break;
  await (await client.run('tail')).return();
  const controller = new AbortController();
  const items = await client.api({ signal: controller.signal }).tail();
  await items.next();
  controller.abort();
  expect((await failureOf(items.next())).code).toBe('cancelled');
  await vi.waitFor(() => expect(ended).toHaveLength(3), 10_000);
  expect((await failureOf(client.run('busy', {}, { signal: controller.signal }))).code).toBe(
    'cancelled',
  );
});

test('a stream as an argument is sent whole', async () => {
  expect(await client.run('sum', { numbers: ReadableStream.from([1, 2]) })).toBe(3);
});

test('files go both ways, and a response is left as it is', async () => {
  const parts = [new File(['{"ok":'], 'a'), new Blob(['false}'])];
  const file = await client.run('join', { parts, name: 'é "x".json' });
  expect([file.name, file.type, await file.text()]).toEqual([
    'é "x".json',
    'application/json',
    '{"ok":false}',
  ]);
  const large = client.run('join', { parts: [new Blob(['x'.repeat(11)])], name: 'a' });
  expect(await failureOf(large)).toMatchObject({ code: 'limit', status: 413 });
  const response = await client.run('raw');
  expect([response.status, await response.text()]).toEqual([410, 'gone']);
});

test('program.fetch stands in for the network', async () => {
  const local = createClient('http://localhost', { fetch: program.fetch });
  expect(await local.run('sum', { numbers: [1, 2] })).toBe(3);
});

test("a proxy's page, a cut stream and a server that is gone each have a code", async () => {
  expect(await failureOf(replying('<h1>Bad gateway', { status: 502 }).run('a'))).toMatchObject({
    code: 'bad_response',
    details: { status: 502 },
  });
  const cut = await replying('data: 1\n\n', {
    headers: { 'content-type': 'text/event-stream' },
  }).run('a');
  expect((await failureOf(Array.fromAsync(cut))).code).toBe('connection_failed');
  const gone = createClient('http://127.0.0.1', {
    fetch: () => Promise.reject(new TypeError('fetch failed')),
  });
  expect((await failureOf(gone.run('a'))).code).toBe('connection_failed');
});
