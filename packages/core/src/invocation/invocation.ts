import {
  type Ask,
  type Auth,
  type Display,
  definitionError,
  type Encoding,
  type Found,
  type InvocationContext,
  type InvokeOptions,
  isRemote,
  type KeptValue,
  type LooseProgram,
  missingService,
  type Out,
  type Outcome,
  overlayRuntime,
  type Phase,
  type PolyverbError,
  type Printout,
  type ProgressEvent,
  type Redaction,
  type RunningJob,
  type Runtime,
  type SourceName,
  type Surface,
  servesRemote,
  type ValueOrigin,
} from '@polyverb/contracts';
import { Redactor } from '@polyverb/lib-text';
import type { CommandNode } from '../definition/command-node.ts';
import type { Values } from '../definition/definition.ts';
import type { AskedQuestion } from './asking.ts';
import { Cancellation } from './cancellation.ts';
import { Indicators } from './indicators.ts';

const discard = (): void => {};

/** How many invocations have been made. */
let count = 0;

/** What a caller asks for: a command line, or a path and an input. */
export type Request =
  | { readonly line: string | readonly string[] | undefined; readonly dry?: boolean }
  | { readonly path: string; readonly input: unknown; readonly dry?: undefined };

/** A program that can give a view of itself whose calls have other defaults. */
export interface Nestable extends LooseProgram {
  '~nested'(defaults: () => InvokeOptions): LooseProgram;
}

const onDemand = (make: (ctx: Invocation) => unknown): PropertyDescriptor => ({
  enumerable: true,
  get(this: Invocation): unknown {
    return make(this['~self']);
  },
});

