import type { CompleteRequest, CompleteResult, ServerContext } from '@modelcontextprotocol/server';
import { type Command, cancelled, toPolyverbError } from '@polyverb/contracts';
import { serverLog } from '@polyverb/lib-http';
import { maySee } from '@polyverb/lib-remote';
import { protocolError, shownError, unknownName } from '../errors.ts';
import type { Connection, Offering } from '../offering.ts';
import type { CommandPrompt } from '../prompts/prompts.ts';
import type { CommandResource } from '../resources/resources.ts';
import { traceOf } from '../run.ts';
import { type Completable, completionOf } from './values.ts';

/**
 * Throws what an interceptor would refuse this caller with. The call that finds it out is cancelled
 * as its input is read, so its action never runs.
 */
async function requireAdmission(
  { program, options, callerOf }: Connection,
  { path }: Command,
  request: ServerContext,
): Promise<void> {
  const { context, auth } = callerOf(request);
  const runtime = { ...options.runtime, output: serverLog(options) };
  const call = {
    auth,
    context,
    runtime,
    signal: request.mcpReq.signal,
    metadata: traceOf(request),
  };
  const outcome = await program.invoke(path, {}, { ...call, surface: 'mcp', mistake: cancelled() });
  if (!outcome.ok && outcome.error.code !== 'cancelled') throw outcome.error;
}

async function complete(
  connection: Connection,
  target: Completable,
  params: CompleteRequest['params'],
  request: ServerContext,
): Promise<CompleteResult> {
  try {
    await requireAdmission(connection, target.command, request);
    return await completionOf(target, params);
  } catch (error) {
    throw protocolError(shownError(toPolyverbError(error), serverLog(connection.options)));
  }
}

/** Completes the arguments of prompts and the variables of templates, for those who may use them. */
export function completionOffering(
  prompts: ReadonlyMap<string, CommandPrompt>,
  resources: readonly CommandResource[],
): Offering {
  const byUri = new Map(resources.map((one) => [one.command.config.resource, one]));
  return {
    commandOf: () => undefined,
    serve(connection) {
      const { server, auth, track } = connection;
      server.setRequestHandler('completion/complete', ({ params }, request) => {
        const { ref } = params;
        const [kind, name, target] =
          ref.type === 'ref/prompt'
            ? (['prompt', ref.name, prompts.get(ref.name)] as const)
            : (['resource', ref.uri, byUri.get(ref.uri)] as const);
        if (!target || !maySee(target.command, 'mcp', auth)) throw unknownName(kind, name, []);
        return track(complete(connection, target, params, request));
      });
    },
  };
}
