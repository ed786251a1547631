import { createMcpHandler, ProtocolErrorCode } from '@modelcontextprotocol/server';
import {
  type AnyProgram,
  type Auth,
  type PolyverbError,
  quote,
  toPolyverbError,
} from '@polyverb/contracts';
import {
  type FetchHandler,
  gateOf,
  guard,
  headersOf,
  listen,
  normalBasePath,
  note,
  readJson,
  refusal,
  requestContext,
  requireShallow,
  serverLog,
} from '@polyverb/lib-http';
import { publicError, requireScopes } from '@polyverb/lib-remote';
import { withUsualArguments } from './arguments.ts';
import { REFUSED } from './errors.ts';
import type { McpHandlerOptions, McpOptions } from './options.ts';
import { withRevisionAsSession } from './revisions/revision.ts';
import { openService, type Service } from './service.ts';

function failure(error: PolyverbError, request: Request, options: McpHandlerOptions): Response {
  const { status, code, message, suggestions = [], id } = publicError(error, serverLog(options));
  note(request, { error: code, errorId: id });
  const known: Record<string, number> = {
    bad_request: ProtocolErrorCode.ParseError,
    internal: ProtocolErrorCode.InternalError,
  };
  const reply = {
    code: Object.hasOwn(known, code) ? known[code] : REFUSED,
    message: [message, ...suggestions].join('\n'),
    data: { code },
  };
  try {
    const headers = status === 405 ? { allow: 'POST' } : headersOf(error);
    return Response.json({ jsonrpc: '2.0', id: null, error: reply }, { status, headers });
  } catch (unwritable) {
    return failure(toPolyverbError(unwritable), request, options);
  }
}

/** A client asks its user for more scopes only on an HTTP 403, not on the error of a call. */
function authorize(service: Service, body: unknown, auth: Auth): void {
  for (const message of [body].flat()) {
    const command = service.commandOf(message);
    if (command) requireScopes(command, auth);
  }
}

/** A load balancer asks at the root, or below the endpoint where a proxy passes only that on. */
function asksHealth({ method, url }: Request, path: string | undefined): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false;
  const [, above] = /^(.*)\/_health\/?$/.exec(new URL(url).pathname) ?? [];
  return above !== undefined && (path === undefined || above === '' || above === path);
}

/** Tells the access log what a message asks for. */
function noteMessage(request: Request, service: Service, message: unknown): void {
  const { method } = Object(message);
  const rpc = typeof method === 'string' && /^[\w/]{1,64}$/.test(method) ? method : undefined;
  note(request, { rpc, command: service.commandOf(message)?.path });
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
    ownOptions: [
      'transport',
      'name',
      'version',
      'instructions',
      'separator',
      'discovery',
      'listTtl',
    ],
    gate: () => gate,
    isOpen: (request) => asksHealth(request, path),
    async handle(request, auth) {
      if (asksHealth(request, path)) {
        return Response.json({ status: 'ok' }, { headers: { 'cache-control': 'no-store' } });
      }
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
      if (options.accessLog) noteMessage(request, service, parsedBody);
      if (auth) authorize(service, parsedBody, auth);
      callers.set(request, { context: await requestContext(options, request), auth });
      return withRevisionAsSession(await fetch(request, { parsedBody }), parsedBody);
    },
    fail: (error, request) => failure(error, request, options),
  });
}

/** The endpoint, for a server that is someone else's. */
export async function mountable(
  program: AnyProgram,
  options: McpHandlerOptions,
): Promise<FetchHandler> {
  return endpoint(await openService(program, options, true), options);
}

/** Listens until the signal aborts, and resolves once the last call has cleaned up. */
export async function serveHttp(program: AnyProgram, options: McpOptions): Promise<void> {
  const [{ serve }, service] = await Promise.all([import('srvx'), openService(program, options)]);
  const { basePath = '/mcp' } = options;
  const signsIn = service.root.services.auth !== undefined;
  await listen(serve, { ...options, basePath }, (checked) => endpoint(service, checked), signsIn);
  await service.close(options.shutdownTimeout);
}
