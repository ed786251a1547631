import {
  type ActionContext,
  type AnyProgram,
  definitionError,
  type Program,
} from '@polyverb/contracts';
import { extensionOf } from './commands/extension.ts';
import type { McpExtension, McpServer } from './options.ts';

/** A vault serves an invocation, so the work becomes a command of its program. */
async function asCommandOf<T>(
  program: AnyProgram,
  work: (ctx: ActionContext) => Promise<T>,
): Promise<T> {
  const outcome = await (program as Program)
    .command('connect-to-mcp', (command) => command.action((_, ctx) => work(ctx)))
    .invoke('connect-to-mcp');
  if (outcome.ok) return outcome.result as T;
  throw outcome.error;
}

/** Connects to an MCP server, and gives an extension with a command for each of its tools. */
export async function fromMcp(server: McpServer): Promise<McpExtension> {
  const { command, url } = Object(server);
  if (!command === !url) throw definitionError('fromMcp takes either { command } or { url }');
  const connection = new (await import('./connection/connection.ts')).Connection(server);
  const vault = 'url' in server && server.signIn?.vault;
  const { tools, warnings } = await (vault
    ? asCommandOf(vault, (ctx) => connection.list(ctx))
    : connection.list(undefined));
  for (const warning of warnings) console.warn(`warning: ${warning}`);
  const extension = extensionOf(tools, async () => connection);
  return Object.assign(extension, { default: extension, close: () => connection.close() });
}
