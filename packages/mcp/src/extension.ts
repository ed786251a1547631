import type {
  ActionContext,
  AnyProgram,
  Awaitable,
  BuiltinCommand,
  Extension,
  StandardSchemaV1,
} from '@polyverb/core';
import type { McpOptions } from './options.ts';

/** What the `mcp` command serves, and how. */
export interface McpCommandOptions
  extends Pick<
    McpOptions,
    | 'name'
    | 'version'
    | 'instructions'
    | 'separator'
    | 'basePath'
    | 'onRequest'
    | 'onListen'
    | 'shutdownTimeout'
    | 'maxRequestDepth'
  > {
  /** More options for the command. `mcp config` passes on those that were given. */
  readonly fields?: Readonly<Record<string, StandardSchemaV1>>;
  /** The program to serve, in place of the one that the command belongs to. */
  readonly program?: (args: Record<string, unknown>, ctx: ActionContext) => Awaitable<AnyProgram>;
}

function commandWith(options: McpCommandOptions): BuiltinCommand {
  return {
    name: 'mcp',
    description: 'Serve the commands as MCP tools',
    build: async (builder) => (await import('./command.ts')).defineMcp(builder, options),
  };
}

/** The built-in `mcp [http|stdio|config]`. */
export const mcpCommand: BuiltinCommand = commandWith({});

/** Adds the `mcp` command (the feature `mcp`), or replaces it with one that has these options. */
export function withMcp(options: McpCommandOptions = {}): Extension {
  return (builder) => builder.feature({ id: 'mcp', commands: [commandWith(options)] });
}
