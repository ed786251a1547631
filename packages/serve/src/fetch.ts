import { type AnyProgram, definitionError, didYouMean, quote } from '@polyverb/contracts';
import { type FetchHandler, type NeedingContext, ServerJobs } from '@polyverb/lib-http';
import { restHandler } from './handler.ts';
import type { FetchOptions, ServeOptions } from './options.ts';

/** The REST API as a web-standard handler, to mount in another server or to run on Bun or Deno. */
export function fetchHandler<Needs>(
  program: AnyProgram<Needs>,
  ...options: NeedingContext<FetchOptions, NoInfer<Needs>>
): FetchHandler;
export function fetchHandler(program: AnyProgram, options: FetchOptions = {}): FetchHandler {
  return restHandler(program, options, Response);
}

const OPTIONS = [
  'basePath',
  'cors',
  'token',
  'allowedHosts',
  'onRequest',
  'onError',
  'context',
  'builtins',
  'maxRequestBytes',
  'maxRequestDepth',
  'maxConcurrent',
  'accessLog',
  'jobWorker',
  'runtime',
] satisfies (keyof FetchOptions)[];

const FOR_LISTENING = [
  'port',
  'host',
  'signal',
  'shutdownTimeout',
  'keepAliveTimeout',
  'onListen',
] satisfies (keyof ServeOptions)[];

const foreignNames = new Set<string>();

/** Whether a name is nearly an option's. A binding such as `TOKEN` is a framework's. */
function isMisspelt(name: string): boolean {
  if (foreignNames.has(name)) return false;
  if (/^[a-z]/.test(name) && didYouMean(name, OPTIONS).length > 0) return true;
  foreignNames.add(name);
  return false;
}

/** A mixture is refused, since a guess could drop a token, or take a host's `context` for ours. */
function optionsIn(argument: unknown): FetchOptions | undefined {
  if (argument === undefined) return undefined;
  const given = Object(argument);
  const literal = Object.getPrototypeOf(given) === Object.prototype;
  const ours =
    OPTIONS.some((name) => name in given) || (literal && Object.keys(given).some(isMisspelt));
  if (!ours) return undefined;
  const known: string[] = [...OPTIONS, ...FOR_LISTENING];
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray === undefined) return given;
  const error = definitionError(`fetch has no option ${quote(stray)}`);
  error.suggestions = [
    ...didYouMean(stray, OPTIONS),
    'If a framework passes that argument, mount (request) => program.fetch(request).',
  ];
  throw error;
}

const stores = new WeakMap<AnyProgram, WeakMap<object, ServerJobs>>();

/**
 * A handler for one request. Its context is that request's, and so never a worker's. It shares a
 * worker with the program's other requests of the same runtime.
 */
function singleUse(program: AnyProgram, options: FetchOptions): FetchHandler {
  const { context, runtime, jobWorker = true } = options;
  const perRequest = context === undefined || typeof context === 'function';
  const own = perRequest ? options : { ...options, context: () => context };
  if (!jobWorker) return restHandler(program, own, Response);
  const byRuntime = stores.get(program) ?? new WeakMap<object, ServerJobs>();
  const store = byRuntime.get(runtime ?? program) ?? new ServerJobs(program, { runtime }, true);
  stores.set(program, byRuntime.set(runtime ?? program, store));
  return restHandler(program, own, Response, { store });
}

const plainHandlers = new WeakMap<AnyProgram, FetchHandler>();

/**
 * Answers one request: this is `program.fetch`. The last argument is either `FetchOptions`, or what
 * Bun, Deno, Hono or Next pass to every handler, which is ignored.
 */
export async function handleRequest(
  program: AnyProgram,
  request: Request,
  argument?: unknown,
): Promise<Response> {
  const options = optionsIn(argument);
  if (options?.maxConcurrent !== undefined) {
    throw definitionError(
      'maxConcurrent counts the requests of one handler: make it once, with fetchHandler',
    );
  }
  if (options) return singleUse(program, options)(request);
  const handler = plainHandlers.get(program) ?? restHandler(program, {}, Response);
  plainHandlers.set(program, handler);
  return handler(request);
}
