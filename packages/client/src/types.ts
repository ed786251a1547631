import type {
  Awaitable,
  Empty,
  InferArgsInput,
  InferCommand,
  InferResult,
  JobRecord,
  RunnablePath,
  Typed,
} from '@polyverb/contracts';
import type { Failure } from './failure.ts';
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
  /** Aborts the request, and with it the action on the server. A job goes on. */
  readonly signal?: AbortSignal;
  /** They win over the client's. */
  readonly headers?: HeaderList;
  /** Where the call becomes a job: the same key gives the same job. */
  readonly key?: string;
}

/** A job on the server, as it stood when it was read. */
export interface Job<Result = unknown>
  extends Omit<JobRecord, 'origin' | 'remote' | 'auth' | 'owner'> {
  /** As JSON, once there is one. `wait` gives it as `run` would. */
  readonly result?: unknown;
  readonly exitCode?: number;
  readonly failure?: Failure;
  /** It does not exist at run time. */
  readonly '~result'?: Result;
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
  /** Calls a command. It throws on failure. One that runs in the background is waited for. */
  run<Path extends RunnablePath<Program>>(
    path: Path,
    ...call: Call<InferCommand<Program, Path>>
  ): Promise<Received<InferResult<InferCommand<Program, Path>>>>;
  /** Starts a command as a job. */
  start<Path extends RunnablePath<Program>>(
    path: Path,
    ...call: Call<InferCommand<Program, Path>>
  ): Promise<Job<Received<InferResult<InferCommand<Program, Path>>>>>;
  /** Gives a job's result or throws its error, as `run` does. */
  wait<Result = unknown>(job: Job<Result> | string, options?: CallOptions): Promise<Result>;
  /** Reads a job again. */
  job<Result = unknown>(job: Job<Result> | string, options?: CallOptions): Promise<Job<Result>>;
  cancel<Result = unknown>(job: Job<Result> | string, options?: CallOptions): Promise<Job<Result>>;
  /** The commands as nested functions: `api().db.migrate.up(args)`. The options hold for every call. */
  api(options?: CallOptions): ClientApi<Program>;
}
