import type { Server, ServerContext } from '@modelcontextprotocol/server';
import type { AnyProgram, Auth, Command } from '@polyverb/contracts';
import { maySee } from '@polyverb/lib-remote';
import type { McpHandlerOptions } from './options.ts';
import type { Caller } from './run.ts';

/** A server for one connection or HTTP request, and what its handlers need. */
export interface Connection {
  readonly server: Server;
  readonly program: AnyProgram;
  readonly options: McpHandlerOptions;
  readonly auth: Auth | undefined;
  callerOf(request: ServerContext): Caller;
  /** Makes a shutdown wait for some work. */
  track<Result>(work: Promise<Result>): Promise<Result>;
}

/** One kind of thing that a program offers, such as its tools. */
export interface Offering {
  /** Sets the handlers of its methods. */
  serve(connection: Connection): void;
  /** The command that a request, as yet unchecked, asks to run. */
  commandOf(method: unknown, params: Record<string, unknown>): Command | undefined;
}

/** The listings of those items that a caller may use. */
export function listed<Listing>(
  items: Iterable<{ readonly command: Command; readonly listing: Listing }>,
  auth: Auth | undefined,
): Listing[] {
  return [...items].filter(({ command }) => maySee(command, 'mcp', auth)).map((one) => one.listing);
}
