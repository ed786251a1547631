import {
  type AnyProgram,
  type Auth,
  type Command,
  type Encoding,
  type PolyverbError,
  quote,
} from '@polyverb/contracts';
import { readJson, refusal, requestContext, traceHeaders } from '@polyverb/lib-http';
import { requireScopes, route, takingTurns } from '@polyverb/lib-remote';
import type { BuiltinRoutes } from './builtin-routes.ts';
import { Departure } from './departure.ts';
import type { FetchOptions } from './options.ts';
import type { Replies } from './replies.ts';
import { streamFormat } from './stream-format.ts';
import { StreamedReply } from './streamed-reply.ts';
import { queryPairs, type Target } from './target.ts';

/** What the requests to one handler share. */
export interface Api {
  readonly program: AnyProgram;
  readonly root: Command;
  readonly options: FetchOptions;
  readonly replies: Replies;
  readonly builtins: BuiltinRoutes;
}

interface Received {
  readonly input: unknown;
  readonly encoding: Encoding;
  /** Left for the invocation to throw, so that an interceptor can refuse the caller first. */
  readonly mistake?: PolyverbError;
}

const READING = ['GET', 'HEAD', 'POST'];
const CHANGING = ['POST'];

function fromQuery(command: Command, query: string): Received {
  if (!query) return { input: {}, encoding: 'text' };
  const { input, error } = command.service('parser').parsePairs(command, queryPairs(query));
  return { input, encoding: 'text', mistake: error };
}

function fromBody(body: unknown, query: string): Received {
  if (!query) return { input: body, encoding: 'json' };
  throw refusal(
    400,
    'bad_request',
    'the request has both a query and a body',
    'Put all the input in one of them.',
  );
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
  const { command, error } = await route(root, target.words.join(' '), 'http', 'http', auth);
  // The pipeline would refuse too, but only once the body had been read.
  requireScopes(command, auth);
  if (error) {
    error.suggestions = [...error.suggestions, ...api.builtins.signpost()];
    throw error;
  }
  const { mutation } = command.config;
  const allowed = mutation ? CHANGING : READING;
  if (!allowed.includes(method)) {
    const reason = `${quote(command.fullName)} ${mutation ? 'changes something' : 'is a command'}`;
    return replies.wrongMethod(request, allowed, reason);
  }

  // The context comes first: a caller whom it refuses is not worth reading 4 MiB for.
  const context = options.context && (await requestContext(options, request));
  const body = method === 'POST' ? await readJson(request, options) : undefined;
  const { input, encoding, mistake } =
    body === undefined ? fromQuery(command, target.query) : fromBody(body, target.query);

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
          begin: (stream) => respond(replies.send(stream, format.type, format.headers)),
          cancel: () => reader?.abort(),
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
        } else {
          respond(replies.success(outcome));
        }
      })
      .catch(reject);
    // A stream outlives its response. Through this, srvx waits for its cleanup at shutdown.
    if (reader) (request as { waitUntil?(work: Promise<unknown>): void }).waitUntil?.(finished);
  });
}
