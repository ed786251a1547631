import { createMcpHandler, ProtocolErrorCode } from '@modelcontextprotocol/server';
import { type AnyProgram, type Auth, type PolyverbError, quote } from '@polyverb/contracts';
import {
  type FetchHandler,
  gateOf,
  guard,
  listen,
  normalBasePath,
  readJson,
  refusal,
  requestContext,
  requireShallow,
  serverLog,
} from '@polyverb/lib-http';
import { publicError, requireScopes } from '@polyverb/lib-remote';
import { withUsualArguments } from './arguments.ts';
import type { McpHandlerOptions, McpOptions } from './options.ts';
import { withRevisionAsSession } from './revisions/revision.ts';
import { openService, type Service } from './service.ts';

/** What JSON-RPC leaves to servers, for a request that is turned away. */
const REFUSED = -32000;

function failure(error: PolyverbError, options: McpHandlerOptions): Response {
  const { status, code, message, suggestions = [] } = publicError(error, serverLog(options));
  const known: Record<string, number> = {
    bad_request: ProtocolErrorCode.ParseError,
    internal: ProtocolErrorCode.InternalError,
  };
  const reply = {
    code: Object.hasOwn(known, code) ? known[code] : REFUSED,
    message: [message, ...suggestions].join('\n'),
    data: { code },
  };
  const headers = status === 405 ? { allow: 'POST' } : undefined;
  return Response.json({ jsonrpc: '2.0', id: null, error: reply }, { status, headers });
}

/** A client asks its user for more scopes only on an HTTP 403, not on the error of a call. */
function authorize(service: Service, body: unknown, auth: Auth): void {
  for (const message of [body].flat()) {
    const command = service.commandOf(message);
    if (command) requireScopes(command, auth);
  }
}

function endpoint(service: Service, options: McpHandlerOptions): FetchHandler {
  const path = options.basePath === undefined ? undefined : normalBasePath(options.basePath);
  const gate = gateOf(service.root, 'mcp', options);
  const callers = new WeakMap<Request, { context: unknown; auth: Auth | undefined }>();
  const { fetch } = createMcpHandler(({ requestInfo }) => {
    const caller = requestInfo && callers.get(requestInfo);
    return service.server(caller?.context, caller?.auth);
  });
  return guard(options, {
    ownOptions: ['transport', 'name', 'version', 'instructions', 'separator'],
    gate: () => gate,
    async handle(request, auth) {
      if (path !== undefined && new URL(request.url).pathname.replace(/\/$/, '') !== path) {
        throw refusal(404, 'not_found', `the MCP endpoint is at ${quote(path || '/')}`);
      }
      if (request.method !== 'POST') {
        throw refusal(405, 'method_not_allowed', 'this MCP endpoint takes only POST');
      }
      const body = await readJson(request, options);
      if (body === undefined) throw refusal(400, 'bad_request', 'the body is empty');
      const parsedBody = withUsualArguments(body);
      if (parsedBody !== body) requireShallow(parsedBody, options);
      if (auth) authorize(service, parsedBody, auth);
      callers.set(request, { context: await requestContext(options, request), auth });
      return withRevisionAsSession(await fetch(request, { parsedBody }), parsedBody);
    },
    fail: (error) => failure(error, options),
  });
}

/** The endpoint, for a server that is someone else's. */
export async function mountable(
  program: AnyProgram,
  options: McpHandlerOptions,
): Promise<FetchHandler> {
  return endpoint(await openService(program, options), options);
}

/** Listens until the signal aborts, and resolves once the last call has cleaned up. */
export async function serveHttp(program: AnyProgram, options: McpOptions): Promise<void> {
  const [{ serve }, service] = await Promise.all([import('srvx'), openService(program, options)]);
  const { basePath = '/mcp' } = options;
  const signsIn = service.root.services.auth !== undefined;
  await listen(serve, { ...options, basePath }, (checked) => endpoint(service, checked), signsIn);
  await service.idle();
}
