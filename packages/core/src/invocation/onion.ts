import { type Handlers, type Patch, type Phase, toPolyverbError } from '@polyverb/contracts';
import type { Layer } from '../definition/definition.ts';
import type { Invocation } from './invocation.ts';

type Next = (patch?: Patch) => Promise<unknown>;
type Handler = (ctx: Invocation, next: Next) => unknown;
type Work = (patch: Patch) => unknown;

const NONE: readonly never[] = [];
const UNCHANGED: Patch = {};

/** Replaces the context. What interceptors provided stays, unless the transform says otherwise. */
export async function transformContext(
  ctx: Invocation,
  transform: (context: unknown) => unknown,
): Promise<void> {
  const made = (await transform(ctx.context)) as object;
  ctx.context = ctx.provided ? { ...ctx.provided, ...made } : made;
}

function handlersOf(layer: Layer, ctx: Invocation): Handlers {
  if ('interceptor' in layer) return layer.interceptor.create();
  return {
    async execute(_, next) {
      const step = async (): Promise<void> =>
        'derive' in layer
          ? ctx.provide(await layer.derive(ctx.args, ctx))
          : transformContext(ctx, layer.transform);
      await ctx.cancellation.race(step, ctx.runtime.gracePeriod);
      return next();
    },
  };
}

/** The interceptors of one invocation, nested around each of its phases. */
export class Onion {
  readonly #ctx: Invocation;
  #layers: readonly Layer[] = NONE;
  /** Those of each layer, in the same order. */
  #handlers: readonly Handlers[] = NONE;

  constructor(ctx: Invocation) {
    this.#ctx = ctx;
  }

  /** Takes on the layers of the invocation's present command, and returns those that are new. */
  enter(): Handlers[] {
    const { onion } = this.#ctx.command.plan;
    const joined: Handlers[] = [];
    this.#handlers = onion.map((layer) => {
      const earlier = this.#handlers[this.#layers.indexOf(layer)];
      const handlers = earlier ?? handlersOf(layer, this.#ctx);
      if (!earlier) joined.push(handlers);
      return handlers;
    });
    this.#layers = onion;
    return joined;
  }

  /** Whether any interceptor takes part in a phase. */
  handles(phase: Phase): boolean {
    return this.#handlers.some((layer) => layer[phase]);
  }

  /** Runs one phase. `work` gets all that the handlers gave to `next`. */
  run(phase: Phase, work: Work, layers: readonly Handlers[] = this.#handlers): unknown {
    this.#ctx.begin(phase);
    return layers.length === 0 ? work(UNCHANGED) : this.#wrap(phase, work, layers);
  }

  #wrap(phase: Phase, work: Work, layers: readonly Handlers[]): unknown {
    const ctx = this.#ctx;
    const handlers = layers.flatMap((layer) => (layer[phase] as Handler | undefined) ?? []);
    if (handlers.length === 0) return work(UNCHANGED);

    const descend = async (depth: number, patch: Patch): Promise<unknown> => {
      const handler = handlers[depth];
      if (!handler) return work(patch);
      let inner: Promise<unknown> | undefined;
      const next: Next = (change = {}) => {
        this.#apply(change);
        inner = descend(depth + 1, { ...patch, ...change });
        // The handler may not await it. A failure is then reported below, not as unhandled.
        inner.catch(() => {});
        return inner;
      };
      const returned = await handler(ctx, next);
      if (returned !== undefined) return returned;
      return inner ?? (phase === 'start' || phase === 'execute' ? undefined : next());
    };
    return descend(0, UNCHANGED);
  }

  #apply({ context, argv, input, args, error }: Patch): void {
    const ctx = this.#ctx;
    if (context) ctx.provide(context);
    if (argv) ctx.argv = argv;
    if (input) ctx.input = input;
    if (args) ctx.args = args;
    if (error !== undefined) ctx.error = toPolyverbError(error);
  }
}
