import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { PolyverbError } from '../errors.ts';
import type { AnyProgram } from '../types/program.ts';
import type { Auth, SignIn } from './auth.ts';
import type { Command } from './command.ts';
import type { ActionContext, InvocationContext, Out, Outcome, Task } from './context.ts';
import type { Awaitable, Field, JsonSchema, Shape, Union } from './field.ts';
import type { Importers } from './imports.ts';
import type { JobKeeper, Jobs } from './jobs.ts';
import type { ArgumentsMeta, Surface, Theme } from './metadata.ts';
import type { ProgressEvent, Question, Runtime } from './runtime.ts';
import type { Terminal } from './terminal.ts';

/** A schema for an object or a discriminated union of objects, or a record of schemas. */
export type ArgumentsSchema = StandardSchemaV1 | { readonly [name: string]: StandardSchemaV1 };

/** Something wrong with a value. */
export interface Problem {
  readonly path: readonly (string | number)[];
  /**
   * What would be right, without the value or the field's name. One that starts with "must" follows
   * the name directly ("must be a number"); any other, such as an author's own, follows a colon.
   */
  readonly message: string;
  readonly suggestions?: readonly string[];
  /** The message is the author's own, or their locale's, so it is shown for a missing value too. */
  readonly authored?: boolean;
}

/** A value that passed, or all that is wrong with it. */
export type Checked =
  | { readonly value: unknown; readonly problems?: undefined }
  | { readonly problems: readonly Problem[] };

/**
 * How a value arrived. In `text`, any string may stand for another type. In `json`, only for what
 * JSON lacks (dates, bigints), and for a whole object or array. `typed` needs no reading.
 */
export type Encoding = 'text' | 'json' | 'typed';

/** The schema of `.arguments()` or `.globals()`, as Polyverb reads it. */
export interface SchemaModel {
  /** With `meta.fields` applied. For a union, the fields of all variants, each name once. */
  readonly fields: readonly Field[];
  readonly union?: Union;
  /** Applies the schema, and with it defaults and transforms. */
  validate(input: Record<string, unknown>): Awaitable<Checked>;
  /** The input side, as a fresh copy: an object, or a `oneOf` of objects. */
  jsonSchema(): Promise<JsonSchema>;
  /** What is likely a mistake in the schema, each as a sentence, for `check({ strict: true })`. */
  doubts?(): Promise<string[]>;
}

/** Knows the schema libraries, so that nothing else has to. */
export interface SchemaAdapter {
  describe(schema: ArgumentsSchema, meta: ArgumentsMeta): Awaitable<SchemaModel>;
  /** Reads a value by its shape. Paths in problems start inside the value. */
  decode(shape: Shape, value: unknown, encoding: Exclude<Encoding, 'typed'>): Checked;
  /** The JSON Schema of what any schema gives, as a fresh copy. */
  outputSchema(schema: StandardSchemaV1): Promise<JsonSchema>;
}

/** A command line, sorted but not yet typed. */
export interface Parsed {
  /** With an error, the deepest command that was reached. */
  readonly command: Command;
  /** By field name, in the `text` encoding. */
  readonly input: Record<string, unknown>;
  /** By name, typed. They are read past a mistake too, so that `--help` and `--json` still work. */
  readonly builtinOptions: Record<string, unknown>;
  readonly error?: PolyverbError;
  /** What the line may have been meant as instead. */
  readonly warning?: string;
}

/** Reads and writes command lines. */
export interface Parser {
  /** Splits a line into words as a shell does, and expands nothing. */
  split(line: string): string[];
  parse(root: Command, argv: readonly string[]): Promise<Parsed>;
  /** Reads name and value pairs, such as a URL's query. It knows no built-in option. */
  parsePairs(command: Command, pairs: Iterable<readonly [string, string]>): Parsed;
  /** A line, without the program's name, that parses back to these arguments. */
  stringify(command: Command, args: Readonly<Record<string, unknown>>): Promise<string>;
}

/** One run of the program as the process's main work. */
export interface Job {
  run(): Promise<Outcome>;
  /** Aborts `ctx.signal`. The reason becomes the outcome's error. */
  abort(reason: PolyverbError): void;
  /** `false` leaves SIGINT and SIGTERM to the program. */
  readonly signals?: boolean;
}

/** The process that a program runs in. */
export interface Host {
  /** The process's argv, environment and streams. `output` is the same function every time. */
  runtime(): Partial<Pick<Runtime, 'argv' | 'env' | 'cwd' | 'stdin' | 'output' | 'error'>>;
  /** Runs the job under the process's signals, flushes its output and sets the exit code. */
  main(job: Job): Promise<Outcome>;
  /**
   * Takes Ctrl+C, or the event loop's running empty, from whoever had it, until the returned
   * function is called. `take` gets the error to abort with, and must bring its work to an end.
   */
  divert(event: 'interrupt' | 'idle', take: (reason: PolyverbError) => void): () => void;
  /**
   * The file at a path, or for `-` the piped input; otherwise the reason why there is none, to follow
   * a field's name. Of a pipe, little more than `maxBytes` is read.
   */
  openFile?(path: string, runtime: Runtime, maxBytes?: number): Promise<File | string>;
  /** Runs `work`, sending whatever it writes through `console`, now or later, to these. */
  capture<T>(console: { log(text: string): void; error(text: string): void }, work: () => T): T;
}

/** The printing of one invocation. */
export interface Printout extends Pick<Out, 'log' | 'warn' | 'error' | 'json' | 'table'> {
  /** `ctx.out.tasks`. */
  tasks?(tasks: readonly Task[], options?: { concurrency?: number }): Promise<unknown[]>;
  /** Prints items as they come. What it resolves to becomes the outcome's `result`. */
  stream(items: AsyncIterable<unknown>): Promise<unknown>;
  /** Prints the result or the error. */
  finish(outcome: Outcome): Awaitable<void>;
}

