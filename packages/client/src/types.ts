import type {
  Awaitable,
  Empty,
  InferArgsInput,
  InferCommand,
  InferResult,
  RunnablePath,
  Typed,
} from '@polyverb/contracts';
import type { Received } from './json.ts';

/** Headers, in any form that `fetch` takes. */
export type HeaderList = ConstructorParameters<typeof Headers>[0];

/** What `createClient` takes. A function is called for each request. */
export interface ClientOptions {
  /** Sent as `Authorization: Bearer <token>`. */
  readonly token?: string | (() => Awaitable<string | undefined>);
  readonly headers?: HeaderList | (() => Awaitable<HeaderList>);
  /** Sends each request, in place of the global `fetch`. `program.fetch` will do. */
  readonly fetch?: (request: Request) => Awaitable<Response>;
}

/** What one call takes. */
export interface CallOptions {
  /** Aborts the request, and with it the action on the server. */
  readonly signal?: AbortSignal;
  /** They win over the client's. */
  readonly headers?: HeaderList;
}

type Call<T extends Typed> =
  Empty extends InferArgsInput<T>
    ? [args?: InferArgsInput<T>, options?: CallOptions]
    : [args: InferArgsInput<T>, options?: CallOptions];

/** A command as a function, with its subcommands as properties. */
export type ClientApi<T extends Typed> = (T['~own']['action'] extends [unknown]
  ? (...call: Call<T>) => Promise<Received<InferResult<T>>>
  : unknown) & {
  readonly [Name in keyof T['~commands'] & string]: ClientApi<InferCommand<T, Name>>;
};

/** A program on a server. */
export interface Client<Program extends Typed> {
  /** Calls a command. It throws on failure. */
  run<Path extends RunnablePath<Program>>(
    path: Path,
    ...call: Call<InferCommand<Program, Path>>
  ): Promise<Received<InferResult<InferCommand<Program, Path>>>>;
  /** The commands as nested functions: `api().db.migrate.up(args)`. The options hold for every call. */
  api(options?: CallOptions): ClientApi<Program>;
}
