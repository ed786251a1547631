import { type ActionContext, type ImportSource, ValidationError } from '@polyverb/contracts';
import type { Connection } from '../connection/connection.ts';
import type { McpCommand } from '../options.ts';

function commandOf(ctx: ActionContext, line: string): McpCommand {
  const [command = '', ...args] = ctx.command.service('parser').split(line);
  if (!/^\w+=/.test(command)) return { command, args };
  throw new ValidationError(
    'no shell reads the command of an MCP server, so it cannot set a variable',
    {
      suggestions: [
        'Name the variable with --env, and save its value with "polyverb secrets set".',
      ],
    },
  );
}

/** Gives the connection to a tool's server. Only a call with other variables gets another. */
export function connectionsTo(source: ImportSource): (ctx: ActionContext) => Promise<Connection> {
  const { location, cwd } = source;
  const connections = new Map<string, Connection>();
  return async (ctx) => {
    const { env, headers, secrets } = await source.access(ctx);
    const { Connection } = await import('../connection/connection.ts');
    const server = /^https?:\/\//i.test(location)
      ? { url: location, headers }
      : { ...commandOf(ctx, location), env, cwd };
    const key = JSON.stringify(server);
    const connection = connections.get(key) ?? new Connection(server, secrets);
    connections.set(key, connection);
    return connection;
  };
}
