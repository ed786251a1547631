import type { SignIn } from '@polyverb/contracts';
import type { Operation } from './operations.ts';

/** The ways to be let in, of which a caller needs one. */
export type Security = Record<string, string[]>[];

/** The schemes of a server, by name. `token` is for a caller who already has one. */
export function securitySchemes(
  signIn: SignIn | undefined,
  bearer: boolean | undefined,
): Record<string, object> | undefined {
  const token = { type: 'http', scheme: 'bearer' };
  if (!signIn) return bearer ? { token } : undefined;
  const openIdConnectUrl = `${signIn.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  return { token, signIn: { type: 'openIdConnect', openIdConnectUrl } };
}

/** Any one of the schemes, with all these scopes. */
export function securityOf(schemes: object, scopes: readonly string[] = []): Security {
  return Object.keys(schemes).map((name) => ({ [name]: [...scopes] }));
}

/** A command's operations, by method, each with the scopes that it needs. */
export function secured<Methods extends Record<string, Operation | undefined>>(
  methods: Methods,
  schemes: object | undefined,
  scopes: readonly string[] = [],
): Methods {
  if (!schemes || scopes.length === 0) return methods;
  const security = securityOf(schemes, scopes);
  const entries = Object.entries(methods).map(([method, one]) => [
    method,
    one && { ...one, security },
  ]);
  return Object.fromEntries(entries);
}
