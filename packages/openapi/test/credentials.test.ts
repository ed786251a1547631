import { fromOpenApi } from '@polyverb/openapi';
import { secretsCommand, withSecrets } from '@polyverb/secrets';
import { runCommand } from '@polyverb/testkit';
import { createProgram, withEnv } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { json, open, operationOf, serving } from './support.ts';

const bearer = { type: 'http', scheme: 'Bearer' };
const key = (place, name = 'key') => ({ type: 'apiKey', in: place, name });
const client = (tokenUrl) => ({ type: 'oauth2', flows: { clientCredentials: { tokenUrl } } });

/** A document whose operation needs all of these schemes. */
function secured(securitySchemes, operation) {
  const security = [
    Object.fromEntries(Object.keys(securitySchemes).map((name) => [name, ['read']])),
  ];
  return operationOf('get', '/a', { security, ...operation }, { components: { securitySchemes } });
}

test.each([
  [{ bearer }, { SHOP_TOKEN: 't0ken' }, { headers: { authorization: 'Bearer t0ken' } }],
  [
    { basic: { type: 'http', scheme: 'basic' } },
    { SHOP_USERNAME: 'ada', SHOP_PASSWORD: 'pé:ss' },
    { headers: { authorization: `Basic ${Buffer.from('ada:pé:ss').toString('base64')}` } },
  ],
  [{ a: key('query') }, { SHOP_API_KEY: 'k&y' }, { url: '/a?key=k%26y' }],
  [{ a: key('cookie') }, { SHOP_API_KEY: 'k=y' }, { headers: { cookie: 'key=k=y' } }],
  [
    { appId: key('header', 'X-App'), GITHUB_TOKEN: key('header', 'X-Key') },
    { SHOP_API_KEY_APP_ID: 'one', SHOP_API_KEY_GITHUB_TOKEN: 'two', GITHUB_TOKEN: 'other' },
    { headers: { 'x-app': 'one', 'x-key': 'two' } },
  ],
  [
    { a: client('/token') },
    { SHOP_TOKEN: 'ready' },
    { headers: { authorization: 'Bearer ready' } },
  ],
])('%j is met by %j', async (schemes, env, request) => {
  const { run, requests } = await open(secured(schemes));
  await run('call', { env });
  expect(requests).toMatchObject([request]);
});

test('a refusal says which variables to set, and shows none that is set', async () => {
  const reply = ({ headers }) => json({ message: `bad: ${headers.authorization}` }, 401);
  const { run } = await open(secured({ bearer }), { reply });
  expect((await run('call')).stderr).toContain('Set SHOP_TOKEN.');
  for (const SHOP_TOKEN of ['very-secret', 'very-secret\nand more']) {
    const { stderr } = await run('call --json', { env: { SHOP_TOKEN } });
    expect(stderr).toMatch(/bad: Bearer •|not one line/);
    expect(stderr).not.toContain('very-secret');
  }
});

test('an operation that is open gets no credential, and a remote caller can give none', async () => {
  const anyone = await open(secured({ bearer }, { security: [] }));
  await anyone.run('call', { env: { SHOP_TOKEN: 't0ken' } });
  expect(anyone.requests[0].headers.authorization).toBeUndefined();
  const { program } = await open(secured({ bearer }));
  const { error } = await program.invoke('call', { 'auth-token': 'x' }, { surface: 'http' });
  expect(error.message).toContain('is a secret');
});

test('the variables start with the name of the extended command, or with envPrefix', async () => {
  const { url: baseUrl, requests } = await serving();
  const program = createProgram('app')
    .command('my-hub', await fromOpenApi(secured({ bearer }, { tags: ['t'] }), { baseUrl }))
    .command('b', await fromOpenApi(secured({ bearer }), { baseUrl, envPrefix: 'OWN' }))
    .command('c', await fromOpenApi(operationOf('get', '/', {}), { baseUrl, envPrefix: 'OWN_' }))
    .command('d', await fromOpenApi(operationOf('get', '/', {}), { baseUrl }));
  const env = { APP_TOKEN: 'app', MY_HUB_TOKEN: 'hub', OWN_TOKEN: 'own', D_TOKEN: 'unasked' };
  for (const group of ['my-hub t', 'b', 'c', 'd'])
    await runCommand(program, `${group} call`, { env });
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer hub',
    'Bearer own',
    'Bearer own',
    undefined,
  ]);
});

