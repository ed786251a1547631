import { ActionError, type Auth } from '@polyverb/contracts';
import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from 'jose';
import { callerOfClaims } from './caller.ts';
import { discoverKeys, TIMEOUT } from './issuer.ts';
import type { AuthOptions } from './options.ts';
import { badToken, unchecked } from './refusals.ts';

/** In milliseconds. A token with an unknown key has the keys fetched again, but not too often. */
const KEYS = { cacheMaxAge: 600_000, cooldownDuration: 5000, timeoutDuration: TIMEOUT };

/** Those with a public key. A token that is unsigned, or signed with a shared secret, is refused. */
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => family + bits))
  .concat('EdDSA', 'Ed25519');

/** The seconds by which the issuer's clock may be ahead of ours. A token's end gets no such grace. */
const CLOCK_TOLERANCE = 30;

/** Finds a token's key. A key that the issuer lacks is the token's fault; any other failure is not. */
function keyFinder({ issuer, jwksUri }: AuthOptions): JWTVerifyGetKey {
  let keys: JWTVerifyGetKey | undefined;
  return async (header, token) => {
    try {
      if (!keys) {
        // No promise is shared, since on workerd it would die with the request that began it.
        const url = jwksUri ? new URL(jwksUri) : await discoverKeys(issuer);
        keys ??= createRemoteJWKSet(url, KEYS);
      }
      return await keys(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey) throw badToken('has a key that is not known');
      if (error instanceof errors.JWKSMultipleMatchingKeys) throw badToken('does not name its key');
      throw unchecked(error);
    }
  };
}

function reasonOf(error: unknown, { issuer, audience }: AuthOptions): string {
  if (error instanceof errors.JWTExpired) return 'has expired';
  if (error instanceof errors.JOSEAlgNotAllowed) return "is not signed with the issuer's key";
  if (error instanceof errors.JWSSignatureVerificationFailed) return 'has a wrong signature';
  if (!(error instanceof errors.JWTClaimValidationFailed)) return 'is not a valid JWT';
  const reasons: Record<string, string> = {
    iss: `is not from ${issuer}`,
    aud: `is not meant for ${[audience].flat().join(' or ')}`,
    exp: 'does not say when it expires',
    nbf: 'is not valid yet',
  };
  return reasons[error.claim] ?? 'is not a valid JWT';
}

/** Makes the check of a JWT's signature, issuer, audience and times. */
export function jwtChecker(options: AuthOptions): (token: string) => Promise<Auth> {
  const findKey = keyFinder(options);
  const rules = {
    issuer: options.issuer,
    audience: [options.audience].flat(),
    algorithms: ALGORITHMS,
    requiredClaims: ['exp'],
    clockTolerance: CLOCK_TOLERANCE,
  };
  return async (token) => {
    try {
      return callerOfClaims((await jwtVerify(token, findKey, rules)).payload);
    } catch (error) {
      throw error instanceof ActionError ? error : badToken(reasonOf(error, options));
    }
  };
}
