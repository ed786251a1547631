import { after, isPromise } from '../awaitable.ts';
import type { Outcome } from '../contracts/context.ts';
import type { Awaitable } from '../contracts/field.ts';
import type { CommandNode } from '../definition/command-node.ts';
import type { Values } from '../definition/definition.ts';
import type { Patch } from '../definition/interceptor.ts';
import { type PolyverbError, RoutingError, toPolyverbError, ValidationError } from '../errors.ts';
import { resolveArguments } from './arguments.ts';
import { deliver, execute } from './execution.ts';
import type { Invocation } from './invocation.ts';
import { Onion, transformContext } from './onion.ts';
import { notRunnable, route } from './routing.ts';
import { deprecation, quote } from './wording.ts';

const nothing = (): void => {};

/** The one way from a request to an outcome, for every surface. */
export class Pipeline {
  readonly #ctx: Invocation;
  readonly #onion: Onion;
  /** What was wrong with the request. It is thrown in its phase, where interceptors can see it. */
  #mistake: PolyverbError | undefined;

  constructor(ctx: Invocation) {
    this.#ctx = ctx;
    this.#onion = new Onion(ctx);
  }

  /** Runs the invocation to its end. A failure is an outcome too. */
  async run(): Promise<Outcome> {
    const ctx = this.#ctx;
    let outcome: Outcome;
    try {
      // It always waits, so that no action runs before its caller has the promise.
      await this.#locate();
    } catch (error) {
      this.#mistake = toPolyverbError(error);
    }
    try {
      const result = ctx.capture(() => this.#start());
      outcome = this.#success(isPromise(result) ? await result : result);
    } catch (thrown) {
      outcome = await this.#recover(thrown);
    }
    try {
      const closing = ctx.closeIndicators();
      if (closing) await closing;
      if (ctx.options.print) await ctx.printout.finish(outcome);
    } catch (thrown) {
      outcome = await this.#lateFailure(outcome, thrown);
    }
    ctx.outcome = outcome;
    try {
      if (this.#onion.handles('shutdown')) {
        await ctx.capture(() => this.#onion.run('shutdown', nothing));
      }
    } catch (thrown) {
      outcome = await this.#lateFailure(outcome, thrown);
    }
    ctx.cancellation.release();
    return outcome;
  }

  /** Finds the command before any phase runs, so that its own interceptors wrap all of them. */
  #locate(): Awaitable<void> {
    const ctx = this.#ctx;
    const { request } = ctx;
    return after(ctx.command.inspect(), (root) => {
      if (!('line' in request)) {
        return after(this.#follow(request.path, ctx.options.mistake), () =>
          this.#take(request.input ?? {}),
        );
      }
      const { line = ctx.runtime.argv } = request;
      ctx.argv = typeof line === 'string' ? root.service('parser').split(line) : line;
      return this.#read(ctx.argv);
    });
  }

  #take(input: unknown): void {
    if (typeof input === 'object' && !Array.isArray(input)) this.#ctx.input = input as Values;
    else this.#mistake ??= new ValidationError(`the input must be an object (got ${quote(input)})`);
  }

