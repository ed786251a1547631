import { quote } from '@polyverb/contracts';
import { isSecure, webUrl } from './options.ts';

/** The milliseconds that the issuer gets for an answer. */
export const TIMEOUT = 5000;

/** Where an issuer may describe itself, by RFC 8414 and by OpenID Connect. */
function metadataUrls(issuer: string): Set<string> {
  const { origin, pathname } = new URL(issuer);
  const path = pathname.replace(/\/$/, '');
  return new Set([
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
    `${origin}${path}/.well-known/openid-configuration`,
  ]);
}

/** The URL of an issuer's keys, from its metadata. The error says what each place gave instead. */
export async function discoverKeys(issuer: string): Promise<URL> {
  const signal = AbortSignal.timeout(TIMEOUT);
  const findings: string[] = [];
  for (const url of metadataUrls(issuer)) {
    const response = await fetch(url, { signal, redirect: 'manual' });
    const metadata = Object(await response.json().catch(() => undefined));
    const keys = webUrl(metadata.jwks_uri);
    if (!response.ok) findings.push(`${url} answers ${response.status}`);
    else if (metadata.issuer !== issuer) {
      findings.push(`${url} is of the issuer ${JSON.stringify(metadata.issuer)}`);
    } else if (isSecure(keys)) return keys;
    else findings.push(`${url} has no https jwks_uri (got ${quote(metadata.jwks_uri)})`);
  }
  throw new Error(`${findings.join('; ')}. Correct issuer, or give jwksUri`);
}
