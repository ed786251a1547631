import type { AnyProgram, Auth, Command } from '@polyverb/contracts';
import { note, readJson, requestContext, traceHeaders } from '@polyverb/lib-http';
import { readResult, requireScopes, route, takingTurns } from '@polyverb/lib-remote';
import { hasFiles } from '@polyverb/lib-text';
import type { BuiltinRoutes } from './builtin-routes.ts';
import { Departure } from './departure.ts';
import { fromForm, fromJsonOrQuery, hasForm, withPathValues } from './input.ts';
import type { JobGateway } from './jobs/gateway.ts';
import type { FetchOptions } from './options.ts';
import type { Replies } from './replies.ts';
import { type Chosen, choose, isByName } from './routes/choose.ts';
import { streamFormat } from './stream-format.ts';
import { StreamedReply } from './streamed-reply.ts';
import type { Target } from './target.ts';

/** What the requests to one handler share. */
export interface Api {
  readonly program: AnyProgram;
  readonly root: Command;
  readonly options: FetchOptions;
  readonly replies: Replies;
  readonly builtins: BuiltinRoutes;
  readonly jobs: JobGateway;
}

/** Runs the command that a request names, and answers with how it went. */
export async function callCommand(
  api: Api,
  request: Request,
  target: Target,
  auth: Auth | undefined,
): Promise<Response> {
  const { program, root, options, replies } = api;
  const { method } = request;
  const named = await route(root, target.words.join(' '), 'http', 'http', auth);
  const { command, error, status, values }: Chosen = isByName(named, method, target)
    ? named
    : await choose(named, method, target, auth, options);
  if (options.accessLog && !error) note(request, { command: command.path });
  // The pipeline would refuse too, but only once the body had been read.
  requireScopes(command, auth);
  if (error) {
    error.suggestions = [...error.suggestions, ...(target.mistake ? [] : api.builtins.signpost())];
    throw error;
  }

  // The context comes first: a caller whom it refuses is not worth reading 4 MiB for.
  const context = options.context && (await requestContext(options, request));
  const hasBody = method !== 'GET' && method !== 'HEAD';
  const { query } = target;
  const received =
    hasBody && command.takesFiles && hasForm(request)
      ? await fromForm(command, request, query, options)
      : fromJsonOrQuery(command, hasBody ? await readJson(request, options) : undefined, query);
  const { input, encoding, mistake } = values
    ? withPathValues(command, received, values)
    : received;

  if (api.jobs.takes(root, command, request)) {
    const { startJob } = await import('./jobs/start.ts');
    return startJob(
      api,
      request,
      { command, input, status },
      {
        ...{ surface: 'http', auth, context, encoding, mistake },
        signal: request.signal,
        runtime: options.runtime,
        metadata: traceHeaders(request),
      },
    );
  }

  return new Promise((respond, reject) => {
    // Where a stream is expected, a reader that cancels the body aborts the action too.
    const reader = command.streams ? new AbortController() : undefined;
    const signal = reader && AbortSignal.any([request.signal, reader.signal]);
    let streamed: StreamedReply | undefined;

    const invocation = program.invoke(command.path, input, {
      surface: 'http',
      auth,
      context,
      encoding,
      mistake,
      signal: signal ?? new Departure(request),
      runtime: options.runtime,
      metadata: traceHeaders(request),
      stream(items, collect) {
        const format = streamFormat(request);
        if (!format) return collect(takingTurns(items));
        streamed ??= new StreamedReply(format, signal ?? request.signal, {
          begin: (stream) => respond(replies.send(stream, format.type, format.headers, status)),
          cancel: () => reader?.abort(),
          readFiles: (item) => readResult(item, command, options.runtime, signal ?? request.signal),
        });
        return streamed.write(items);
      },
    });

    const finished = invocation
      .then(async (outcome) => {
        if (!outcome.ok) {
          if (streamed?.begun) streamed.fail(await replies.lateFailure(outcome.error, request));
          else reject(outcome.error);
        } else if (streamed && (streamed.begun || outcome.result === undefined)) {
          streamed.end(outcome);
        } else if (hasFiles(outcome.result)) {
          respond(await replies.withFiles(outcome, request, status));
        } else {
          respond(replies.success(outcome, status));
        }
      })
      .catch(reject);
    // A stream outlives its response. Through this, srvx waits for its cleanup at shutdown.
    if (reader) (request as { waitUntil?(work: Promise<unknown>): void }).waitUntil?.(finished);
  });
}
