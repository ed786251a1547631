import type { Awaitable, PolyverbError } from '@polyverb/contracts';
import type { HandlerOptions, ServerOptions } from '@polyverb/lib-http';

/** The routes that the server has beside the commands, each at `/_<name>`. */
export type BuiltinRoute = 'health' | 'help' | 'schema' | 'openapi' | 'docs';

/** What the web-standard handler takes. */
export interface FetchOptions<Context = unknown> extends HandlerOptions<Context> {
  /** `false` turns one of the `/_` routes off, or all of them. `docs` goes off with `openapi`. */
  readonly builtins?: boolean | { readonly [Name in BuiltinRoute]?: boolean };
  /** Sees every failure as it was thrown, and may return a `Response` to send in its place. */
  readonly onError?: (
    error: PolyverbError,
    request: Request,
    // biome-ignore lint/suspicious/noConfusingVoidType: a hook that only looks returns nothing
  ) => Awaitable<Response | undefined | void>;
}

/** What `serve` takes. */
export interface ServeOptions<Context = unknown>
  extends FetchOptions<Context>,
    ServerOptions<Context> {}
