import { ActionError, type Auth, type Command, quote } from '@polyverb/contracts';
import { type HandlerOptions, serverLog } from '@polyverb/lib-http';
import { type Destination, maySee, requireScopes } from '@polyverb/lib-remote';
import { printable } from '@polyverb/lib-text';
import type { Target } from '../target.ts';
import { type Declared, declaredRoutes, match, methodsByName } from './declared.ts';

/** The command that answers a request, and what its route adds. */
export interface Chosen extends Destination {
  readonly status?: number;
  /** The variables of the path, by field name. */
  readonly values?: readonly (readonly [string, string])[];
}

/** Kept by program, since `program.fetch` with options makes a handler for each request. */
const tables = new WeakMap<Command, Promise<Declared[]>>();

function routesOf(root: Command, options: HandlerOptions): Promise<Declared[]> {
  const routes =
    tables.get(root) ??
    declaredRoutes(root, (text) => serverLog(options)(`warning: ${printable(text)}\n`));
  tables.set(root, routes);
  return routes;
}

/** The 405 for a path that takes only these methods. */
export function wrongMethod(
  method: string,
  allowed: readonly string[],
  reason: string,
): ActionError {
  return new ActionError(`${method} is not allowed: ${reason}`, {
    code: 'method_not_allowed',
    status: 405,
    suggestions: [`Use ${allowed.filter((one) => one !== 'HEAD').join(' or ')}.`],
    headers: { allow: allowed.join(', ') },
  });
}

/** Whether a request names a command so plainly that no declared route could be meant. */
export function isByName({ command, error }: Destination, method: string, target: Target): boolean {
  if (error || target.mistake || command.hasChildren || command.config.http) return false;
  return target.words.at(-1) === command.name && methodsByName(command).includes(method);
}

/**
 * Chooses between the declared routes and the one by name. A declared route without variables comes
 * first, and one with them last.
 */
export async function choose(
  named: Destination,
  method: string,
  target: Target,
  auth: Auth | undefined,
  options: HandlerOptions,
): Promise<Chosen> {
  const { command } = named;
  const error = target.mistake ?? named.error;
  const fitting = (await routesOf(command.root, options)).flatMap((route) => {
    const values = match(route, target.words);
    return values ? { ...route, values } : [];
  });
  const byName = error ? [] : methodsByName(command);
  const found = fitting.find((route) => route.method === (method === 'HEAD' ? 'GET' : method));
  if (found && (found.values.length === 0 || !byName.includes(method))) return found;
  if (byName.includes(method)) return named;

  const declared = fitting
    .filter((route) => maySee(route.command, 'http', auth))
    .flatMap((route) => (route.method === 'GET' ? ['GET', 'HEAD'] : route.method));
  if (error && declared.length === 0) return { command, error };
  if (error) throw wrongMethod(method, [...new Set(declared)], 'this route takes other methods');
  requireScopes(command, auth);
  const reason = `${quote(command.fullName)} ${command.config.mutation ? 'changes something' : 'is a command'}`;
  throw wrongMethod(method, [...new Set([...byName, ...declared])], reason);
}