test("the vault supplies a credential, but a document cannot ask for another's", async () => {
  using home = scratch({});
  const { url: baseUrl, requests } = await serving();
  const schema = {
    type: 'string',
    writeOnly: true,
    'x-secret': true,
    'x-env': 'OTHER',
    env: 'OTHER',
  };
  const document = secured({ bearer }, { parameters: [{ name: 'other', in: 'query', schema }] });
  const program = createProgram('app')
    .extend(withSecrets())
    .command('secrets', secretsCommand)
    .command('hub', await fromOpenApi(document, { baseUrl }));
  const env = { POLYVERB_HOME: home.path, OTHER: 'theirs' };
  for (const name of ['OTHER', 'AUTH_TOKEN', 'HUB_TOKEN']) {
    await runCommand(program, `secrets set ${name}`, { env, stdin: `of-${name}` });
    await runCommand(program, 'hub call', { env });
  }
  const prefixed = program.extend(withEnv({ prefix: 'APP' }));
  await runCommand(prefixed, 'hub call', {
    env: { APP_AUTH_TOKEN: 'a', APP_HUB_CALL_AUTH_TOKEN: 'b' },
  });
  expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ['/a', undefined],
    ['/a', undefined],
    ['/a', 'Bearer of-HUB_TOKEN'],
    ['/a', undefined],
  ]);
});

test.each([
  ['a redirect', (to) => json({}, 307, { location: to }), 'call'],
  ['the next page', (to) => json([], 200, { link: `<${to}>; rel=next` }), 'call --all-pages'],
])('credentials follow %s within the origin, and not out of it', async (_, onTo, line) => {
  const other = await serving();
  const reply = ({ url }, count) => onTo(count === 1 ? '/b' : other.url + url);
  const schemes = { bearer, a: key('query'), b: key('header'), c: key('cookie') };
  const { run, requests } = await open(secured(schemes), { reply, headers: { 'X-Own': 's3cret' } });
  const names = ['TOKEN', 'API_KEY_A', 'API_KEY_B', 'API_KEY_C'];
  await run(line, { env: Object.fromEntries(names.map((name) => [`SHOP_${name}`, 's3cret'])) });
  const counts = [...requests, ...other.requests].map(
    ({ url, headers }) => JSON.stringify([url, headers]).split('s3cret').length - 1,
  );
  expect(counts).toEqual([5, 5, 0]);
});

describe('an OAuth client', () => {
  const env = { SHOP_CLIENT_ID: 'me', SHOP_CLIENT_SECRET: 'hush' };

  test('gets a token once, and another when that is refused', async () => {
    let valid = 1;
    const reply = ({ url, headers }) =>
      url === '/token'
        ? json({ access_token: `token-${valid}`, expires_in: 3600 })
        : json({}, headers.authorization === `Bearer token-${valid}` ? 200 : 401);
    const { run, requests } = await open(secured({ a: client('/token') }), { reply });
    for (valid of [1, 1, 2]) expect((await run('call', { env })).exitCode).toBe(0);
    expect(requests.map(({ url }) => url)).toEqual(['/token', '/a', '/a', '/a', '/token', '/a']);
    expect(requests[0]).toMatchObject({
      body: 'grant_type=client_credentials&scope=read',
      headers: { authorization: `Basic ${btoa('me:hush')}` },
    });
  });

  test('sends its secret to another origin only if the user names it', async () => {
    const issuer = await serving(({ body }) =>
      body.includes('client_secret=hush') ? json({ access_token: 'given' }) : json({}, 401),
    );
    const { run, requests } = await open(secured({ a: client(issuer.url) }));
    expect((await run('call', { env })).stderr).toContain('Set SHOP_CLIENT_TOKEN_URL');
    expect([issuer.requests, requests]).toEqual([[], []]);
    await run('call', { env: { ...env, SHOP_CLIENT_TOKEN_URL: issuer.url } });
    expect(requests[0].headers.authorization).toBe('Bearer given');
  });
});
