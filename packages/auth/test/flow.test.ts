import { UnauthorizedError } from '@modelcontextprotocol/client';
import { Client as OlderClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport as OlderTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { mcp, mcpHandler } from '@polyverb/mcp';
import { afterAll, expect, test } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { connect, LEGACY, MODERN, overHttp } from '../../mcp/test/support.ts';
import { approve, clientStore, realIssuer } from './provider.ts';
import { AUDIENCE, get, tasks } from './support.ts';

// A server on a free port cannot know its URL beforehand, so its audience is a plain name.
const issuer = await realIssuer((resource) => (resource.startsWith(AUDIENCE) ? resource : 'tasks'));
const server = await listeningWith(mcp, tasks({ issuer: issuer.url, audience: 'tasks' }));
afterAll(() => Promise.all([issuer.stop(), server.stop()]));

const namesOf = async (client) => (await client.listTools()).tools.map(({ name }) => name);

/** The user agrees to `scope`, or else to all that the client asked for. */
async function agree(transport, { kept }, scope) {
  if (scope) kept.page.searchParams.set('scope', scope);
  await transport.finishAuth(await approve(kept.page, 'ada'));
}

test.each([MODERN, LEGACY])(
  'the official client of %s finds the issuer, signs in, and later asks for more scopes',
  async (revision) => {
    const authProvider = clientStore();
    const first = overHttp(server.url, { authProvider });
    await expect(connect(first, { revision })).rejects.toThrow(UnauthorizedError);
    expect(Object.fromEntries(authProvider.kept.page.searchParams)).toMatchObject({
      resource: server.url,
      scope: 'tasks:read admin tasks:write',
    });
    await agree(first, authProvider, 'tasks:read');

    const transport = overHttp(server.url, { authProvider });
    const client = await connect(transport, { revision });
    expect(await namesOf(client)).toEqual(['whoami', 'list', 'tidy']);
    expect((await client.call('whoami')).structuredContent).toMatchObject({
      subject: 'ada',
      scopes: ['tasks:read'],
      clientId: authProvider.kept.client.client_id,
    });

    await expect(client.call('admin_wipe')).rejects.toThrow(UnauthorizedError);
    await agree(transport, authProvider);
    expect((await client.call('admin_wipe')).content[0].text).toBe('wiped');
    expect(await namesOf(client)).toEqual(['whoami', 'list', 'admin_wipe', 'tidy']);
    await client.close();
  },
);

test('the 1.x client signs in too', async () => {
  const authProvider = clientStore();
  const transport = () => new OlderTransport(new URL(server.url), { authProvider });
  const client = () => new OlderClient({ name: 'test', version: '1.0.0' });
  const first = transport();
  await expect(client().connect(first)).rejects.toThrow('Unauthorized');
  await first.finishAuth((await approve(authProvider.kept.page, 'ada')).get('code'));
  const signedIn = client();
  await signedIn.connect(transport());
  expect((await signedIn.callTool({ name: 'admin_wipe' })).content[0].text).toBe('wiped');
  await signedIn.close();
});

test("behind a proxy, the token is for the server's public URL, and good for REST too", async () => {
  const program = tasks({ issuer: issuer.url });
  const handler = await mcpHandler(program);
  const proxy = (url, init) =>
    String(url).startsWith(issuer.url)
      ? fetch(url, init)
      : handler(new Request(String(url).replace(AUDIENCE, 'http://inside.test:3000'), init));
  const authProvider = clientStore();
  const transport = overHttp(`${AUDIENCE}/mcp`, { authProvider, fetch: proxy });
  await expect(connect(transport)).rejects.toThrow(UnauthorizedError);
  await agree(transport, authProvider);

  const token = authProvider.kept.tokens.access_token;
  expect((await get(program, '/list', token)).body.result).toEqual(['milk']);
  const elsewhere = await fetch(server.url, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
  });
  expect((await elsewhere.json()).error.message).toContain('the token is not meant for tasks');
});
