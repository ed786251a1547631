import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { smallIssuer } from '../../packages/auth/test/support.ts';
import { connect, LEGACY, MODERN, overHttp, texts } from '../../packages/mcp/test/support.ts';
import { bundle, startWorker } from './support.ts';

const issuer = await smallIssuer();
afterAll(issuer.stop);

const GREETING = 'Hello Ada, from Cloudflare-Workers';
const bearer = async (claims) => ({ authorization: `Bearer ${await issuer.sign(claims)}` });

describe.each([
  { name: 'whole.js', date: '2026-12-01', flags: [], docs: true },
  { name: 'whole.js', date: '2026-04-01', flags: ['nodejs_compat'], docs: false },
  { name: 'parts.js', date: '2025-01-01', flags: [], docs: false },
])('$name on workerd of $date with $flags', ({ name, docs, ...compatibility }) => {
  const worker = {};
  beforeAll(async () => {
    const code = await bundle(name, issuer.url, docs ? [] : ['polyverb-no-docs']);
    Object.assign(worker, await startWorker(code, issuer.url, compatibility), { code });
    return worker.stop;
  }, 60_000);

  const ask = async (path, claims, init) =>
    fetch(worker.url + path, { ...init, headers: { ...(await bearer(claims)), ...init?.headers } });
  const json = async (...request) => (await ask(...request)).json();

  test('signs callers in, also several at once before it has the keys', async () => {
    const names = ['ada', 'bo', 'cy', 'di'];
    const replies = await Promise.all(names.map((sub) => json('/whoami', { sub, scope: 'read' })));
    expect(replies.map(({ result }) => result)).toEqual(names);
    expect((await ask('/whoami')).status).toBe(403);
    expect((await ask('/whoami', { scope: 'read', exp: 1 })).status).toBe(401);
    const { headers } = await fetch(`${worker.url}/whoami`);
    expect(headers.get('www-authenticate')).toContain('resource_metadata=');
    const metadata = await fetch(`${worker.url}/.well-known/oauth-protected-resource`);
    expect((await metadata.json()).authorization_servers).toEqual([issuer.url]);
  });

  test('answers REST calls, streams and mistakes', async () => {
    expect(await json('/greet?name=Ada')).toEqual({ ok: true, result: GREETING });
    const post = { method: 'POST', headers: { 'content-type': 'application/json' } };
    expect((await json('/greet', {}, { ...post, body: '{"name":"Ada"}' })).result).toBe(GREETING);
    expect((await json('/greet')).error).toBe('validation');
    const lines = await ask('/count', {}, { headers: { accept: 'application/jsonl' } });
    expect(await lines.text()).toMatch(/1.*\n.*2/);
    expect((await json('/_openapi')).paths).toHaveProperty(['/greet']);
    const { id } = await json('/crash');
    await vi.waitFor(() => expect(worker.log()).toMatch(new RegExp(`${id}.*it broke`)), 10_000);
  });

  test.each([MODERN, LEGACY])('answers the MCP client of %s', async (revision) => {
    const requestInit = { headers: await bearer({ scope: 'read' }) };
    const client = await connect(overHttp(`${worker.url}/mcp`, { requestInit }), { revision });
    expect((await client.listTools()).tools).toHaveLength(5);
    const [greeting, printed] = texts(await client.call('greet', { name: 'Ada' }));
    expect([greeting, printed]).toEqual([GREETING, expect.stringContaining('to out')]);
    await vi.waitFor(() => expect(printed + worker.log()).toContain('to the console'), 10_000);
    expect((await client.call('pixel')).content[0].data).toBe('AQL/');
    expect(texts(await client.call('whoami'))).toEqual(['ada']);
    await client.close();
  });

  test(docs ? 'serves Scalar' : 'has no Scalar, and says so', async () => {
    const page = await fetch(`${worker.url}/_docs`);
    if (docs) {
      expect(await page.text()).toContain('scalar.js');
      expect(worker.code.includes('H4sIAAAA'), 'gzipped data as base64').toBe(true);
      const script = await (await fetch(`${worker.url}/_docs/scalar.js`)).text();
      expect(script.includes('createApiReference')).toBe(true);
    } else {
      expect([page.status, await page.text()]).toEqual([
        404,
        expect.stringContaining('without the page'),
      ]);
      expect(worker.code.includes('H4sIAAAA'), 'gzipped data as base64').toBe(false);
    }
  });
});
