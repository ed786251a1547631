import type { PolyverbError } from '../errors.ts';
import type { Empty } from '../types/algebra.ts';
import type { LooseProgram } from '../types/program.ts';
import type { Auth } from './auth.ts';
import type { Command } from './command.ts';
import type { ValueSource } from './feature.ts';
import type { Awaitable, Choice } from './field.ts';
import type { KeptValue, RunningJob } from './jobs.ts';
import type { Surface } from './metadata.ts';
import type { Progress, Question, Runtime } from './runtime.ts';
import type { Encoding } from './services.ts';

/** How an invocation ended. */
export type Outcome<Result = unknown> =
  | {
      readonly ok: true;
      readonly command: Command;
      readonly args: Record<string, unknown>;
      readonly result: Result;
      readonly exitCode: number;
    }
  | {
      readonly ok: false;
      readonly command?: Command;
      readonly error: PolyverbError;
      readonly exitCode: number;
    };

/** Where a value came from. A plugin's source goes by its own name. */
export type SourceName =
  | 'argv'
  | 'input'
  | 'stdin'
  | 'env'
  | 'vault'
  | 'config'
  | 'prompt'
  | 'implied'
  | 'default'
  | (string & Empty);

/** Where exactly a value came from, as far as each part applies. */
export interface ValueOrigin {
  readonly source: SourceName;
  /** The variable, the dotted key in a config file, or the field that implied it. */
  readonly name?: string;
  /** The absolute path of the config or `.env` file. */
  readonly file?: string;
  readonly line?: number;
}

/** Shows work of unknown length. */
export interface Spinner {
  update(text: string): void;
  succeed(text?: string): void;
  fail(text?: string): void;
  stop(): void;
}

/** Shows work that can be counted. */
export interface ProgressBar {
  update(progress: number, label?: string): void;
  increment(by?: number): void;
  done(text?: string): void;
  fail(text?: string): void;
}

/** A column of a table. */
export interface Column {
  readonly key: string;
  readonly header?: string;
}

/** What a step of `ctx.out.tasks` gets. */
export interface TaskHandle {
  /** Adds to the step's log, as `console.log` would. */
  log(...values: unknown[]): void;
  /** Aborts with `ctx.signal`, and when another step fails. */
  readonly signal: AbortSignal;
}

/** A step of `ctx.out.tasks`. */
export interface Task<Result = unknown> {
  readonly title: string;
  readonly run: (task: TaskHandle) => Result;
}

