import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  connect,
  fixture,
  LEGACY,
  MODERN,
  overHttp,
  overStdio,
  serverProcess,
  texts,
} from './support.ts';

describe.each([
  ['stdio', MODERN],
  ['stdio', LEGACY],
  ['http', MODERN],
  ['http', LEGACY],
])('the official client over %s, revision %s', (transport, revision) => {
  // Such a client would need a session to be asked anything, or to name a request that it cancels.
  const sessionless = transport === 'http' && revision === LEGACY;
  const forms = [];
  let client = null;
  let server = null;

  beforeAll(async () => {
    server = transport === 'http' ? await serverProcess(fixture('main.js')) : null;
    const way = server ? overHttp(server.url) : overStdio([fixture('main.js'), 'mcp', 'stdio']);
    const answer = (form) => {
      forms.push(form);
      return { action: 'accept', content: { target: 'live' } };
    };
    client = await connect(way, { revision, answer });
    // From here on the client checks results against the output schemas.
    await client.listTools();
  });

  afterAll(async () => {
    await client.close();
    await server?.stop();
  });

  test('meets the program, and sees only what is exposed', async () => {
    expect(client.getNegotiatedProtocolVersion()).toBe(revision);
    expect(client.getServerVersion()).toMatchObject({ name: 'app', version: '1.2.3' });
    const names = (await client.listTools()).tools.map((tool) => tool.name);
    expect(names).toContain('db_migrate');
    for (const name of ['private', 'mcp', 'help', 'db']) {
      expect(names).not.toContain(name);
      await expect(client.call(name)).rejects.toMatchObject({ code: -32602 });
    }
  });

  test('may send what models really send', async () => {
    expect((await client.call('echo')).structuredContent).toEqual({ level: 'low' });
    const input = { text: '--help', level: null, when: '2026-01-02', db: '{"port":1}' };
    const result = await client.call('echo', input);
    const args = {
      text: '--help',
      level: 'low',
      when: '2026-01-02T00:00:00.000Z',
      db: { port: 1 },
    };
    expect(result.structuredContent).toEqual(args);
    expect(texts(result).map((text) => JSON.parse(text))).toEqual([args]);
  });

  test('gets text, images and wrapped lists', async () => {
    const text = await client.call('db_migrate');
    expect([texts(text), text.structuredContent]).toEqual([['migrated'], undefined]);
    expect((await client.call('picture')).content).toEqual([
      { type: 'text', text: 'A dot:' },
      { type: 'image', data: 'AQID', mimeType: 'image/png' },
    ]);
    expect((await client.call('trees')).structuredContent).toEqual({
      result: [{ name: 'a', children: [{ name: 'b', children: [] }] }],
    });
  });

  test('gets failures that a model can correct itself from', async () => {
    const bad = await client.call('echo', { level: 'hihg' });
    expect(bad.isError).toBe(true);
    expect(texts(bad)).toEqual([
      'Error (validation): level must be one of low, high (got "hihg")\nDid you mean "high"?',
    ]);
    expect(texts(await client.call('echo', { key: 'k' }))[0]).toContain('key is a secret');
    const refused = await client.call('refuse');
    expect(texts(refused)).toEqual(['Error (locked): it is locked\nDetails: {"by":"ada"}']);
    expect(refused._meta['polyverb/error']).toMatchObject({ code: 'locked' });
  });

  test("gets a stream's items as they come, and then all of them", async () => {
    const seen = [];
    const result = client.call('count', {}, { onprogress: (progress) => seen.push(progress) });
    await expect.poll(() => seen.length, { timeout: 30_000 }).toBe(3);
    await client.call('release');
    expect(seen).toEqual([1, 2, 3].map((n) => ({ progress: n, message: `{"n":${n}}` })));
    expect((await result).structuredContent).toEqual({ result: [{ n: 1 }, { n: 2 }, { n: 3 }] });
  });

  test.skipIf(sessionless)('aborts the action by cancelling', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onprogress: () => controller.abort() };
    await expect(client.call('wait', {}, options)).rejects.toThrow();
    const events = async () => (await client.call('events')).structuredContent.events;
    await expect.poll(events, { timeout: 30_000 }).toEqual(['cancelled']);
  });

  test(sessionless ? 'is told what is missing' : 'is asked for what is missing', async () => {
    const result = await client.call('deploy', { replicas: 2 });
    const { events } = (await client.call('events')).structuredContent;
    if (sessionless) {
      expect(texts(result)).toEqual(['Error (validation): target is required: one of test, live']);
      expect([forms, events]).toEqual([[], []]);
    } else {
      expect(result.structuredContent).toEqual({ target: 'live', replicas: 2 });
      expect(forms.map((form) => form.requestedSchema.required)).toEqual([['target']]);
      expect(events).toEqual(['deployed']);
    }
  });
});
