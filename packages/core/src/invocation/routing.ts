import type { Command, CommandSummary } from '../contracts/command.ts';
import type { Awaitable } from '../contracts/field.ts';
import type { RemoteSurface, Surface } from '../contracts/metadata.ts';
import { allows } from '../definition/inheritance.ts';
import { definitionError, RoutingError } from '../errors.ts';
import { didYouMean } from '../nearest.ts';
import { quote } from './wording.ts';

/** Whether a remote caller may reach a command: it is the user's own, visible and exposed. */
export function isExposed(command: CommandSummary, surface: RemoteSurface): boolean {
  return !command.builtin && !command.config.hidden && allows(command.config, surface);
}

function reaches(surface: Surface, command: CommandSummary): boolean {
  return surface === 'mcp' || surface === 'http' || surface === 'ai'
    ? isExposed(command, surface)
    : true;
}

function namesBelow(command: Command, surface: Surface): CommandSummary[] {
  return command
    .children()
    .filter(
      (child) => !child.config.hidden && child.asOption !== 'only' && reaches(surface, child),
    );
}

/** The error for a word that names no subcommand, with the nearest one that the caller can use. */
export function unknownCommand(
  parent: Command,
  word: string,
  surface: Surface = 'cli',
): RoutingError {
  const names = namesBelow(parent, surface).flatMap((child) => [child.name, ...child.aliases]);
  const where = parent.parent ? ` for ${quote(parent.fullName)}` : '';
  return new RoutingError(`unknown command ${quote(word)}${where}`, {
    command: parent.path,
    suggestions: didYouMean(word, names),
  });
}

/** The error for a command that has no action of its own. */
export function notRunnable(command: Command, surface: Surface): RoutingError {
  const names = namesBelow(command, surface).flatMap((child) => (child.builtin ? [] : child.name));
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

/** The command that a path leads to, or as far as it led and why it went no further. */
export interface Destination {
  readonly command: Command;
  readonly error?: RoutingError;
}

/** Follows a path. To a remote caller, a command that is out of reach does not exist. */
export async function walk(
  root: Command,
  path: string,
  surface: Surface = 'code',
): Promise<Destination> {
  let command = root;
  for (const word of path.split(' ')) {
    if (word === '') continue;
    const child = await command.child(word);
    if (!child || !reaches(surface, child)) {
      return { command, error: unknownCommand(command, word, surface) };
    }
    command = child;
  }
  return { command };
}

/** The runnable commands that each root has been routed to, by their own paths, of which it has few. */
const visited = new WeakMap<Command, Map<string, Command>>();

/** Follows a path to the command that runs for it, default commands included. */
export function route(root: Command, path: string, surface: Surface): Awaitable<Destination> {
  const command = visited.get(root)?.get(path);
  // What closes a command closes its descendants, so the last one speaks for the whole way.
  return command && reaches(surface, command) ? { command } : search(root, path, surface);
}

async function search(root: Command, path: string, surface: Surface): Promise<Destination> {
  let { command, error } = await walk(root, path, surface);
  while (!error && !command.runnable) {
    const child = await defaultChild(command);
    if (child && reaches(surface, child)) command = child;
    else error = notRunnable(command, surface);
  }
  if (!reaches(surface, command)) error ??= notRunnable(command, surface);
  if (!error) visited.set(root, (visited.get(root) ?? new Map()).set(command.path, command));
  return { command, error };
}
