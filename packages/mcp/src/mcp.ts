import { type AnyProgram, definitionError, type Empty, quote } from '@polyverb/contracts';
import type { FetchHandler, NeedingContext } from '@polyverb/lib-http';
import type { McpHandlerOptions, McpOptions } from './options.ts';

/** Serves a program's commands as MCP tools, and resolves when the server has shut down. */
export function mcp<Needs = Empty>(
  program: AnyProgram<Needs>,
  ...options: NeedingContext<McpOptions, NoInfer<Needs>>
): Promise<void>;
export async function mcp(program: AnyProgram, options: McpOptions = {}): Promise<void> {
  const { transport = 'http' } = options;
  if (transport === 'http') return (await import('./http.ts')).serveHttp(program, options);
  if (transport === 'stdio') return (await import('./stdio/serve.ts')).serve(program, options);
  throw definitionError(`the transport must be "http" or "stdio" (got ${quote(transport)})`);
}

/** The MCP endpoint as a web-standard handler, to mount in another server. */
export function mcpHandler<Needs = Empty>(
  program: AnyProgram<Needs>,
  ...options: NeedingContext<McpHandlerOptions, NoInfer<Needs>>
): Promise<FetchHandler>;
export async function mcpHandler(
  program: AnyProgram,
  options: McpHandlerOptions = {},
): Promise<FetchHandler> {
  return (await import('./http.ts')).mountable(program, options);
}