/** Writes to this invocation's own output. */
export interface Out {
  log(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
  json(value: unknown): void;
  table(rows: readonly object[], columns?: readonly Column[]): void;
  spinner(text: string): Spinner;
  progress(options?: { label?: string; total?: number }): ProgressBar;
  /** Runs steps under a live list, one at a time by default, and gives their results in order. */
  tasks<const Tasks extends readonly Task[]>(
    tasks: Tasks,
    options?: { concurrency?: number },
  ): Promise<{
    -readonly [Index in keyof Tasks]: Tasks[Index] extends Task<infer Result>
      ? Awaited<Result>
      : never;
  }>;
}

/** What every question of `ctx.ask` has. */
interface Asking<Answer> extends Pick<Question, 'message' | 'signal'> {
  /** What the testkit's `answers` call it. Its message by default. */
  readonly name?: string;
  /** The answer to a bare Enter, and wherever nobody can be asked. */
  readonly default?: Readonly<Answer>;
  /** Gives the reason to refuse an answer, if there is one. */
  readonly validate?: (answer: Answer) => Awaitable<string | undefined>;
}

type Choosing<Kind, Value> = {
  readonly kind: Kind;
  readonly choices: readonly (Value | { value: Value; label?: string; hint?: string })[];
};

type Typing = { readonly kind?: Exclude<Question['kind'], 'confirm' | 'select' | 'multiselect'> };

/** Asks one question. Where nobody can be asked it gives the default, or fails with exit code 2. */
export interface Ask {
  (question: Asking<boolean> & { readonly kind: 'confirm' }): Promise<boolean>;
  <const Value extends Choice>(
    question: Asking<NoInfer<Value>> & Choosing<'select', Value>,
  ): Promise<Value>;
  <const Value extends Choice>(
    question: Asking<NoInfer<Value>[]> & Choosing<'multiselect', Value>,
  ): Promise<Value[]>;
  (question: Asking<string> & Typing): Promise<string>;
}

/** An action's second argument. */
export interface ActionContext<Context = Empty> {
  readonly command: Command;
  readonly program: LooseProgram;
  readonly runtime: Runtime;
  readonly context: Context;
  readonly signal: AbortSignal;
  readonly surface: Surface;
  /** The surface of the outermost call, where one command has called another. A remote one wins. */
  readonly origin: Surface;
  /** Whether the surface is MCP, HTTP or AI, or a job that was started there. */
  readonly remote: boolean;
  /** The remote caller, if it has signed in. The calls that this one makes have it too. */
  readonly auth: Auth | undefined;
  /** Where the value of each field came from. */
  readonly sources: Readonly<Record<string, SourceName>>;
  /** Where exactly the value of one field came from. Nothing, if it has no value. */
  sourceOf(name: string): ValueOrigin | undefined;
  /** The built-in options that the command line gave, such as `json`. */
  readonly builtinOptions: Readonly<Record<string, unknown>>;
  readonly out: Out;
  readonly ask: Ask;
  /** The command's own indicator. */
  readonly progress: { update(progress: Progress | string): void };
  /** The job that this call runs in, if it is in one. */
  readonly job: RunningJob | undefined;
  /** Calls `work`. A job remembers what that gave, and does not call it again after a crash. */
  step<T>(name: string, work: () => Awaitable<T>): Promise<T>;
  /** Marks the result as a failure too. It is still delivered. */
  setExitCode(code: number): void;
  /** Masks the values of this invocation's `secret` fields in a text. */
  redact(text: string): string;
}

/** The secrets that an invocation knows, and their masking. */
export interface Redaction {
  /** Learns a secret, or every text and number inside a value. */
  add(value: unknown): void;
  /** Every text that is masked: each secret, as it is written and as it is encoded. */
  readonly forms: ReadonlySet<string>;
  text(text: string): string;
  /** A masked copy. */
  data(data: unknown): unknown;
  /** Masks an error in place. */
  error(error: PolyverbError): void;
}

/** What interceptors, sources and services see of an invocation. */
export interface InvocationContext<Context = Empty> extends ActionContext<Context> {
  /** The words of the command line, where there was one. */
  readonly argv: readonly string[] | undefined;
  /** What the caller supplied, by field name, before any other source and unchecked. */
  readonly input: Readonly<Record<string, unknown>>;
  /** The validated arguments. Empty until the `validate` phase is over. */
  readonly args: Record<string, unknown>;
  /** What the caller sent beside its input, such as `traceparent`. */
  readonly metadata: Readonly<Record<string, string | undefined>>;
  /** The command's own indicator, which an interceptor can also end. */
  readonly progress: ActionContext['progress'] & {
    end(type: 'succeed' | 'fail' | 'stop', last?: { message?: string; indicator?: string }): void;
  };
  /** The code given to `setExitCode`, or 0. */
  readonly exitCode: number;
  /** What `redact` uses. The calls that an action makes through `ctx.program` share it. */
  readonly redactor: Redaction;
}

/** As much of an `AbortSignal` as an invocation needs. */
export interface AbortSource {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** What every way of running a command takes. */
export interface RunOptions {
  readonly context?: unknown;
  readonly signal?: AbortSignal;
  readonly runtime?: Partial<Runtime>;
  readonly interactive?: boolean;
}

/** What `eval` and `invoke` take. The additions are for those who write a surface. */
export interface InvokeOptions extends Omit<RunOptions, 'signal'> {
  readonly signal?: AbortSource;
  /** `code` by default. */
  readonly surface?: Surface;
  /** The `ctx.origin` of the call on whose behalf this one is made. `ctx.program` sets it. */
  readonly origin?: Surface;
  /** The caller, as the surface has identified it. Without one, a remote caller has no scope. */
  readonly auth?: Auth;
  /** The `ctx.redactor` of that call, so that each masks the other's secrets. */
  readonly redactor?: Redaction;
  /** Prints the result or the error, as `cli()` does. */
  readonly print?: boolean;
  /** How the input of `invoke` is read. `json` by default. */
  readonly encoding?: Encoding;
  readonly metadata?: Readonly<Record<string, string | undefined>>;
  /** The surface's own way to ask for values. Its turn comes after the program's sources. */
  readonly source?: ValueSource;
  /**
   * The surface's own way to put a command's `confirm` question; the action runs if it gives `true`.
   * Without it, only a command line, the REPL and MCP need consent.
   */
  readonly confirm?: (question: string) => Awaitable<boolean>;
  /**
   * Takes a stream's items as they come, and resolves to what becomes the outcome's `result`.
   * Without it they are collected into an array, by `collect`, or printed, by `print`.
   */
  readonly stream?: (
    items: AsyncIterable<unknown>,
    collect: (items: AsyncIterable<unknown>) => Promise<unknown[]>,
    print: (items: AsyncIterable<unknown>) => Promise<unknown>,
  ) => Promise<unknown>;
  /** Takes the place of the `execute` phase, to put the call off. Its secrets may be missing. */
  readonly defer?: (ctx: InvocationContext, values: readonly KeptValue[]) => unknown;
  /** What `defer` got. The input and the sources supply only the fields that are not among these. */
  readonly kept?: readonly KeptValue[];
  /** `ctx.job`. `ctx.program` passes it on. */
  readonly job?: RunningJob;
  /** Makes `ctx.remote` true on any surface. */
  readonly remote?: boolean;
  /** What was wrong with the input as the surface read it. It fails the `parse` phase. */
  readonly mistake?: PolyverbError;
}