  #read(argv: readonly string[]): Awaitable<void> {
    const ctx = this.#ctx;
    const { root } = ctx.command;
    return after(root.service('parser').parse(root, argv), (parsed) => {
      ctx.aim(parsed.command as CommandNode, ctx.remote ? {} : parsed.builtinOptions);
      ctx.input = parsed.input;
      this.#mistake = parsed.error;
      // The parser does not know who is calling, and so not what is out of their reach.
      return ctx.remote ? this.#follow(parsed.command.path, parsed.error) : undefined;
    });
  }

  #follow(path: string, otherwise?: PolyverbError): Awaitable<void> {
    const ctx = this.#ctx;
    return after(route(ctx.command.root, path, ctx.surface), ({ command, error }) => {
      ctx.aim(command as CommandNode);
      this.#mistake = error ?? otherwise;
    });
  }

  /** What answers in place of the command: an option such as `--help`, or a group's help. */
  #standIn(): (() => unknown) | undefined {
    const ctx = this.#ctx;
    const { builtinOptions, runnable, services } = ctx.command;
    if (!ctx.argv || ctx.remote) return undefined;
    const given = builtinOptions.find(({ name, run }) => run && ctx.builtinOptions[name]);
    if (given && !(this.#mistake instanceof RoutingError)) return () => given.run?.(ctx);
    return !runnable && !this.#mistake && services.help
      ? () => services.help?.show(ctx)
      : undefined;
  }

  async #answer(standIn: () => unknown): Promise<unknown> {
    return this.#ctx.request.dry ? undefined : deliver(this.#ctx, await standIn());
  }

  #start(): unknown {
    const standIn = this.#standIn();
    if (standIn) return this.#answer(standIn);
    const ctx = this.#ctx;
    const onion = this.#onion;
    const { argv } = ctx;
    onion.enter();
    return onion.run('start', () => {
      const located = ctx.command;
      const parsing = onion.run('parse', () => this.#parse(argv));
      return after(parsing, () => {
        const rewritten = ctx.argv === argv ? undefined : this.#standIn();
        if (rewritten) return this.#answer(rewritten);
        const routing = onion.run('route', (patch) => this.#route(patch));
        return after(routing, () =>
          ctx.command === located ? this.#perform() : this.#redirected(),
        );
      });
    });
  }

  #parse(alreadyRead: readonly string[] | undefined): Awaitable<void> {
    const { argv } = this.#ctx;
    return after(argv && argv !== alreadyRead ? this.#read(argv) : undefined, () => {
      if (this.#mistake && !(this.#mistake instanceof RoutingError) && !this.#standIn()) {
        throw this.#mistake;
      }
    });
  }

  #route({ path }: Patch): Awaitable<void> {
    const ctx = this.#ctx;
    return after(path === undefined ? undefined : this.#follow(path), () => {
      if (this.#mistake) throw this.#mistake;
      if (!ctx.command.runnable) throw notRunnable(ctx.command, ctx.surface);
    });
  }

  /** An interceptor chose another command. Its interceptors catch up, so none is walked around. */
  #redirected(): unknown {
    const onion = this.#onion;
    const joined = onion.enter();
    const catchUp = async (): Promise<unknown> => {
      await onion.run('parse', nothing, joined);
      await onion.run('route', nothing, joined);
      return this.#perform();
    };
    return onion.run('start', catchUp, joined);
  }

  #perform(): unknown {
    const ctx = this.#ctx;
    const { config, plan } = ctx.command;
    if (config.deprecated) ctx.warn(deprecation(quote(ctx.command.fullName), config.deprecated));
    if (plan.transforms.length === 0) return this.#validate();
    return this.#transform().then(() => this.#validate());
  }

  async #transform(): Promise<void> {
    const ctx = this.#ctx;
    for (const transform of ctx.command.plan.transforms) {
      await ctx.cancellation.race(() => transformContext(ctx, transform), ctx.runtime.gracePeriod);
    }
  }

  #validate(): unknown {
    const ctx = this.#ctx;
    const gather = (): unknown => ctx.cancellation.race(() => resolveArguments(ctx), 0);
    return after(this.#onion.run('validate', gather), (args) => {
      ctx.args = args as Values;
      if (ctx.request.dry) return undefined;
      // Where an interceptor answers with a stream of its own, that has not been delivered yet.
      const executing = this.#onion.run('execute', () => execute(ctx));
      return after(executing, (result) => deliver(ctx, result));
    });
  }

  #success(result: unknown): Outcome {
    const { command, args, exitCode, cancellation } = this.#ctx;
    cancellation.throwIfAborted();
    return { ok: true, command, args, result, exitCode };
  }

  #failure(thrown: unknown): Outcome & { ok: false } {
    const { command, phase, cancellation, redactor } = this.#ctx;
    const error = cancellation.reason ?? toPolyverbError(thrown);
    error.command ??= command.path;
    error.phase ??= phase;
    redactor.error(error);
    return { ok: false, command, error, exitCode: error.exitCode };
  }

  async #recover(thrown: unknown): Promise<Outcome> {
    const ctx = this.#ctx;
    ctx.error = this.#failure(thrown).error;
    try {
      const passOn = (): Promise<never> => Promise.reject(ctx.error);
      return this.#success(await ctx.capture(() => this.#onion.run('error', passOn)));
    } catch (replaced) {
      return this.#failure(replaced);
    }
  }

  /** A failure after the outcome was settled. It spoils a success, and does not hide an error. */
  async #lateFailure(outcome: Outcome, thrown: unknown): Promise<Outcome> {
    const ctx = this.#ctx;
    const failure = this.#failure(thrown);
    if (ctx.options.print) await ctx.printout.finish(failure);
    return outcome.ok ? failure : outcome;
  }
}
