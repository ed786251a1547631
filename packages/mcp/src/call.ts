import type {
  CallToolResult,
  InputRequiredResult,
  ServerContext,
} from '@modelcontextprotocol/server';
import {
  type AnyProgram,
  type Auth,
  definitionError,
  type InvokeOptions,
  type PolyverbError,
  toPolyverbError,
} from '@polyverb/contracts';
import { type HandlerOptions, serverLog, traceHeaders } from '@polyverb/lib-http';
import { Printed, publicError, readResult, takingTurns } from '@polyverb/lib-remote';
import { hasFiles } from '@polyverb/lib-text';
import { Consent } from './elicitation/consent.ts';
import { Interview, isInteractive } from './elicitation/interview.ts';
import { ProgressReporter } from './progress.ts';
import { errorResult, filesResult, successResult, textBlocks } from './results.ts';
import type { CommandTool } from './tools.ts';

/** One request to run a tool, and who made it. */
export interface Call {
  readonly tool: CommandTool;
  readonly input: unknown;
  readonly request: ServerContext;
  readonly canElicit: boolean;
  readonly context: unknown;
  readonly auth: Auth | undefined;
}

function reporterFor({ mcpReq }: ServerContext): ProgressReporter | undefined {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return undefined;
  return new ProgressReporter((progress) =>
    mcpReq.notify({ method: 'notifications/progress', params: { progressToken, ...progress } }),
  );
}

/** The trace context: from the message, or else from the HTTP request that carried it. */
function traceOf({ mcpReq, http }: ServerContext): InvokeOptions['metadata'] {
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

function failure(error: PolyverbError, log: (text: string) => unknown): CallToolResult {
  try {
    return errorResult(publicError(error, log));
  } catch (unwritable) {
    return errorResult(publicError(toPolyverbError(unwritable), log));
  }
}

/** Runs a tool. Whatever happens is a result; what the action printed follows as text. */
export async function callTool(
  program: AnyProgram,
  { tool, input, request, canElicit, context, auth }: Call,
  options: HandlerOptions,
): Promise<CallToolResult | InputRequiredResult> {
  const log = serverLog(options);
  const { command } = tool;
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

  let result: CallToolResult;
  let shown = true;
  try {
    const outcome = await program.invoke(command.path, input, {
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
      source,
      confirm: consent?.confirm,
      stream,
    });
    const form = source?.request ?? consent?.request;
    if (!outcome.ok && form) return form;
    if (!outcome.ok) throw outcome.error;
    result = hasFiles(outcome.result)
      ? filesResult(tool, await readResult(outcome.result, command, options.runtime))
      : successResult(tool, outcome.result, streamed);
    if (outcome.exitCode !== 0) {
      result = { ...result, isError: true, _meta: { 'polyverb/exitCode': outcome.exitCode } };
    }
  } catch (error) {
    // Of an unexpected failure the caller learns nothing but the id, so its printing is logged too.
    result = failure(toPolyverbError(error), (text) => {
      shown = false;
      log(`${printed}\n${text}`.trimStart());
    });
  }
  if (shown) result.content.push(...textBlocks(String(printed)));
  answered = true;
  return result;
}