/** The state of one invocation, and the `ctx` that everything in it gets. */
export class Invocation implements InvocationContext {
  /**
   * What costs too much to make before its first use. A class's getters are on its prototype, where
   * `{ ...ctx }` would miss them, so each instance gets these as its own.
   */
  static readonly #LAZY = Object.entries({
    runtime: onDemand((ctx) => {
      ctx.#runtime ??= ctx.#makeRuntime();
      return ctx.#runtime;
    }),
    signal: onDemand((ctx) => ctx.cancellation.signal),
  });

  declare readonly runtime: Runtime;
  declare readonly signal: AbortSignal;
  /** Leads from a proxy of `ctx`, or an object made from it, to the one with the private members. */
  readonly '~self': Invocation = this;
  readonly request: Request;
  readonly options: InvokeOptions;
  readonly surface: Surface;
  readonly origin: Surface;
  readonly remote: boolean;
  readonly auth: Auth | undefined;
  readonly job: RunningJob | undefined;
  /** Its place among all invocations, in the order in which they were made. */
  readonly serial: number = ++count;
  readonly cancellation: Cancellation;
  readonly redactor: Redaction;
  readonly metadata: InvocationContext['metadata'];
  command: CommandNode;
  program: LooseProgram;
  context: object;
  /** What interceptors and `derive` added. A context transform does not drop it. */
  provided: object | undefined;
  argv: readonly string[] | undefined;
  input: Readonly<Values> = {};
  args: Values = {};
  builtinOptions: Readonly<Values> = {};
  sources: Record<string, SourceName> = {};
  /** What the sources supplied, with the place of each value. */
  places: ReadonlyMap<string, Pick<Found, 'place'>> | undefined;
  /** What `defer` gets. */
  kept: readonly KeptValue[] = [];
  exitCode = 0;
  /** Whether something such as `--help` answers in place of the command. */
  answered = false;
  phase: Phase = 'start';
  /** The `serial` of the last invocation that was made before the present phase began. */
  phaseBeganAfter: number = count;
  error: PolyverbError | undefined;
  outcome: Outcome | undefined;
  readonly #outer: LooseProgram;
  readonly #nested: LooseProgram;
  #runtime: Runtime | undefined;
  #ownOutput = false;
  #printout: Printout | undefined;
  #indicators: Indicators | undefined;
  #display: Display | undefined;

  constructor(program: Nestable, root: CommandNode, request: Request, options: InvokeOptions) {
    this.#outer = program;
    this.#nested = program['~nested'](() => this.#shared());
    this.program = this.#nested;
    this.command = root;
    this.request = request;
    this.options = options;
    this.cancellation = new Cancellation(options.signal);
    this.redactor = options.redactor ?? new Redactor();
    this.surface = options.surface ?? 'code';
    this.remote = isRemote(this.surface) || options.remote === true;
    const { origin = this.surface } = options;
    // A local command may start a server or an agent, whose callers do not get its user's rights.
    this.origin = this.remote && !isRemote(origin) ? this.surface : origin;
    this.auth = options.auth;
    this.job = options.job;
    this.context = options.context ?? {};
    this.metadata = options.metadata ?? {};
    for (const [name, member] of Invocation.#LAZY) Object.defineProperty(this, name, member);
  }

  /** The surface of whoever reads this invocation's errors. */
  get reader(): Surface {
    return isRemote(this.origin) && !this.remote ? this.origin : this.surface;
  }

  /** A log of `ctx` gets no environment, which is full of secrets. */
  toJSON(): object {
    const { '~self': _self, runtime: _runtime, ...logged } = this;
    return logged;
  }

  begin(phase: Phase): void {
    this.phase = phase;
    this.phaseBeganAfter = count;
  }

  /** Points the invocation at a command. The runtime depends on both arguments. */
  aim(command: CommandNode, builtinOptions: Readonly<Values> = this.builtinOptions): void {
    this.command = command;
    this.builtinOptions = builtinOptions;
    this.#runtime = undefined;
    // The calls of a built-in, such as a server's requests, each have a world of their own.
    this.program = command.builtin ? this.#outer : this.#nested;
  }

  #makeRuntime(): Runtime {
    const { command, options, request } = this;
    const host = command.services.host?.runtime();
    // The process's stdin belongs to its command line, not to a call made from code.
    const ownsStdin = 'line' in request && this.surface !== 'repl';
    const defaults: Runtime = {
      argv: host?.argv ?? [],
      env: host?.env ?? {},
      cwd: host?.cwd,
      stdin: ownsStdin ? host?.stdin : undefined,
      output: host?.output ?? discard,
      error: host?.error ?? discard,
      interactive: undefined,
      gracePeriod: 1000,
      maxStdinBytes: 256 * 2 ** 20,
      maxStreamBytes: 64 * 2 ** 20,
    };
    const fromLine = (this.argv ? command.builtinOptions : []).map((option) => {
      const value = this.builtinOptions[option.name];
      return value === undefined ? undefined : option.runtime?.(value);
    });
    const runtime = overlayRuntime(defaults, command.runtime, options.runtime, ...fromLine, {
      interactive: options.interactive,
    });
    if (servesRemote(this)) Object.assign(runtime, { stdin: undefined, interactive: false });
    this.#ownOutput = runtime.output !== host?.output || runtime.error !== host.error;
    return runtime;
  }

  /** What a command shares with one that it calls, so that nothing escapes a test, a server or `--json`. */
  #shared(): InvokeOptions {
    const { argv: _argv, stdin: _stdin, format = 'text', ...shared } = this.runtime;
    const output = format === 'text' || format === 'table' ? shared.output : shared.error;
    return {
      context: this.options.context,
      signal: this.signal,
      origin: this.origin,
      auth: this.auth,
      job: this.job,
      redactor: this.redactor,
      runtime: { ...shared, output, stdin: undefined },
    };
  }

  get encoding(): Encoding {
    return 'line' in this.request ? 'text' : (this.options.encoding ?? 'json');
  }

  get printout(): Printout {
    this.#printout ??= this.command.service('printer').open(this, this.options.print === true);
    return this.#printout;
  }

  /** Whether the action prints for itself. A format that the user asks for still gets the result. */
  get #keepsResultBack(): boolean {
    const { command, answered } = this;
    return !command.keeps('autoOutput') && !command.builtin && !answered && !this.runtime.format;
  }

  /** The outcome as the printer gets it. */
  printable(outcome: Outcome): Outcome {
    return outcome.ok && this.#keepsResultBack ? { ...outcome, result: undefined } : outcome;
  }

  /** Prints items as they come. Those that are not to be printed are still run to their end. */
  async printStream(items: AsyncIterable<unknown>): Promise<unknown> {
    if (!this.#keepsResultBack) return this.printout.stream(items);
    for await (const _ of items);
    return undefined;
  }

  readonly out: Out = {
    log: (...values) => this.printout.log(...values),
    warn: (...values) => this.printout.warn(...values),
    error: (...values) => this.printout.error(...values),
    json: (value) => this.printout.json(value),
    table: (rows, columns) => this.printout.table(rows, columns),
    spinner: (text) => this.#openIndicators().spinner(text),
    progress: (options) => this.#openIndicators().bar(options?.label, options?.total),
    tasks: async (tasks, options) => {
      if (!this.printout.tasks) throw missingService('printer', this.command.path);
      return this.printout.tasks(tasks, options) as never;
    },
  };

  readonly progress: InvocationContext['progress'] = {
    update: (change) =>
      this.#openIndicators().update(typeof change === 'string' ? { message: change } : change),
    end: (type, last) => this.#indicators?.end(type, last),
  };

  // These are arrows, so that an action can take them out of `ctx`.
  readonly setExitCode = (code: number): void => {
    if (!Number.isInteger(code) || code < 0 || code > 255) {
      throw definitionError(`setExitCode takes a whole number from 0 to 255 (got ${code})`);
    }
    this.exitCode = code;
  };

  readonly redact = (text: string): string => this.redactor.text(text);

  readonly ask: Ask = async (question: AskedQuestion) =>
    (await import('./asking.ts')).ask(this, question) as never;

  readonly step: InvocationContext['step'] = async (name, work) => {
    if (typeof name !== 'string' || typeof work !== 'function') {
      throw definitionError("ctx.step takes a name and a function: ctx.step('upload', () => …)");
    }
    if (!this.job) return work();
    this.cancellation.throwIfAborted();
    return this.job.step(name, work);
  };

  readonly sourceOf = (name: string): ValueOrigin | undefined => {
    const source = Object.hasOwn(this.sources, name) ? this.sources[name] : undefined;
    return source === undefined ? undefined : { source, ...this.places?.get(name)?.place };
  };

  /** Adds to the context. */
  provide(extra: unknown): void {
    this.provided = { ...this.provided, ...Object(extra) };
    this.context = { ...this.context, ...Object(extra) };
  }

  /** Warns on stderr, with or without a printer. */
  warn(text: string): void {
    if (this.command.services.printer) this.out.warn(text);
    else this.runtime.error(`warning: ${text}\n`);
  }

  /** Runs the author's code, with `console` going to this invocation's output if it has its own. */
  capture<T>(work: () => T): T {
    const { host } = this.command.services;
    const { format = 'text', output, error } = this.runtime;
    const forPrograms = format !== 'text' && format !== 'table';
    if (!host || !(this.#ownOutput || forPrograms)) return work();
    return host.capture({ log: forPrograms ? error : output, error }, work);
  }

  #openIndicators(): Indicators {
    this.#indicators ??= new Indicators((event) => this.#draw(event));
    return this.#indicators;
  }

  #draw(event: ProgressEvent): void {
    const { progress } = this.runtime;
    const shown = event.message ? { ...event, message: this.redact(event.message) } : event;
    if (progress) {
      progress(shown);
    } else if (!servesRemote(this)) {
      this.#display ??= this.command.services.indicators?.open(this);
      this.#display?.draw(shown);
    }
  }

  /** Stops the indicators that were left running. */
  closeIndicators(): void | Promise<void> {
    this.#indicators?.close();
    return this.#display?.close();
  }
}
