import { withAuth } from '@polyverb/auth';
import { SignJWT, UnsecuredJWT } from 'jose';
import { ActionError } from 'polyverb';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { AUDIENCE, get, newKey, smallIssuer, tasks } from './support.ts';

const issuer = await smallIssuer();
afterAll(issuer.stop);
afterEach(() => vi.useRealTimers());

const program = tasks({ issuer: issuer.url });
const METADATA = `resource_metadata="${AUDIENCE}/.well-known/oauth-protected-resource"`;
const now = () => Math.floor(Date.now() / 1000);
const later = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
const statusOf = async (app, token) => (await get(app, '/whoami', await token)).status;

describe('a JWT', () => {
  test('becomes ctx.auth, as frozen plain data without the token', async () => {
    const claims = { scope: 'a b', client_id: 'app', exp: now() + 600, groups: ['dev'] };
    const token = await issuer.sign(claims);
    const look = vi.fn();
    await get(
      program.command('look', (c) => c.action(look)),
      '/look',
      token,
    );
    const seen = look.mock.calls[0][1].auth;
    expect(seen).toStrictEqual({
      subject: 'ada',
      scopes: ['a', 'b'],
      issuer: issuer.url,
      clientId: 'app',
      expiresAt: claims.exp,
      claims: { ...claims, iss: issuer.url, aud: AUDIENCE, sub: 'ada' },
    });
    expect(() => seen.scopes.push('admin')).toThrow(TypeError);
    expect(() => seen.claims.groups.push('admin')).toThrow(TypeError);
  });

  test.each([
    [{ scp: ['a', 'b'] }, { scopes: ['a', 'b'] }],
    [{ scp: 'a  b' }, { scopes: ['a', 'b'] }],
    [{ scope: { admin: true } }, { scopes: [] }],
    [
      { sub: undefined, azp: 'robot' },
      { subject: 'robot', clientId: 'robot' },
    ],
    [{ aud: ['other', AUDIENCE], nbf: now() + 10 }, { subject: 'ada' }],
  ])('with %j is read as issuers mean it', async (claims, caller) => {
    const { body } = await get(program, '/whoami', await issuer.sign(claims));
    expect(body.result).toMatchObject(caller);
  });

  const good = () => ({ iss: issuer.url, aud: AUDIENCE, sub: 'ada', exp: now() + 600 });
  const withSecret = () =>
    new SignJWT(good())
      .setProtectedHeader({ alg: 'HS256', kid: 'one' })
      .sign(Buffer.from(JSON.stringify(issuer.state.keys[0].jwk)));

  test.each([
    ['has expired', () => issuer.sign({ exp: now() - 1 })],
    ['has expired', () => issuer.sign({ exp: now() - 3600 })],
    ['does not say when it expires', () => issuer.sign({ exp: undefined })],
    ['is not valid yet', () => issuer.sign({ nbf: now() + 3600 })],
    [`is not meant for ${AUDIENCE}`, () => issuer.sign({ aud: 'https://other.test' })],
    [`is not meant for ${AUDIENCE}`, () => issuer.sign({ aud: undefined })],
    [`is not from ${issuer.url}`, () => issuer.sign({ iss: 'https://other.test' })],
    ["is not signed with the issuer's key", () => new UnsecuredJWT(good()).encode()],
    ["is not signed with the issuer's key", withSecret],
    ['has a wrong signature', async () => issuer.sign({}, await newKey('one'))],
    ['has a key that is not known', async () => issuer.sign({}, await newKey('other'))],
    ['names no subject', () => issuer.sign({ sub: undefined })],
    ['is bound to a key', () => issuer.sign({ cnf: { jkt: 'x' } })],
    ['is not a valid JWT', () => 'opaque'],
    ['is not a valid JWT', () => 'a.b.c "é'],
  ])('that %s gets 401', async (reason, make) => {
    expect(await get(program, '/whoami', await make())).toMatchObject({
      status: 401,
      challenge: `Bearer error="invalid_token", ${METADATA}`,
      body: { error: 'unauthorized', message: expect.stringContaining(`the token ${reason}`) },
    });
  });

  test('counts only in the Authorization header', async () => {
    const reply = await get(program, `/whoami?access_token=${await issuer.sign()}`);
    expect(reply).toMatchObject({ status: 401, challenge: `Bearer ${METADATA}` });
  });

  test('that was seen is not verified again, and still ends on time', async () => {
    const token = await issuer.sign({ exp: now() + 50 });
    using verifying = vi.spyOn(crypto.subtle, 'verify');
    expect([await statusOf(program, token), await statusOf(program, token)]).toEqual([200, 200]);
    expect(verifying).toHaveBeenCalledOnce();
    later(50);
    expect(await statusOf(program, token)).toBe(401);
  });
});

