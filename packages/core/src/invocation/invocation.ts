import type {
  InvocationContext,
  InvokeOptions,
  Out,
  Outcome,
  RunOptions,
  SourceName,
} from '../contracts/context.ts';
import type { Surface } from '../contracts/metadata.ts';
import type { ProgressEvent, Runtime } from '../contracts/runtime.ts';
import type { Display, Encoding, Printout } from '../contracts/services.ts';
import type { CommandNode } from '../definition/command-node.ts';
import type { Values } from '../definition/definition.ts';
import { definitionError, type Phase, type PolyverbError } from '../errors.ts';
import type { LooseProgram } from '../types/program.ts';
import { Cancellation } from './cancellation.ts';
import { Indicators } from './indicators.ts';
import { Redactor } from './secrets.ts';

const discard = (): void => {};

/** What a caller asks for: a command line, or a path and an input. */
export type Request =
  | { readonly line: string | readonly string[] | undefined; readonly dry?: boolean }
  | { readonly path: string; readonly input: unknown; readonly dry?: undefined };

/** A program that can give a view of itself whose calls have other defaults. */
export interface Nestable extends LooseProgram {
  '~nested'(defaults: RunOptions): LooseProgram;
}

/** The state of one invocation, and the `ctx` that everything in it gets. */
export class Invocation implements InvocationContext {
  readonly request: Request;
  readonly options: InvokeOptions;
  readonly surface: Surface;
  readonly remote: boolean;
  readonly cancellation: Cancellation;
  command: CommandNode;
  context: object;
  /** What interceptors and `derive` added. A context transform does not drop it. */
  provided: object | undefined;
  argv: readonly string[] | undefined;
  input: Readonly<Values> = {};
  args: Values = {};
  builtinOptions: Readonly<Values> = {};
  sources: Record<string, SourceName> = {};
  exitCode = 0;
  phase: Phase = 'start';
  error: PolyverbError | undefined;
  outcome: Outcome | undefined;
  readonly #program: Nestable;
  #runtime: Runtime | undefined;
  #ownOutput = false;
  #printout: Printout | undefined;
  #indicators: Indicators | undefined;
  #display: Display | undefined;
  #redactor: Redactor | undefined;
  #out: Out | undefined;

  constructor(program: Nestable, root: CommandNode, request: Request, options: InvokeOptions) {
    this.#program = program;
    this.command = root;
    this.request = request;
    this.options = options;
    this.cancellation = new Cancellation(options.signal);
    this.surface = options.surface ?? 'code';
    this.remote = this.surface === 'mcp' || this.surface === 'http' || this.surface === 'ai';
    this.context = options.context ?? {};
  }

  /** Points the invocation at a command. The runtime depends on both arguments. */
  aim(command: CommandNode, builtinOptions: Readonly<Values> = this.builtinOptions): void {
    this.command = command;
    this.builtinOptions = builtinOptions;
    this.#runtime = undefined;
  }

  get runtime(): Runtime {
    if (this.#runtime) return this.#runtime;
    const { command, options, request } = this;
    const host = command.services.host?.runtime();
    // The process's stdin belongs to its command line, not to a call made from code.
    const ownsStdin = 'line' in request && this.surface !== 'repl';
    // Spelt out, since copying one object over another takes several times as long.
    const runtime: { -readonly [Key in keyof Runtime]: Runtime[Key] } = {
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
    Object.assign(runtime, command.runtime, options.runtime);
    const given = this.builtinOptions;
    for (const option of Object.keys(given).length > 0 ? command.builtinOptions : []) {
      const value = given[option.name];
      if (value !== undefined) Object.assign(runtime, option.runtime?.(value));
    }
    runtime.interactive = options.interactive ?? runtime.interactive;
    if (this.remote) {
      runtime.stdin = undefined;
      runtime.interactive = false;
    }
    this.#ownOutput = runtime.output !== host?.output || runtime.error !== host.error;
    this.#runtime = runtime;
    return runtime;
  }

  /**
   * A command that calls another shares its world with it, so that nothing escapes a test, a server
   * or `--json`. The calls of a built-in, such as a server's requests, each have their own.
   */
  get program(): LooseProgram {
    if (this.command.builtin) return this.#program;
    const { argv: _argv, stdin: _stdin, format = 'text', ...shared } = this.runtime;
    const output = format === 'text' || format === 'table' ? shared.output : shared.error;
    const runtime = { ...shared, output, stdin: undefined };
    return this.#program['~nested']({
      context: this.options.context,
      signal: this.signal,
      runtime,
    });
  }

  get encoding(): Encoding {
    return 'line' in this.request ? 'text' : (this.options.encoding ?? 'json');
  }

  get metadata(): InvocationContext['metadata'] {
    return this.options.metadata ?? {};
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  get printout(): Printout {
    this.#printout ??= this.command.service('printer').open(this, this.options.print === true);
    return this.#printout;
  }

  get redactor(): Redactor {
    this.#redactor ??= new Redactor();
    return this.#redactor;
  }

  get out(): Out {
    this.#out ??= {
      log: (...values) => this.printout.log(...values),
      warn: (...values) => this.printout.warn(...values),
      error: (...values) => this.printout.error(...values),
      json: (value) => this.printout.json(value),
      table: (rows, columns) => this.printout.table(rows, columns),
      spinner: (text) => this.#openIndicators().spinner(text),
      progress: (options) => this.#openIndicators().bar(options?.label, options?.total),
    };
    return this.#out;
  }

  get progress(): InvocationContext['progress'] {
    return {
      update: (change) =>
        this.#openIndicators().update(typeof change === 'string' ? { message: change } : change),
      end: (type, last) => this.#indicators?.end(type, last),
    };
  }

  // These two are arrows, so that an action can take them out of `ctx`.
  readonly setExitCode = (code: number): void => {
    if (!Number.isInteger(code) || code < 0 || code > 255) {
      throw definitionError(`setExitCode takes a whole number from 0 to 255 (got ${code})`);
    }
    this.exitCode = code;
  };

  readonly redact = (text: string): string => this.#redactor?.text(text) ?? text;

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
    const shown =
      this.#redactor && event.message ? { ...event, message: this.redact(event.message) } : event;
    if (progress) {
      progress(shown);
    } else if (!this.remote) {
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
