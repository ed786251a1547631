import type { PolyverbError } from './errors.ts';
import type { InvocationContext, Outcome } from './interfaces/context.ts';
import type { Empty } from './types/algebra.ts';

/** Names an interceptor, and places it among the others. */
export interface InterceptorMeta {
  readonly name: string;
  /** The last interceptor of one id wins. */
  readonly id?: string;
  /** Lower is further out. 0 by default. */
  readonly order?: number;
  /** With an `id`, this switches off an earlier interceptor. */
  readonly disabled?: boolean;
}

/** What `next` can change for everything further in. */
export interface Patch {
  /** Added to the context. */
  readonly context?: object;
  /** In `start` or `parse`: the words to read instead. */
  readonly argv?: readonly string[];
  /** In `route`: the command to run instead. */
  readonly path?: string;
  /** In `route` or `validate`: the input to check instead. */
  readonly input?: Readonly<Record<string, unknown>>;
  /** In `execute`: the arguments to run with instead. */
  readonly args?: Record<string, unknown>;
  /** In `error`: the error to pass on instead. */
  readonly error?: unknown;
}

type Handler<Ctx, Provides, Changes extends keyof Patch, Gives = unknown> = (
  ctx: Ctx,
  next: (
    patch?: Pick<Patch, Changes> & { context?: keyof Provides extends never ? object : Provides },
  ) => Promise<Gives>,
) => unknown;

/**
 * One handler for each phase to wrap. One that returns nothing passes on what `next` gave. In
 * `start` and `execute`, not calling `next` skips the action; elsewhere `next` is then called for it.
 */
export interface Handlers<Provides = Empty, Requires = Empty> {
  /** Around everything up to the result. */
  start?: Handler<InvocationContext<Requires>, Provides, 'argv'>;
  /** Around reading the command line, if there is one. */
  parse?: Handler<InvocationContext<Requires>, Provides, 'argv', void>;
  /** Around settling on the command. */
  route?: Handler<InvocationContext<Requires>, Provides, 'path' | 'input', void>;
  /** Around gathering and checking the values. It gives the arguments. */
  validate?: Handler<InvocationContext<Requires>, Provides, 'input', Record<string, unknown>>;
  /** Around `setup`, the action with all of its stream, and `cleanup`. It gives the result. */
  execute?: Handler<InvocationContext<Requires>, Provides, 'args'>;
  /** After a failure: `next()` passes it on, a throw replaces it, and a value is the result. */
  error?: Handler<InvocationContext<Requires> & { error: PolyverbError }, Provides, 'error'>;
  /** Last, however it ended, once the outcome is printed. */
  shutdown?: Handler<InvocationContext<Requires> & { outcome: Outcome }, Provides, never, void>;
}

/** Code around invocations. `Provides` is the context that it adds, `Requires` what it reads. */
export interface Interceptor<Provides = Empty, Requires = Empty> extends InterceptorMeta {
  /** Runs once per invocation, so its variables belong to that invocation. */
  readonly create: () => Handlers<Provides, Requires>;
  readonly providing: boolean;
}

/** Declares the context that an interceptor adds and reads. */
export interface InterceptorBuilder<Provides = Empty, Requires = Empty> {
  provides<Added extends object>(): InterceptorBuilder<Provides & Added, Requires>;
  requires<Read extends object>(): InterceptorBuilder<Provides, Requires & Read>;
  factory(create: () => Handlers<Provides, Requires>): Interceptor<Provides, Requires>;
}

/** Defines an interceptor. Without a factory, go on with `.provides()`, `.requires()`, `.factory()`. */
export function defineInterceptor(meta: InterceptorMeta, factory: () => Handlers): Interceptor;
export function defineInterceptor(meta: InterceptorMeta): InterceptorBuilder;
export function defineInterceptor(
  meta: InterceptorMeta,
  factory?: () => Handlers,
): Interceptor | InterceptorBuilder {
  return factory ? declaring(meta, false).factory(factory) : declaring(meta, false);
}

function declaring<Provides = Empty, Requires = Empty>(
  meta: InterceptorMeta,
  providing: boolean,
): InterceptorBuilder<Provides, Requires> {
  return {
    provides: () => declaring(meta, true),
    requires: () => declaring(meta, providing),
    factory: (create) => ({ ...meta, create, providing }),
  };
}
