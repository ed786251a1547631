import { ActionError } from '@polyverb/contracts';

/** The 401 for a request that has no token. */
export function noToken(issuer: string): ActionError {
  return new ActionError('this server needs a token', {
    code: 'unauthorized',
    status: 401,
    suggestions: [`Get one from ${issuer}, and send the header "Authorization: Bearer <token>".`],
  });
}

/** The 401 for a token that is no good. The reason follows "the token", and quotes nothing of it. */
export function badToken(reason: string): ActionError {
  return new ActionError(`the token ${reason}`, {
    code: 'unauthorized',
    status: 401,
    suggestions: ['Sign in again, and send the new token.'],
  });
}

/** The 503 for a token that could not be checked. */
export function unchecked(cause: unknown): ActionError {
  return new ActionError('the token cannot be checked now, since its issuer does not answer', {
    code: 'issuer_unavailable',
    status: 503,
    headers: { 'retry-after': '5' },
    suggestions: ['Try again later, with the same token.'],
    cause,
  });
}
