import type { BuiltinCommand, Extension } from '@polyverb/contracts';
import type { ServerCommandOptions } from '@polyverb/lib-http';
import type { McpOptions } from './options.ts';

/** What the `mcp` command serves, and how. `mcp config` passes on the `fields` that were given. */
export interface McpCommandOptions
  extends Omit<McpOptions<object>, 'transport' | 'signal'>,
    ServerCommandOptions {}

/** The built-in `mcp [http|stdio|config]`, for a program that loads this package only when it is used. */
export function mcpCommand(options: McpCommandOptions = {}): BuiltinCommand {
  return {
    name: 'mcp',
    description: 'Serve the commands as MCP tools',
    build: async (builder) => (await import('./command.ts')).defineMcp(builder, options),
  };
}

/** Adds the `mcp` command (the feature `mcp`), or replaces it with one that has these options. */
export function withMcp(options: McpCommandOptions = {}): Extension {
  return (builder) => builder.feature({ id: 'mcp', commands: [mcpCommand(options)] });
}
