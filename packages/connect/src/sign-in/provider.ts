import type { OAuthClientProvider, OAuthDiscoveryState } from '@modelcontextprotocol/client';
import type { SignInOptions } from '../options.ts';
import type { Kept } from './keeping.ts';

/** One run of the official client's OAuth flow. It leaves the sign-in page in `page`. */
export type Provider = OAuthClientProvider & { page?: URL };

/** A provider that reads and changes `kept`. */
export function providerOf(
  kept: Kept,
  { clientId, clientSecret }: SignInOptions,
  state = '',
): Provider {
  const redirectUrl = kept.redirectUrl ?? 'http://127.0.0.1/callback';
  const given = clientId ? { client_id: clientId, client_secret: clientSecret } : undefined;
  let verifier = '';
  let discovered: OAuthDiscoveryState | undefined;
  const provider: Provider = {
    redirectUrl,
    sdkLogger: {},
    clientMetadata: {
      client_name: 'Polyverb',
      application_type: 'native',
      redirect_uris: [redirectUrl],
      grant_types: ['authorization_code', 'refresh_token'],
      token_endpoint_auth_method: 'none',
    },
    state: () => state,
    clientInformation: () => (given && kept.client?.client_id !== clientId ? given : kept.client),
    saveClientInformation(client) {
      kept.client = client;
    },
    tokens: () => kept.tokens,
    saveTokens(tokens) {
      kept.tokens = tokens;
    },
    codeVerifier: () => verifier,
    saveCodeVerifier(made) {
      verifier = made;
    },
    discoveryState: () => discovered,
    saveDiscoveryState(found) {
      discovered = found;
    },
    redirectToAuthorization(page) {
      provider.page = page;
    },
    invalidateCredentials(what) {
      if (what === 'all' || what === 'client') kept.client = undefined;
      if (what === 'all' || what === 'tokens') kept.tokens = undefined;
    },
  };
  return provider;
}
