import {
  type Awaitable,
  definitionError,
  didYouMean,
  type Empty,
  quote,
  type Runtime,
} from '@polyverb/contracts';

/** One request in the access log. It holds nothing of the input or the result. */
export interface AccessEntry {
  /** When the request came, as ISO 8601. */
  readonly time: string;
  /** The response has it in `X-Request-Id`. */
  readonly requestId: string;
  readonly method: string;
  /** Over MCP: the method of the message, such as `tools/call`. */
  readonly rpc?: string;
  /** The path of the command, where the request named one. */
  readonly command?: string;
  readonly status: number;
  /** The code of a failure, also of one that came after the status. */
  readonly error?: string;
  /** Finds an unexpected failure in the server's log. */
  readonly errorId?: string;
  /** The milliseconds until the last byte was sent. */
  readonly ms: number;
}

/** What a web-standard handler of commands takes, whoever listens for it. */
export interface HandlerOptions<Context = unknown> {
  /** The path that every route starts with. */
  readonly basePath?: string;
  /** The origins whose pages may call, or `true` for any. Off by default. */
  readonly cors?: boolean | string | readonly string[];
  /** Requires `Authorization: Bearer <token>`. */
  readonly token?: string;
  /** The only names that `Host` may have, beside loopback's own. */
  readonly allowedHosts?: readonly string[];
  /** Sees each request that passed the other checks, and may return a `Response` to refuse it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a hook that only looks returns nothing
  readonly onRequest?: (request: Request) => Awaitable<Response | undefined | void>;
  /** The commands' context, or a function that makes one for each request. */
  readonly context?: Context | ((request: Request) => Awaitable<Context>);
  /** The largest request body. 4 MiB by default. */
  readonly maxRequestBytes?: number;
  /** How deep a request's JSON may nest. 100 by default. */
  readonly maxRequestDepth?: number;
  /** How many requests may run at once; the others get 503. No limit by default. */
  readonly maxConcurrent?: number;
  /** Writes a line of JSON for each request to the server's log, or hands it to this function. */
  readonly accessLog?: boolean | ((entry: AccessEntry) => unknown);
  /** `false` leaves the jobs that callers start to `jobs worker`. By default the server runs them. */
  readonly jobWorker?: boolean;
  /** Replaces parts of the commands' runtime. Its `error` takes the server's own log too. */
  readonly runtime?: Partial<Runtime>;
}

/** What a server that listens by itself takes. */
export interface ServerOptions<Context = unknown> extends HandlerOptions<Context> {
  /** 3000 by default; 0 picks a free one. */
  readonly port?: number;
  /** `127.0.0.1` by default. */
  readonly host?: string;
  /** Shuts the server down. Without one, SIGINT and SIGTERM do. */
  readonly signal?: AbortSignal;
  /** The milliseconds that running requests get at shutdown. 10,000 by default. */
  readonly shutdownTimeout?: number;
  /** The milliseconds that an idle connection is kept; 0 is for ever. 65,000 by default. */
  readonly keepAliveTimeout?: number;
  /** Called once the server listens, in place of the line that it would print. */
  readonly onListen?: (server: { readonly url: string }) => unknown;
}

const OPTIONS = [
  'basePath',
  'cors',
  'token',
  'allowedHosts',
  'onRequest',
  'context',
  'maxRequestBytes',
  'maxRequestDepth',
  'maxConcurrent',
  'accessLog',
  'jobWorker',
  'runtime',
  'port',
  'host',
  'signal',
  'shutdownTimeout',
  'keepAliveTimeout',
  'onListen',
] satisfies (keyof ServerOptions)[];

/**
 * Throws for what would switch a check off unseen: a limit such as `'1mb'`, or a name such as `tokn`.
 * Names that are not near an option's pass, so that one object can serve both REST and MCP.
 */
export function checkOptions(options: HandlerOptions, own: readonly string[] = []): void {
  for (const name of ['maxRequestBytes', 'maxRequestDepth', 'maxConcurrent'] as const) {
    const limit = options[name] ?? 1;
    if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) continue;
    throw definitionError(`${name} must be a whole number above 0 (got ${quote(limit)})`);
  }
  const known = [...OPTIONS, ...own];
  for (const name of Object.keys(options)) {
    const suggestions = known.includes(name) ? [] : didYouMean(name, known);
    if (suggestions.length === 0) continue;
    throw Object.assign(definitionError(`there is no option ${quote(name)}`), { suggestions });
  }
}

/** `api/` and `/api` are both `/api`; the root is empty. It is spelled as in a URL. */
export function normalBasePath(basePath = ''): string {
  const words = basePath.split('/').filter(Boolean);
  if (words.length === 0) return '';
  const url = new URL('http://localhost');
  url.pathname = words.join('/');
  return url.pathname;
}

/** Where a server writes what its callers do not see. It takes text with its line ending. */
export function serverLog({ runtime }: HandlerOptions): (text: string) => unknown {
  return runtime?.error ?? ((text) => console.error(text.trimEnd()));
}

/** The context of one request. */
export function requestContext({ context }: HandlerOptions, request: Request): Awaitable<unknown> {
  return typeof context === 'function' ? context(request) : context;
}

/** The options as a last parameter. They are required, with `context`, where a program declares one. */
export type NeedingContext<Options, Needs> = Empty extends Needs
  ? [options?: WithContext<Options, keyof Needs extends never ? object : Needs>]
  : [options: WithContext<Options, Needs> & { context: unknown }];

type WithContext<Options, Context> = Omit<Options, 'context'> &
  Pick<HandlerOptions<Context>, 'context'>;