describe("the issuer's keys", () => {
  test('are cached, and follow a rotation', async () => {
    await using own = await smallIssuer();
    const app = tasks({ issuer: own.url });
    const fetched = () => own.state.asked.filter((path) => path === '/keys').length;
    later(0);
    const old = await own.sign();
    expect([await statusOf(app, old), await statusOf(app, own.sign({ sub: 'bo' }))]).toEqual([
      200, 200,
    ]);
    expect(await statusOf(app, own.sign({}, await newKey('stray')))).toBe(401);
    expect(fetched()).toBe(1);

    own.state.keys = [await newKey('two')];
    later(6);
    expect(await statusOf(app, own.sign())).toBe(200);
    expect(fetched()).toBe(2);
    later(60);
    expect(await statusOf(app, old)).toBe(401);
  });

  test('come from jwksUri with no discovery', async () => {
    await using own = await smallIssuer();
    expect(await statusOf(tasks({ issuer: own.url, jwksUri: `${own.url}/keys` }), own.sign())).toBe(
      200,
    );
    expect(own.state.asked).toEqual(['/keys']);
  });

  test('that cannot be fetched give 503 until they can, and again once they are stale', async () => {
    await using own = await smallIssuer();
    const app = tasks({ issuer: own.url });
    const token = await own.sign();
    own.state.down = true;
    const reply = await get(app, '/whoami', token);
    expect(reply).toMatchObject({
      status: 503,
      challenge: null,
      body: { error: 'issuer_unavailable' },
    });
    expect(reply.log).toContain('/.well-known/openid-configuration answers 502');
    own.state.down = false;
    expect(await statusOf(app, token)).toBe(200);

    await own.stop();
    expect(await statusOf(app, own.sign({ sub: 'bo' }))).toBe(200);
    later(601);
    expect(await statusOf(app, token)).toBe(503);
  });

  test.each([
    [{ issuer: 'https://other.test/' }, 'is of the issuer "https://other.test/"'],
    [{ jwks_uri: 'file:///keys' }, 'has no https jwks_uri'],
  ])('are not taken from metadata with %j', async (metadata, logged) => {
    await using own = await smallIssuer();
    own.state.metadata = metadata;
    const reply = await get(tasks({ issuer: own.url }), '/whoami', await own.sign());
    expect(reply).toMatchObject({ status: 503, log: expect.stringContaining(logged) });
  });
});

describe('verify', () => {
  const by = (verify, token = 'key-123') =>
    get(tasks({ issuer: issuer.url, verify }), '/whoami', token);

  test('takes any token, and only the caller is kept of what it gives', async () => {
    const { body } = await by((token) => ({ subject: 'ci', scopes: ['a'], token }));
    expect(body.result).toEqual({ subject: 'ci', scopes: ['a'], issuer: issuer.url });
  });

  test('can pass a token on to the JWT check', async () => {
    const verify = (token, verifyJwt) => verifyJwt(token);
    expect((await by(verify, await issuer.sign())).body.result.subject).toBe('ada');
    expect((await by(verify)).status).toBe(401);
  });

  test.each([
    [401, () => undefined],
    [401, () => ({ subject: 'ci', scopes: [], expiresAt: now() - 1 })],
    [403, () => Promise.reject(new ActionError('suspended', { status: 403 }))],
    [500, () => true],
    [500, () => ({ active: false })],
    [500, () => ({ subject: 'ci', scopes: 'admin' })],
  ])('gives %i for %s', async (status, verify) => {
    expect((await by(verify)).status).toBe(status);
  });

  test('that throws gives 503, and the log gets the reason without the token', async () => {
    const reply = await by((token) => Promise.reject(new Error(`db is down, for ${token}`)));
    expect(reply).toMatchObject({ status: 503, log: expect.stringContaining('db is down') });
    expect(JSON.stringify(reply.body)).not.toContain('db is down');
    expect(reply.log).not.toContain('key-123');
  });
});

test.each([
  [{ issuer: undefined }, 'issuer must be an https URL'],
  [{ issuer: 'http://login.test' }, 'issuer must be an https URL'],
  [{ audience: undefined }, 'audience must be'],
  [{ audience: [] }, 'audience must be'],
  [{ jwksUri: 'keys.json' }, 'jwksUri must be a URL'],
  [{ jwksUrl: 'https://login.test/keys' }, 'has no option "jwksUrl"'],
])('the options %o are a mistake', (options, message) => {
  const sound = { issuer: 'https://login.test', audience: AUDIENCE };
  expect(() => withAuth({ ...sound, ...options })).toThrow(message);
});
