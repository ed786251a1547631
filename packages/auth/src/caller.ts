import { type Auth, definitionError } from '@polyverb/contracts';
import { badToken } from './refusals.ts';

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** One caller may serve many calls at once, so none of them can change it. */
function frozenCopy(auth: Auth): Auth {
  return JSON.parse(JSON.stringify(auth), (_, value) => Object.freeze(value));
}

/** Whether a caller's token has come to its end. */
export function hasExpired({ expiresAt = Infinity }: Auth): boolean {
  return expiresAt * 1000 <= Date.now();
}

/** The caller that the claims of a valid JWT describe. */
export function callerOfClaims(claims: Record<string, unknown>): Auth {
  const clientId = [claims.client_id, claims.azp, claims.cid, claims.appid].find(isText);
  const subject = [claims.sub, clientId].find(isText);
  if (!subject) throw badToken('names no subject');
  // Such a token is only good with a proof of its holder's key, which is not checked here.
  if (claims.cnf) throw badToken('is bound to a key, and this server takes only bearer tokens');
  const granted = claims.scope ?? claims.scp;
  const scopes = (typeof granted === 'string' ? granted.split(' ') : [granted].flat()).filter(
    isText,
  );
  const { iss: issuer, exp: expiresAt } = claims as { iss: string; exp: number };
  return frozenCopy({ subject, scopes, issuer, clientId, expiresAt, claims });
}

/** What `verify` gave, as plain data. Any other property, such as the token itself, is left behind. */
export function callerOfVerify(given: Auth, ownIssuer: string): Auth {
  const { subject, scopes, issuer = ownIssuer, clientId, expiresAt, claims } = given;
  const listed = Array.isArray(scopes) && scopes.every(isText);
  if (isText(subject) && listed && Number.isFinite(expiresAt ?? 0)) {
    return frozenCopy({
      subject,
      scopes,
      issuer,
      clientId,
      expiresAt: expiresAt ?? undefined,
      claims,
    });
  }
  throw definitionError(
    'verify must give nothing, or an object with a subject (a text), scopes (a list of texts) and perhaps expiresAt (a number of seconds)',
  );
}
