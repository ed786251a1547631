import {
  notRunnable,
  type Outcome,
  type Patch,
  type PolyverbError,
  quote,
  RoutingError,
  servesRemote,
  toPolyverbError,
  ValidationError,
} from '@polyverb/contracts';
import { requireScopes, route } from '@polyverb/lib-remote';
import { isResponse } from '@polyverb/lib-text';
import type { CommandNode } from '../definition/command-node.ts';
import type { Values } from '../definition/definition.ts';
import { resolveArguments } from './arguments.ts';
import { attribute } from './attribution.ts';
import { conform } from './conventions.ts';
import { withDeadline } from './deadline.ts';
import { deliver, execute } from './execution.ts';
import type { Invocation } from './invocation.ts';
import { Onion, transformContext } from './onion.ts';
import { isStream } from './streams.ts';
import { deprecation } from './wording.ts';

const nothing = (): void => {};

/** The one way from a request to an outcome, for every surface. */
export class Pipeline {
  readonly #ctx: Invocation;
  readonly #onion: Onion;
  /** What was wrong with the request. It is thrown in its phase, where interceptors can see it. */
  #mistake: PolyverbError | undefined;
  #warning: string | undefined;

  constructor(ctx: Invocation) {
    this.#ctx = ctx;
    this.#onion = new Onion(ctx);
  }

  /** Runs the invocation to its end. A failure is an outcome too. */
  async run(): Promise<Outcome> {
    const ctx = this.#ctx;
    try {
      await this.#locate();
    } catch (error) {
      this.#mistake = toPolyverbError(error);
    }
    let outcome: Outcome;
    try {
      outcome = this.#success(await ctx.capture(() => this.#start()));
    } catch (thrown) {
      outcome = await this.#recover(thrown);
    }
    try {
      await ctx.closeIndicators();
      if (ctx.options.print) await ctx.printout.finish(ctx.printable(outcome));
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
  async #locate(): Promise<void> {
    const ctx = this.#ctx;
    const { request } = ctx;
    const root = await ctx.command.inspect();
    if ('line' in request) {
      const { line = ctx.runtime.argv } = request;
      ctx.argv = typeof line === 'string' ? root.service('parser').split(line) : line;
      await this.#read(ctx.argv);
    } else {
      await this.#follow(request.path, ctx.options.mistake);
      this.#take(request.input ?? {});
    }
  }

  #take(input: unknown): void {
    if (typeof input === 'object' && !Array.isArray(input)) this.#ctx.input = input as Values;
    else this.#mistake ??= new ValidationError(`the input must be an object (got ${quote(input)})`);
  }

  async #read(argv: readonly string[]): Promise<void> {
    const ctx = this.#ctx;
    const { root } = ctx.command;
    const parsed = await root.service('parser').parse(root, argv);
    ctx.aim(parsed.command as CommandNode, ctx.remote ? {} : parsed.builtinOptions);
    ctx.input = parsed.input;
    this.#mistake = parsed.error;
    this.#warning = servesRemote(ctx) ? undefined : parsed.warning;
    // The parser does not know who is calling, and so not what is out of their reach.
    if (ctx.remote) await this.#follow(parsed.command.path, parsed.error);
    else if (servesRemote(ctx) && parsed.error instanceof RoutingError) {
      parsed.error.suggestions = [];
    }
  }

  async #follow(path: string, otherwise?: PolyverbError): Promise<void> {
    const ctx = this.#ctx;
    const { command, error } = await route(
      ctx.command.root,
      path,
      ctx.surface,
      ctx.reader,
      ctx.auth,
    );
    ctx.aim(command as CommandNode);
    this.#mistake = error ?? otherwise;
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
    this.#authorize();
    this.#ctx.answered = true;
    const result = this.#ctx.request.dry ? undefined : await standIn();
    return isStream(result) ? deliver(this.#ctx, result) : result;
  }

  /** Comes before a command's interceptors, so that none of them, such as a cache, answers first. */
  #authorize(): void {
    const ctx = this.#ctx;
    if (servesRemote(ctx)) requireScopes(ctx.command, ctx.auth);
  }

  #start(): unknown {
    const standIn = this.#standIn();
    if (standIn) return this.#answer(standIn);
    const ctx = this.#ctx;
    const onion = this.#onion;
    const { argv } = ctx;
    onion.enter();
    this.#authorize();
    return onion.run('start', async () => {
      const located = ctx.command;
      await onion.run('parse', () => this.#parse(argv));
      const rewritten = ctx.argv === argv ? undefined : this.#standIn();
      if (rewritten) return this.#answer(rewritten);
      await onion.run('route', (patch) => this.#route(patch));
      return ctx.command === located ? this.#perform() : this.#redirected();
    });
  }

  async #parse(alreadyRead: readonly string[] | undefined): Promise<void> {
    const { argv } = this.#ctx;
    if (argv && argv !== alreadyRead) await this.#read(argv);
    const mistake = this.#mistake;
    if (mistake && !(mistake instanceof RoutingError) && !this.#standIn()) throw mistake;
  }

  async #route({ path }: Patch): Promise<void> {
    const ctx = this.#ctx;
    if (path !== undefined) await this.#follow(path);
    if (this.#mistake) throw this.#mistake;
    if (!ctx.command.runnable) throw notRunnable(ctx.command, ctx.reader, ctx.auth);
  }

  /** An interceptor chose another command. Its interceptors catch up, so none is walked around. */
  #redirected(): unknown {
    const onion = this.#onion;
    const joined = onion.enter();
    this.#authorize();
    const catchUp = async (): Promise<unknown> => {
      await onion.run('parse', nothing, joined);
      await onion.run('route', nothing, joined);
      return this.#perform();
    };
    return onion.run('start', catchUp, joined);
  }

  async #perform(): Promise<unknown> {
    const ctx = this.#ctx;
    const { cancellation, command } = ctx;
    const { deprecated } = command.config;
    if (this.#warning) ctx.warn(this.#warning);
    if (deprecated) ctx.warn(deprecation(quote(command.fullName), deprecated));
    for (const transform of command.plan.transforms) {
      await cancellation.race(() => transformContext(ctx, transform), ctx.runtime.gracePeriod);
    }
    ctx.args = (await this.#onion.run('validate', () => resolveArguments(ctx))) as Values;
    if (ctx.request.dry) return undefined;
    if (command.config.confirm) await (await import('./confirmation.ts')).confirm(ctx);
    if (ctx.options.defer) return ctx.options.defer(ctx, ctx.kept);
    ctx.job?.enter(ctx);
    const work = (): unknown => this.#onion.run('execute', () => execute(ctx));
    const timeout = !command.builtin && command.config.timeout;
    const result = await (timeout ? withDeadline(ctx, timeout, work) : work());
    if (isResponse(result) && result.status >= 400) ctx.exitCode ||= 1;
    // Where an interceptor answers with a stream of its own, that has not been delivered yet.
    return isStream(result) ? deliver(ctx, result) : result;
  }

  #success(result: unknown): Outcome {
    const { command, args, exitCode, cancellation } = this.#ctx;
    cancellation.throwIfAborted();
    return { ok: true, command, args, result, exitCode };
  }

  #failure(thrown: unknown): Outcome & { ok: false } {
    const { command, cancellation, redactor } = this.#ctx;
    const error = attribute(
      cancellation.reason ?? conform(toPolyverbError(thrown), command),
      this.#ctx,
    );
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
