import { ConfigError } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { Scheme } from '../catalog.ts';
import type { Token } from '../commands/api.ts';
import { dataOf } from '../data.ts';
import { shownUrl, webUrl } from '../urls.ts';
import type { Call } from './call.ts';
import { failureOf, unreachable } from './failures.ts';
import { percentEncode } from './styles.ts';

type Client = Extract<Scheme, { kind: 'client' }>;

/** A token is renewed this many milliseconds before its end. */
const MARGIN = 30_000;

/** The credentials of a header `Authorization: Basic`. */
export const basicOf = (user: string, password: string): string =>
  btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));

/** A document could name any host, so only the user can send a secret beyond the API's origin. */
function tokenUrlOf({ api, credentials, ctx }: Call, { tokenUrl }: Client, chosen?: string): URL {
  const url = webUrl(chosen ?? tokenUrl, api.base);
  if (url && (chosen || url.origin === api.base?.origin)) return url;
  const variable = credentials.variable('auth-client-token-url', ctx.command);
  const fault = url ? `${shownUrl(url)}, is not at the API's origin` : 'as it is given, is no URL';
  throw new ConfigError(printableLine(`the token URL, ${fault}`), {
    suggestions: [`Set ${variable} to the URL that you trust with the client's secret.`],
  });
}

async function grant(
  call: Call,
  url: URL,
  scope: string,
  id: string,
  secret: string,
): Promise<Token> {
  const { fetch = globalThis.fetch } = call.api.options;
  const post = async (
    own: Record<string, string>,
    form: Record<string, string>,
  ): Promise<Response> => {
    const fields = { grant_type: 'client_credentials', ...(scope && { scope }), ...form };
    const headers = { accept: 'application/json', ...own };
    const init = {
      method: 'POST',
      headers,
      body: new URLSearchParams(fields),
      signal: call.ctx.signal,
    };
    try {
      return await fetch(url.href, { ...init, redirect: 'manual' });
    } catch (error) {
      throw unreachable(call, url, error);
    }
  };
  const authorization = `Basic ${basicOf(percentEncode(id), percentEncode(secret))}`;
  let response = await post({ authorization }, {});
  // Every server should take the header, but some look only in the form.
  if (response.status === 400 || response.status === 401) {
    await response.body?.cancel();
    response = await post({}, { client_id: id, client_secret: secret });
  }
  const advice = [`${url.origin} gave no token. Check the OAuth client's ID and secret.`];
  if (!response.ok) throw await failureOf(call, response, advice);
  const { access_token: value, expires_in: seconds } = dataOf(
    await response.json().catch(() => {}),
  );
  if (typeof value !== 'string')
    throw await failureOf(call, new Response(null, { status: 502 }), advice);
  return { value, expires: Date.now() + Number(seconds ?? 3600) * 1000 - MARGIN };
}

/** An access token for an OAuth client. It is kept until it expires, or until `renew` is asked. */
export async function accessToken(
  call: Call,
  client: Client,
  values: ReadonlyMap<string, string>,
  renew: boolean,
): Promise<string> {
  const url = tokenUrlOf(call, client, values.get('auth-client-token-url'));
  const [id = '', secret = ''] = [values.get('auth-client-id'), values.get('auth-client-secret')];
  const scope = client.scopes.join(' ');
  const key = JSON.stringify([url, scope, id, secret]);
  const kept = call.api.tokens.get(key);
  if (kept && kept.expires > Date.now() && !renew) return kept.value;
  const token = await grant(call, url, scope, id, secret);
  call.api.tokens.set(key, token);
  return token.value;
}
