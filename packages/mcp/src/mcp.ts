import { type AnyProgram, definitionError, type Empty, quote } from '@polyverb/core';
import type { FetchHandler } from '@polyverb/core/http';
import type { McpHandlerOptions, McpOptions } from './options.ts';

/** The options as a last parameter. They must hold a context where the program declares one. */
export type McpParameters<Options extends { context?: unknown }, Needs> = Empty extends Needs
  ? [options?: Options]
  : [options: Options & Required<Pick<Options, 'context'>>];

/** Serves a program's commands as MCP tools, and resolves when the server has shut down. */
export function mcp<Needs = Empty>(
  program: AnyProgram<Needs>,
  ...options: McpParameters<McpOptions<NoInfer<Needs>>, NoInfer<Needs>>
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
  ...options: McpParameters<McpHandlerOptions<NoInfer<Needs>>, NoInfer<Needs>>
): Promise<FetchHandler>;
export async function mcpHandler(
  program: AnyProgram,
  options: McpHandlerOptions = {},
): Promise<FetchHandler> {
  return (await import('./http.ts')).mountable(program, options);
}
