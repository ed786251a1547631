import {
  ActionError,
  type Auth,
  type Command,
  type CommandSummary,
  definitionError,
  isExposed,
  isRemote,
  lackingScopes,
  quote,
  type Surface,
} from '@polyverb/contracts';

/**
 * Whether a caller may see a command: it is exposed on that surface, and the caller has its scopes.
 * Whatever lists, describes or completes commands asks this. A local caller sees all.
 */
export function maySee(command: CommandSummary, surface: Surface, auth: Auth | undefined): boolean {
  if (!isRemote(surface)) return true;
  return isExposed(command, surface) && lackingScopes(command, auth).length === 0;
}

/** Throws unless a remote caller has a command's scopes. The error's details name all of them. */
export function requireScopes(command: Command, auth: Auth | undefined): void {
  // A server asks only its root who the caller is, so this command would stand open.
  if (command.services.auth && !command.root.services.auth) {
    throw definitionError(
      'withAuth() has no effect on a subcommand or a mounted program: add it to the program that is served',
      command.path,
    );
  }
  const { scopes } = command.config;
  if (!scopes) return;
  const lacking = lackingScopes(command, auth);
  if (lacking.length === 0) return;
  const names = `the scope${lacking.length > 1 ? 's' : ''} ${lacking.map((one) => quote(one)).join(', ')}`;
  throw new ActionError(`${quote(command.fullName)} needs ${names}`, {
    code: 'insufficient_scope',
    status: 403,
    details: { scopes },
    suggestions: [
      auth
        ? `Sign in again, and ask for ${names}.`
        : 'Only a caller who has signed in has scopes, and this way in has no sign-in.',
    ],
  });
}
