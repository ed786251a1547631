import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { onLoopback } from './support.ts';

const REDIRECT = 'http://127.0.0.1/callback';
const SCOPES = ['tasks:read', 'tasks:write', 'admin'];

/** A real authorization server. `audienceOf` gives the `aud` of a token for a resource. */
export const realIssuer = (audienceOf, moreScopes = []) =>
  onLoopback(async (url) => {
    const { privateKey } = await generateKeyPair('RS256', { extractable: true });
    const provider = new Provider(url, {
      jwks: { keys: [await exportJWK(privateKey)] },
      cookies: { keys: ['made-up'] },
      scopes: ['openid', ...SCOPES, ...moreScopes],
      ttl: { AccessToken: 600, RefreshToken: 600, Grant: 600, Interaction: 600, Session: 600 },
      findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
      features: {
        registration: { enabled: true },
        resourceIndicators: {
          enabled: true,
          getResourceServerInfo: (_, resource) => ({
            audience: audienceOf(resource),
            scope: SCOPES.join(' '),
            accessTokenFormat: 'jwt',
          }),
        },
      },
    });
    return provider.callback();
  });

/** Does what a person does in the browser: signs in and agrees. It gives the callback's query. */
export async function approve(start, login) {
  const cookies = new Map();
  let url = new URL(start);
  let body: URLSearchParams | undefined;
  for (let page = 0; page < 12; page++) {
    if (url.pathname === '/callback') return url.searchParams;
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      headers,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie())
      cookies.set(line.split('=')[0], line.split(';')[0]);
    const text = await response.text();
    if (response.status >= 400) throw new Error(text);
    const prompt = /name="prompt" value="(\w+)"/.exec(text)?.[1];
    body = prompt && new URLSearchParams({ prompt, login, password: 'any' });
    url = new URL(response.headers.get('location') ?? url, url);
  }
  throw new Error('the sign-in does not end');
}

/** What an MCP client keeps of its sign-in. `kept.page` is where it last sent its user. */
export function clientStore() {
  const kept = {};
  return {
    kept,
    redirectUrl: REDIRECT,
    clientMetadata: {
      redirect_uris: [REDIRECT],
      grant_types: ['authorization_code'],
      token_endpoint_auth_method: 'none',
    },
    clientInformation: () => kept.client,
    saveClientInformation: (client) => Object.assign(kept, { client }),
    tokens: () => kept.tokens,
    saveTokens: (tokens) => Object.assign(kept, { tokens }),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: (verifier) => Object.assign(kept, { verifier }),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: (discovery) => Object.assign(kept, { discovery }),
    redirectToAuthorization: (page) => Object.assign(kept, { page }),
  };
}
