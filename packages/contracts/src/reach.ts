import { definitionError, RoutingError } from './errors.ts';
import type { Auth } from './interfaces/auth.ts';
import type { Command, CommandSummary } from './interfaces/command.ts';
import type { ActionContext } from './interfaces/context.ts';
import type { CommandConfig, RemoteSurface, Surface } from './interfaces/metadata.ts';
import { didYouMean } from './nearest.ts';
import { quote } from './quote.ts';

/** Whether a surface serves someone other than the program's own user: MCP, HTTP or AI. */
export function isRemote(surface: Surface): surface is RemoteSurface {
  return surface === 'mcp' || surface === 'http' || surface === 'ai';
}

/**
 * Whether a remote caller is waiting for this call, directly or through the commands that made it.
 * Such a call has no terminal, and its errors tell nothing of the server.
 */
export function servesRemote(ctx: Pick<ActionContext, 'remote' | 'origin'>): boolean {
  return ctx.remote || isRemote(ctx.origin);
}

/** Whether `expose` leaves a surface open. */
export function allows({ expose }: CommandConfig, surface: RemoteSurface): boolean {
  return typeof expose === 'object' ? expose[surface] !== false : expose !== false;
}

/** Whether a remote caller may reach a command: it is the user's own, visible and exposed. */
export function isExposed(command: CommandSummary, surface: RemoteSurface): boolean {
  return !command.builtin && !command.config.hidden && allows(command.config, surface);
}

/** Whether a caller on this surface may reach a command. A local one reaches all. */
export function reaches(surface: Surface, command: CommandSummary): boolean {
  return !isRemote(surface) || isExposed(command, surface);
}

/** The scopes that a command needs of a remote caller, and that this one lacks. */
export function lackingScopes(command: CommandSummary, auth: Auth | undefined): string[] {
  return command.config.scopes?.filter((scope) => !auth?.scopes.includes(scope)) ?? [];
}

function namesBelow(command: Command, surface: Surface, auth?: Auth): CommandSummary[] {
  return command
    .children()
    .filter((child) => !child.config.hidden && child.asOption !== 'only' && reaches(surface, child))
    .filter((child) => !isRemote(surface) || lackingScopes(child, auth).length === 0);
}

/** The error for a word that names no subcommand, with the nearest one that the caller can use. */
export function unknownCommand(
  parent: Command,
  word: string,
  surface: Surface = 'cli',
  auth?: Auth,
): RoutingError {
  const names = namesBelow(parent, surface, auth).flatMap((child) => [
    child.name,
    ...child.aliases,
  ]);
  const where = parent.parent ? ` for ${quote(parent.fullName)}` : '';
  return new RoutingError(`unknown command ${quote(word)}${where}`, {
    command: parent.path,
    suggestions: didYouMean(word, names),
  });
}

/** The error for a command that has no action of its own. */
export function notRunnable(command: Command, surface: Surface, auth?: Auth): RoutingError {
  const names = namesBelow(command, surface, auth).flatMap((child) =>
    child.builtin ? [] : child.name,
  );
  return new RoutingError(`${quote(command.fullName)} has no action of its own`, {
    suggestions: names.length > 0 ? [`Name one of its commands: ${names.join(', ')}.`] : [],
  });
}

/** The subcommand that `defaultCommand` names, if it names any. */
export async function defaultChild(command: Command): Promise<Command | undefined> {
  const name = command.config.defaultCommand;
  if (name === undefined) return undefined;
  const child = await command.child(name);
  if (child) return child;
  throw definitionError(
    `defaultCommand names ${quote(name)}, which is no subcommand`,
    command.path,
  );
}
