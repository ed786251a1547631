import type { InputRequiredResult, ServerContext } from '@modelcontextprotocol/server';
import {
  type AnyProgram,
  type Auth,
  type Command,
  definitionError,
  type InvokeOptions,
  type JobRecord,
  type Outcome,
  toPolyverbError,
} from '@polyverb/contracts';
import { type HandlerOptions, type ServerJobs, serverLog, traceHeaders } from '@polyverb/lib-http';
import { Printed, type PublicError, readResult, takingTurns } from '@polyverb/lib-remote';
import { hasFiles } from '@polyverb/lib-text';
import { Consent } from './elicitation/consent.ts';
import { Interview, isInteractive } from './elicitation/interview.ts';
import { shownError } from './errors.ts';
import { ProgressReporter } from './progress.ts';

/** One request, and who made it. */
export interface Caller {
  readonly request: ServerContext;
  readonly canElicit: boolean;
  readonly context: unknown;
  readonly auth: Auth | undefined;
  /** Where the server has tasks. */
  readonly jobs: ServerJobs | undefined;
}

/** What an action gave. */
export interface Produced {
  readonly result: unknown;
  /** Whether the result is the list of a stream's items. */
  readonly streamed: boolean;
  /** Whether it had files, which have been read. */
  readonly files: boolean;
  readonly printed: string;
  readonly exitCode: number;
}

/** One request to run a command: as a tool, a resource or a prompt. */
export interface Run<Reply> extends Caller {
  readonly command: Command;
  readonly input: unknown;
  readonly encoding?: InvokeOptions['encoding'];
  /** What it throws is the command's failure. */
  reply(produced: Produced): Reply;
  fail(error: PublicError, printed: string): Reply;
  /** With it the call is stored as a job, and this gives the reply. */
  readonly started?: (job: JobRecord) => Reply;
}

function reporterFor({ mcpReq }: ServerContext): ProgressReporter | undefined {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return undefined;
  return new ProgressReporter((progress) =>
    mcpReq.notify({ method: 'notifications/progress', params: { progressToken, ...progress } }),
  );
}

/** The trace context: from the message, or else from the HTTP request that carried it. */
export function traceOf({ mcpReq, http }: ServerContext): InvokeOptions['metadata'] {
  const { traceparent, tracestate } = mcpReq._meta ?? {};
  if (typeof traceparent === 'string') {
    return { traceparent, tracestate: typeof tracestate === 'string' ? tracestate : undefined };
  }
  return http?.req && traceHeaders(http.req);
}

async function* reported(
  items: AsyncIterable<unknown>,
  reporter: ProgressReporter | undefined,
): AsyncGenerator<unknown> {
  for await (const item of takingTurns(items)) {
    await reporter?.item(item);
    yield item;
  }
}

/** What a call that went well gave, with its files read. */
export async function producedBy(
  { result: given, command, exitCode }: Outcome & { ok: true },
  streamed: boolean,
  printed: Printed,
  options: HandlerOptions,
  signal?: AbortSignal,
): Promise<Produced> {
  const files = hasFiles(given);
  const result = files ? await readResult(given, command, options.runtime, signal) : given;
  return { result, streamed, files, printed: String(printed), exitCode };
}

/** Runs a command up to its reply, or to the form that the client's user has to fill in first. */
export async function runCommand<Reply>(
  program: AnyProgram,
  run: Run<Reply>,
  options: HandlerOptions,
): Promise<Reply | InputRequiredResult> {
  const { command, input, encoding, request, canElicit, context, auth, jobs } = run;
  const { reply, fail, started } = run;
  const log = serverLog(options);
  const source = canElicit && isInteractive(command) ? new Interview(request) : undefined;
  const consent =
    canElicit && command.config.confirm ? new Consent(request, () => source?.state) : undefined;
  const reporter = reporterFor(request);
  const printed = new Printed();
  let answered = false;
  let streamed = false;
  const output = (text: string): void => {
    if (answered) log(text);
    else printed.add(text);
  };
  const stream: InvokeOptions['stream'] = (items, collect) => {
    if (command.returns && !command.streams) {
      throw definitionError('an action that streams under .returns() must be an async generator');
    }
    streamed = true;
    return collect(reported(items, reporter));
  };

  try {
    const call: InvokeOptions = {
      surface: 'mcp',
      auth,
      context,
      signal: request.mcpReq.signal,
      metadata: traceOf(request),
      runtime: {
        ...options.runtime,
        output,
        color: false,
        progress: (event) => reporter?.event(event),
      },
      encoding,
      source,
      confirm: consent?.confirm,
      stream,
    };
    const stored = started && jobs && (await jobs.start(command.path, input, call));
    if (started && stored?.job && stored.outcome.ok) return started(stored.job);
    const outcome = stored?.outcome ?? (await program.invoke(command.path, input, call));
    const form = source?.request ?? consent?.request;
    if (!outcome.ok && form) return form;
    if (!outcome.ok) throw outcome.error;
    return reply(await producedBy(outcome, streamed, printed, options, request.mcpReq.signal));
  } catch (thrown) {
    // Of an unexpected failure the caller learns nothing but the id, so its printing is logged too.
    const error = shownError(toPolyverbError(thrown), (text) =>
      log(`${printed}\n${text}`.trimStart()),
    );
    return fail(error, error.id ? '' : String(printed));
  } finally {
    answered = true;
  }
}
