import {
  CLIENT_CAPABILITIES_META_KEY,
  type ClientCapabilities,
  type Server,
  type ServerContext,
} from '@modelcontextprotocol/server';
import type { AnyProgram, Auth, Command } from '@polyverb/contracts';
import { ServerJobs, Tally } from '@polyverb/lib-http';
// The SDK imports `zod/v4`, so esbuild puts off zod's set-up. It then forgets to run that for a program
// that imports `zod`, unless this entry is put off too.
import 'zod';
import { catalogueOf } from './catalogue.ts';
import type { Connection } from './offering.ts';
import type { McpHandlerOptions } from './options.ts';
import { iconsOf } from './presentation.ts';
import { AdaptingServer } from './revisions/server.ts';

function canElicit(server: Server, { mcpReq }: ServerContext): boolean {
  const envelope: Record<string, unknown> | undefined = mcpReq.envelope;
  const declared = envelope?.[CLIENT_CAPABILITIES_META_KEY] as ClientCapabilities | undefined;
  const { elicitation } = declared ?? server.getClientCapabilities() ?? {};
  // Naming no mode stands for forms.
  return elicitation !== undefined && (elicitation.form !== undefined || !elicitation.url);
}

/** What a program offers, whatever the transport. */
export interface Service {
  readonly root: Command;
  /** A server for one connection or HTTP request. It lists only what its caller may use. */
  server(context: unknown, auth?: Auth): Server;
  /** The command that a JSON-RPC message, as yet unchecked, asks to run. */
  commandOf(message: unknown): Command | undefined;
  /** Resolves once the running calls have ended. Then the steps of jobs get `grace` milliseconds. */
  close(grace?: number): Promise<void>;
}

/**
 * Works out what a program offers, once for all its servers. Those are of the SDK's
 * low-level class, since the other one would check the input itself, and list the tools anew.
 * A `mounted` one is never closed.
 */
export async function openService(
  program: AnyProgram,
  options: McpHandlerOptions,
  mounted = false,
): Promise<Service> {
  const root = await program.find('');
  const store = new ServerJobs(program, options, mounted);
  const { offerings, hasTasks, capabilities, cacheHints } = await catalogueOf(root, options, store);
  const jobs = hasTasks ? store : undefined;
  const { title, description, version = '0.0.0' } = root.config;
  const identity = {
    name: options.name ?? program.name,
    version: options.version ?? version,
    ...(title && { title }),
    ...(description && { description }),
    ...iconsOf(root),
  };
  const settings = { capabilities, cacheHints, instructions: options.instructions };

  const running = new Tally();

  const serverFor = (context: unknown, auth?: Auth): Server => {
    const server = new AdaptingServer(identity, settings);
    const connection: Connection = {
      server,
      program,
      options,
      auth,
      callerOf: (request) => ({
        request,
        context,
        auth,
        jobs,
        canElicit: canElicit(server, request),
      }),
      track: (work) => running.add(work),
    };
    for (const offering of offerings) offering.serve(connection);
    return server;
  };
  const commandOf = (message: unknown): Command | undefined => {
    const { method, params } = Object(message);
    return offerings.map((offering) => offering.commandOf(method, Object(params))).find(Boolean);
  };
  const close = async (grace?: number): Promise<void> => {
    await running.settled();
    await store.close(grace);
  };
  return { root, server: serverFor, commandOf, close };
}
