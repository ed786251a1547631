import {
  type CallToolResult,
  type GetPromptResult,
  type InitializeResult,
  isInputRequiredResult,
  type JSONRPCRequest,
  type ListToolsResult,
  type Result,
  Server,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { formsFor } from './forms.ts';
import { greetingFor, listingFor, presentedFor, promptFor, resultFor } from './results.ts';
import { has, revisionOfRequest } from './revision.ts';

type Handler = (request: JSONRPCRequest, context: ServerContext) => Promise<Result>;

function contextFor(revision: string, context: ServerContext): ServerContext {
  if (has(revision, 'progressMessages')) return context;
  const { mcpReq } = context;
  const notify: typeof mcpReq.notify = (notification) => {
    const { message: _, ...params } = notification.params ?? {};
    return mcpReq.notify({ ...notification, params });
  };
  return { ...context, mcpReq: { ...mcpReq, notify } };
}

function answerFor(revision: string, method: string, result: Result): Result {
  if (isInputRequiredResult(result)) return formsFor(revision, result);
  const presented = (key: string): Result => ({
    ...result,
    [key]: (result[key] as object[]).map((listing) => presentedFor(revision, listing)),
  });
  switch (method) {
    case 'tools/list': {
      const { tools } = result as ListToolsResult;
      return { ...result, tools: tools.map((tool) => listingFor(revision, tool)) };
    }
    case 'tools/call':
      return resultFor(revision, result as CallToolResult);
    case 'prompts/list':
      return presented('prompts');
    case 'prompts/get':
      return promptFor(revision, result as GetPromptResult);
    case 'resources/list':
      return presented('resources');
    case 'resources/templates/list':
      return presented('resourceTemplates');
    default:
      return result;
  }
}

/** A server whose handlers speak the newest revision, and whose clients each hear their own. */
export class AdaptingServer extends Server {
  /** The SDK names the `mode` of a form after our handlers have run, also where there are no modes. */
  override request(
    request: { method: string; params?: object },
    ...rest: unknown[]
  ): Promise<never> {
    const revision = this.getNegotiatedProtocolVersion();
    const plain =
      request.method === 'elicitation/create' && revision && !has(revision, 'richForms');
    const { mode: _, ...params } = Object(request.params);
    return Reflect.apply(super.request, this, [plain ? { ...request, params } : request, ...rest]);
  }

  protected override _wrapHandler(method: string, handler: Handler): Handler {
    return super._wrapHandler(method, async (request, context) => {
      if (method === 'initialize') {
        return greetingFor((await handler(request, context)) as InitializeResult);
      }
      const carrier = context.http?.req;
      const revision =
        this.getNegotiatedProtocolVersion() ?? (carrier && revisionOfRequest(carrier));
      if (!revision) return handler(request, context);
      const result = await handler(request, contextFor(revision, context));
      return answerFor(revision, method, result);
    });
  }
}
