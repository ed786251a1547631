import { type CommandConfig, definitionError, quote } from '@polyverb/contracts';

/** What OAuth allows in a scope, which is also safe between the quotes of a header. */
const SCOPE = /^[!#-[\]-~]+$/;

const isScope = (scope: unknown): boolean => typeof scope === 'string' && SCOPE.test(scope);

/** Throws for `scopes` that no token could have. */
export function checkScopes(scopes: unknown): void {
  if (scopes === undefined || (Array.isArray(scopes) && scopes.every(isScope))) return;
  throw definitionError(
    `scopes takes a list such as ["tasks:read", "tasks:write"], in ASCII without spaces, quotes or backslashes (got ${quote(scopes)})`,
  );
}

/** Scopes add up, so that neither a descendant nor a later `.configure()` lifts a guard. */
export function joinScopes(first: CommandConfig, then: CommandConfig | undefined): CommandConfig {
  return first.scopes ? { scopes: [...new Set([...first.scopes, ...(then?.scopes ?? [])])] } : {};
}
