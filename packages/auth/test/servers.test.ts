import { withAuth } from '@polyverb/auth';
import { mcp, mcpHandler } from '@polyverb/mcp';
import { openapi, serve } from '@polyverb/serve';
import { Validator } from '@seriousme/openapi-schema-validator';
import { ActionError, createProgram } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { mounted } from '../../mcp/test/support.ts';
import { AUDIENCE, get, tasks } from './support.ts';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';

/** A token is its scopes, with commas between them. */
const signIn = {
  issuer: 'https://login.test',
  verify: (token) => ({ subject: 'ada', scopes: token.split(',') }),
};
const program = tasks(signIn);

const post = (handler, body, token, path = '/mcp') =>
  handler(
    new Request(AUDIENCE + path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
        ...(token && { authorization: `Bearer ${token}` }),
      },
    }),
  );
const callOf = (name) => ({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name } });

describe('REST', () => {
  test('only the metadata, the health check and the empty docs page are open', async () => {
    const statuses = async (...paths) =>
      Promise.all(paths.map(async (path) => (await get(program, path)).status));
    expect(await statuses(WELL_KNOWN, '/_health', '/_docs')).toEqual([200, 200, 200]);
    const closed = ['/whoami', '/_openapi', '/_help', '/_schema', '/nope', `/whoami?${WELL_KNOWN}`];
    expect(await statuses(...closed)).toEqual(closed.map(() => 401));
  });

  test.each(['/admin/wipe', '/tidy', '/_help/admin/wipe', '/_schema/admin/wipe'])(
    '%s gives 403 with the scopes to ask for',
    async (path) => {
      expect(await get(program, path, 'admin')).toMatchObject({
        status: 403,
        challenge: `Bearer error="insufficient_scope", scope="admin tasks:write", resource_metadata="${AUDIENCE}${WELL_KNOWN}"`,
      });
      expect((await get(program, path, 'admin,tasks:write')).status).toBe(200);
    },
  );

  test('each list holds only what its caller may use', async () => {
    await using server = await listeningWith(serve, program);
    const listed = async (token) => {
      const headers = { authorization: `Bearer ${token}`, accept: 'application/json' };
      const read = async (path) => (await fetch(server.url + path, { headers })).json();
      return [
        Object.keys((await read('/_openapi')).paths).join(),
        Object.keys(await read('/_schema')).join(),
        (await read('/_help')).commands.map(({ name }) => name).join(),
      ];
    };
    expect(await listed('tasks:read')).toEqual([
      '/whoami,/list,/tidy',
      'whoami,list,tidy',
      'whoami,list,tidy',
    ]);
    expect(await listed('none')).toEqual(['/whoami,/tidy', 'whoami,tidy', 'whoami,tidy']);
  });

  test('help leaves out a command whose lazy module has the scopes', async () => {
    const module = { default: (c) => c.configure({ scopes: ['late'] }).action(() => 1) };
    const app = program.lazy('late', {}, async () => module);
    expect((await get(app, '/_help', 'none')).body).not.toMatch(/\blate\b/);
    expect((await get(app, '/_help', 'late')).body).toMatch(/\blate\b/);
  });

  test('OpenAPI has the security schemes, and the scopes of each operation', async () => {
    const document = await openapi(program);
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(document.components.securitySchemes.signIn).toEqual({
      type: 'openIdConnect',
      openIdConnectUrl: 'https://login.test/.well-known/openid-configuration',
    });
    expect(document.security).toEqual([{ token: [] }, { signIn: [] }]);
    const scopes = ['admin', 'tasks:write'];
    expect(document.paths['/admin/wipe'].post.security).toEqual([
      { token: scopes },
      { signIn: scopes },
    ]);
  });
});

describe('MCP', () => {
  test('lists only the tools that its caller may use', async () => {
    const client = await mounted(program, { headers: { authorization: 'Bearer tasks:read' } });
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
      'whoami',
      'list',
      'tidy',
    ]);
    expect((await client.call('whoami')).structuredContent.subject).toBe('ada');
    expect((await client.call('tidy'))._meta['polyverb/error'].code).toBe('insufficient_scope');
    await expect(client.call('admin_wip')).rejects.not.toThrow('admin_wipe');
  });

  test.each([[callOf('admin_wipe')], [[callOf('whoami'), callOf('admin_wipe')]]])(
    'answers %j with 403 and the scopes to ask for',
    async (body) => {
      const response = await post(await mcpHandler(program), body, 'admin');
      expect(response.status).toBe(403);
      expect(response.headers.get('www-authenticate')).toContain('scope="admin tasks:write"');
    },
  );
});

describe('the metadata', () => {
  test('names the issuer and every scope', async () => {
    expect((await get(program, WELL_KNOWN)).body).toEqual({
      resource: AUDIENCE,
      resource_name: 'tasks',
      authorization_servers: ['https://login.test'],
      scopes_supported: ['tasks:read', 'admin', 'tasks:write'],
      bearer_methods_supported: ['header'],
    });
  });

  test.each([
    ['https://public.test/mcp', 'https://public.test/mcp'],
    [[AUDIENCE, `${AUDIENCE}/mcp`, `${AUDIENCE}/m`], `${AUDIENCE}/mcp`],
    [['https://other.test/mcp', AUDIENCE], AUDIENCE],
    ['api://tasks', `${AUDIENCE}/mcp`],
  ])(
    'for the audience %j is that of %s, and the challenge leads to it',
    async (audience, resource) => {
      const handler = await mcpHandler(tasks({ ...signIn, audience }));
      const challenge = (await post(handler, callOf('list'))).headers.get('www-authenticate');
      const { origin, pathname } = new URL(resource);
      const url = origin + WELL_KNOWN + pathname.replace(/\/$/, '');
      expect(challenge).toBe(`Bearer resource_metadata="${url}"`);
      expect((await (await handler(new Request(url))).json()).resource).toBe(resource);
    },
  );
});

describe.each([
  ['serve', serve],
  ['mcp', mcp],
])('%s', (_, start) => {
  const plain = createProgram('app').action(() => 1);

  test.each([
    { context: () => Promise.reject(new ActionError('sign in first', { status: 401 })) },
    { onRequest: () => new Response(null, { status: 401 }) },
  ])('adds WWW-Authenticate to the 401 of %o', async (options) => {
    await using server = await listeningWith(start, plain, options);
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(server.url, { method: 'POST', headers, body: '{}' });
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });

  test('does not start with both withAuth() and a token', async () => {
    await expect(listeningWith(start, program, { token: 'made-up' })).rejects.toThrow(
      'takes no token',
    );
  });
});

test('withAuth() below the root closes those commands, since it cannot guard them', async () => {
  const inner = createProgram('inner').extend(withAuth({ ...signIn, audience: AUDIENCE }));
  const outer = createProgram('outer').mount(
    'inner',
    inner.action(() => 'ran'),
  );
  expect(await get(outer, '/inner')).toMatchObject({
    status: 500,
    log: expect.stringContaining('add it to the program that is served'),
  });
  expect(await outer.run('inner')).toBe('ran');
});

test("a model's tools are those of the caller that it acts for", async () => {
  expect(Object.keys(await program.tools())).toEqual(['whoami', 'tidy']);
  const tools = await program.tools({ auth: { subject: 'ada', scopes: ['tasks:read'] } });
  expect(await tools.list.execute({})).toEqual(['milk']);
});
