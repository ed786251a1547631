import type { Discovery } from '@polyverb/lib-discovery';
import type { HandlerOptions, ServerOptions } from '@polyverb/lib-http';

/** How a program presents itself and its tools. */
interface Presentation {
  /** The server's name. The program's by default. */
  readonly name?: string;
  /** The server's version. The program's by default. */
  readonly version?: string;
  /** Tells a model how to use the tools together. */
  readonly instructions?: string;
  /** Joins the words of a command's path into its tool's name. `_` by default. */
  readonly separator?: '_' | '-' | '.' | '__';
  /** `search` lists four tools that find and call the commands, in place of one for each. */
  readonly discovery?: Discovery;
  /** The milliseconds for which a client may keep a list. A minute by default. */
  readonly listTtl?: number;
}

/** What `mcpHandler` takes. Without a `basePath`, it answers at whatever path it is mounted. */
export interface McpHandlerOptions<Context = unknown>
  extends Presentation,
    HandlerOptions<Context> {}

/** What `mcp` takes. The `basePath` is `/mcp` by default. */
export interface McpOptions<Context = unknown> extends Presentation, ServerOptions<Context> {
  /** `http` by default. */
  readonly transport?: 'http' | 'stdio';
}
