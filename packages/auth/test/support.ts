import { once } from 'node:events';
import { createServer } from 'node:http';
import { withAuth } from '@polyverb/auth';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { createProgram } from 'polyverb';

/** No request goes there: the tests hand those for it to a handler. */
export const AUDIENCE = 'https://tasks.test';

/** A server on a free port of loopback. `handlerFor` gets its URL. */
export async function onLoopback(handlerFor) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  server.on('request', await handlerFor(url));
  const stop = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { url, stop, [Symbol.asyncDispose]: stop };
}

export async function newKey(kid) {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}

/** An issuer that signs whatever it is asked to. Its `state` can be changed while it runs. */
export async function smallIssuer() {
  const state = { keys: [await newKey('one')], asked: [], down: false, metadata: {} };
  const server = await onLoopback((url) => (request, response) => {
    state.asked.push(request.url);
    const body = {
      '/.well-known/openid-configuration': {
        issuer: url,
        jwks_uri: `${url}/keys`,
        ...state.metadata,
      },
      '/keys': { keys: state.keys.map(({ jwk }) => jwk) },
    }[request.url];
    response.writeHead(state.down ? 502 : body ? 200 : 404).end(JSON.stringify(body));
  });
  const sign = (claims, { kid, privateKey } = state.keys[0]) =>
    new SignJWT({
      ...{ iss: server.url, aud: AUDIENCE, sub: 'ada', exp: Math.floor(Date.now() / 1000) + 3600 },
      ...claims,
    })
      .setProtectedHeader({ alg: 'ES256', kid })
      .sign(privateKey);
  return { ...server, state, sign };
}

export const tasks = (options) =>
  createProgram('tasks')
    .extend(withAuth({ audience: AUDIENCE, ...options }))
    .command('whoami', (c) => c.action((_, ctx) => ctx.auth))
    .command('list', (c) => c.configure({ scopes: ['tasks:read'] }).action(() => ['milk']))
    .command('admin', (admin) =>
      admin
        .configure({ scopes: ['admin'] })
        .command('wipe', (c) => c.configure({ scopes: ['tasks:write'] }).action(() => 'wiped')),
    )
    .command('tidy', (c) => c.action((_, ctx) => ctx.program.run('admin wipe')));

/** Asks a program's REST API, and gives the reply and what the server logged. */
export async function get(program, path, token, options) {
  const log = [];
  const headers = token === undefined ? {} : { authorization: `Bearer ${token}` };
  const response = await program.fetch(new Request(new URL(path, AUDIENCE), { headers }), {
    runtime: { error: (text) => log.push(text) },
    ...options,
  });
  const text = await response.text();
  const body = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
  const challenge = response.headers.get('www-authenticate');
  return { status: response.status, challenge, body, log: log.join('') };
}
