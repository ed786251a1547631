import {
  CLIENT_CAPABILITIES_META_KEY,
  type ClientCapabilities,
  ProtocolError,
  ProtocolErrorCode,
  type Server,
  type ServerContext,
  type Tool,
} from '@modelcontextprotocol/server';
import { type AnyProgram, type Auth, type Command, didYouMean, quote } from '@polyverb/contracts';
import { serverLog, Tally } from '@polyverb/lib-http';
import { maySee } from '@polyverb/lib-remote';
import { printable } from '@polyverb/lib-text';
// The SDK imports `zod/v4`, so esbuild puts off zod's set-up. It then forgets to run that for a program
// that imports `zod`, unless this entry is put off too.
import 'zod';
import { callTool } from './call.ts';
import type { McpHandlerOptions } from './options.ts';
import { AdaptingServer } from './revisions/server.ts';
import { toolsOf } from './tools.ts';

function canElicit(server: Server, { mcpReq }: ServerContext): boolean {
  const envelope: Record<string, unknown> | undefined = mcpReq.envelope;
  const declared = envelope?.[CLIENT_CAPABILITIES_META_KEY] as ClientCapabilities | undefined;
  const { elicitation } = declared ?? server.getClientCapabilities() ?? {};
  // Naming no mode stands for forms.
  return elicitation !== undefined && (elicitation.form !== undefined || !elicitation.url);
}

/** A program's tools, whatever the transport. */
export interface Service {
  readonly root: Command;
  /** A server for one connection or HTTP request. It lists only what its caller may use. */
  server(context: unknown, auth?: Auth): Server;
  /** The command that a JSON-RPC message, as yet unchecked, asks to run. */
  commandOf(message: unknown): Command | undefined;
  /** Resolves once the calls that are running have ended. */
  idle(): Promise<unknown>;
}

/**
 * Works out a program's tools, once for all its servers. Those are of the SDK's
 * low-level class, since the other one would check the input itself, and list the tools anew.
 */
export async function openService(
  program: AnyProgram,
  options: McpHandlerOptions,
): Promise<Service> {
  const log = serverLog(options);
  const root = await program.find('');
  const warn = (message: string): unknown => log(`warning: ${printable(message)}\n`);
  const tools = await toolsOf(root, options.separator, warn);
  const listingsFor = (auth: Auth | undefined): Tool[] =>
    [...tools.values()].flatMap((tool) => (maySee(tool.command, 'mcp', auth) ? tool.listing : []));
  const { title, description, version = '0.0.0' } = root.config;
  const identity = {
    name: options.name ?? program.name,
    version: options.version ?? version,
    ...(title && { title }),
    ...(description && { description }),
  };
  const settings = { capabilities: { tools: {} }, instructions: options.instructions };

  const running = new Tally();

  const serverFor = (context: unknown, auth?: Auth): Server => {
    const server = new AdaptingServer(identity, settings);
    server.setRequestHandler('tools/list', () => ({ tools: listingsFor(auth) }));
    server.setRequestHandler('tools/call', ({ params }, request) => {
      const tool = tools.get(params.name);
      if (!tool) {
        const near = didYouMean(
          params.name,
          listingsFor(auth).map(({ name }) => name),
        );
        const message = [`Unknown tool ${quote(params.name)}.`, ...near].join(' ');
        throw new ProtocolError(ProtocolErrorCode.InvalidParams, message);
      }
      const call = {
        tool,
        input: params.arguments,
        request,
        context,
        auth,
        canElicit: canElicit(server, request),
      };
      return running.add(callTool(program, call, options));
    });
    return server;
  };
  const commandOf = (message: unknown): Command | undefined => {
    const { method, params } = Object(message);
    return method === 'tools/call' ? tools.get(params?.name)?.command : undefined;
  };
  return { root, server: serverFor, commandOf, idle: () => running.settled() };
}
