import { createProgram } from 'polyverb';
import { expect, test, vi } from 'vitest';
import { program } from './fixtures/app.js';
import { listening, mounted } from './support.ts';

const api = mounted(program);
const BROKEN = '{"ok":false,"error":"broken","message":"it broke off"}';

test.each([
  ['/count', '*/*', 200, 'application/jsonl', '{"n":1}\n{"n":2}\n'],
  ['/count?to=0', 'application/x-ndjson', 200, 'application/x-ndjson', ''],
  ['/count?to=1&fail', 'application/jsonl', 200, 'application/jsonl', `{"n":1}\n${BROKEN}\n`],
  [
    '/count?to=1',
    'application/json;q=0.5, text/event-stream',
    200,
    'text/event-stream',
    'data: {"n":1}\n\nevent: end\ndata: {"ok":true}\n\n',
  ],
  [
    '/count?to=1&fail',
    'text/event-stream',
    200,
    'text/event-stream',
    `data: {"n":1}\n\nevent: error\ndata: ${BROKEN}\n\n`,
  ],
  ['/count?to=1', 'application/json', 200, 'application/json', '{"ok":true,"result":[{"n":1}]}'],
  ['/count?fail', 'application/json', 409, 'application/json', BROKEN],
  ['/count?to=0&fail', 'text/event-stream', 409, 'application/json', BROKEN],
])('%s as %s', async (path, accept, ...expected) => {
  const response = await api.fetch(path, { headers: { accept } });
  const type = response.headers.get('content-type').split(';')[0];
  expect([response.status, type, await response.text()]).toEqual(expected);
});

/** A program that never ends by itself, and what became of it. */
function endless() {
  const seen = { items: 0, ends: [] };
  const app = createProgram('app')
    .runtime({ maxStreamBytes: 2 ** 30 })
    .cleanup(({ error }) => seen.ends.push(error?.code))
    .command('flood', (c) =>
      c.action(async function* () {
        while (true) yield `${seen.items++}`.padEnd(1000);
      }),
    )
    .command('wait', (c) =>
      c.action((_args, { signal }) => {
        seen.items++;
        return new Promise((resolve) => signal.addEventListener('abort', resolve));
      }),
    );
  return {
    app,
    seen,
    ended: () => vi.waitFor(() => expect(seen.ends).toEqual(['cancelled']), 2e4),
  };
}

test('items are taken no faster than they are read, and a reader can give up', async () => {
  const { app, seen, ended } = endless();
  const reader = (await mounted(app).fetch('/flood')).body.getReader();
  for (let count = 0; count < 100; count++) await reader.read();
  await reader.cancel();
  await ended();
  expect(seen.items).toBeLessThan(130);
});

test.each([
  ['/wait', '*/*'],
  ['/flood', 'text/event-stream'],
  ['/flood', 'application/json'],
])('a client that leaves %s (%s) aborts the action', async (path, accept) => {
  const { app, seen, ended } = endless();
  await using server = await listening(app);
  const client = new AbortController();
  fetch(server.url + path, { headers: { accept }, signal: client.signal }).catch(() => {});
  await vi.waitFor(() => expect(seen.items).toBeGreaterThan(0), { timeout: 2e4, interval: 1 });
  client.abort();
  await ended();
});

test('HEAD ends a stream', async () => {
  const { app, ended } = endless();
  await using server = await listening(app);
  expect((await fetch(`${server.url}/flood`, { method: 'HEAD' })).status).toBe(200);
  await ended();
});

test.each(['/wait', '/flood'])(
  'past the deadline, shutdown aborts %s and waits for its cleanup',
  async (path) => {
    const { app, seen } = endless();
    const server = await listening(app, { shutdownTimeout: 0 });
    const reply = fetch(server.url + path).catch(() => {});
    await vi.waitFor(() => expect(seen.items).toBeGreaterThan(0), 2e4);
    await server.stop();
    expect(seen.ends).toEqual(['cancelled']);
    await reply;
  },
);