/** Turns results and errors into text. */
export interface Printer {
  /** `printing` tells whether `finish` will be called. Read `ctx.runtime` anew on each use. */
  open(ctx: InvocationContext, printing: boolean): Printout;
}

/** Writes a result in one format: whole, or item by item. Each method may return a promise. */
export interface ResultWriter {
  whole(result: unknown): unknown;
  item(item: unknown): unknown;
  /** Follows the last item, also when the stream failed. It is then not `complete`. */
  end(complete: boolean): unknown;
}

/** Picks what the printer prints of a result. */
export interface Query {
  isGiven(ctx: InvocationContext): boolean;
  wrap(ctx: InvocationContext, writer: ResultWriter): Promise<ResultWriter>;
}

/** Takes the whole text of a result from the printer, and shows it a screen at a time. */
export interface Pager {
  isWanted(ctx: InvocationContext): boolean;
  page(ctx: InvocationContext, text: string): Promise<unknown>;
}

/** How help is written. */
export interface HelpOptions {
  /** `text` by default. */
  readonly format?: 'text' | 'ansi' | 'markdown' | 'html' | 'json';
  /** `minimal` is the usage alone, and `full` adds every subcommand's help. `standard` by default. */
  readonly detail?: 'minimal' | 'standard' | 'full';
  /** The styles of `ansi`, in place of the command's own theme. */
  readonly theme?: Theme;
  /** The width of `text` and `ansi`. 80 by default. */
  readonly columns?: number;
  /** Who reads it. A remote caller is told only of what it can reach and supply. */
  readonly surface?: Surface;
  /** Who the remote reader is. The commands that need more scopes are not listed. */
  readonly auth?: Auth;
}

/** Describes commands to people. */
export interface Help {
  /** The result that `--help` gives for `ctx.command`. */
  show(ctx: ActionContext): Promise<unknown>;
  /** One plain line, such as `tasks add <title> [options]`. */
  usage(command: Command): Awaitable<string>;
  /** A command's help in any format; for `json`, as JSON text. */
  render(command: Command, options?: HelpOptions): Promise<string>;
}

/** The drawing of one invocation's spinners and bars. */
export interface Display {
  draw(event: ProgressEvent): void;
  /** Called once every indicator has ended, before the result is printed. */
  close(): Awaitable<void>;
}

/** Asks the person who is running a command. */
export interface Prompter {
  /** Whether anyone is there to answer, and may be asked. */
  canAsk(ctx: ActionContext): boolean;
  /** Gives the answer; a text left empty is `''`. It throws if it cannot ask, or is cancelled. */
  ask(ctx: ActionContext, question: Question): Promise<unknown>;
}

/** What can stand in place of `line.slice(start, end)`. */
export interface LineCompletion {
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly {
    readonly value: string;
    readonly description?: string;
    /** The value as it is typed: quoted, and followed by a space where the word is finished. */
    readonly insert: string;
  }[];
}

/** Knows what can be typed next. */
export interface Completer {
  /**
   * Completes the word at the cursor, in a line without the program's name. It never throws.
   * `scope` is the command path that the line is relative to; files are listed from `cwd`.
   */
  completeLine(
    root: Command,
    line: string,
    cursor: number,
    options?: { readonly cwd?: string; readonly scope?: string },
  ): Promise<LineCompletion>;
}

/** Belongs to a command that hands its words to another program, so that Tab can follow them. */
export interface Relay {
  /** The root of that program and the words that it gets, if the line has come so far. */
  follow(parsed: Parsed): Promise<{ root: Command; words: readonly string[] } | undefined>;
}

/** Keeps the user's secrets. */
export interface Vault {
  /** Those of the named secrets that it holds. */
  read(ctx: ActionContext, names: readonly string[]): Promise<Map<string, string>>;
  write(ctx: ActionContext, name: string, value: string): Promise<void>;
}

/** How to start an installed tool, with no shell. */
export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  /** Its whole environment. */
  readonly env: Runtime['env'];
  /** The values in `env` that must not be shown. */
  readonly secrets: readonly string[];
}

/** Knows the installed tools. */
export interface Toolbox {
  /**
   * Finds a tool, checks what it needs and gathers its secrets, asking where it may. `words` follow
   * its entry, the command first. `env` is added to the runtime's.
   */
  prepare(
    ctx: ActionContext,
    tool: string,
    words: readonly string[],
    env?: Runtime['env'],
  ): Promise<Launch>;
  /** The secrets that tools would be given if this script started them by itself. Asks no one. */
  secretsWithin(ctx: ActionContext, script: string): Promise<readonly string[]>;
  /** The program of a tool that was imported. Such a tool runs in this process, and is not prepared. */
  imported?(ctx: ActionContext, tool: string): Promise<AnyProgram | undefined>;
}

/** What one package needs from another. Each is filled by an extension. */
export interface Services {
  schemas: SchemaAdapter;
  parser: Parser;
  host: Host;
  /** `open` gives a promise only where the owner cannot be loaded at once, as in a bundle. */
  terminal: { open(): Awaitable<Terminal> };
  printer: Printer;
  query: Query;
  pager: Pager;
  help: Help;
  /** Used where the runtime has no `progress` of its own. */
  indicators: { open(ctx: InvocationContext): Display };
  prompter: Prompter;
  completer: Completer;
  relay: Relay;
  vault: Vault;
  toolbox: Toolbox;
  importers: Importers;
  auth: SignIn;
  jobs: Jobs;
  jobKeeper: JobKeeper;
}
