import type { Command } from '../interfaces/command.ts';
import type { InvokeOptions, Outcome, RunOptions } from '../interfaces/context.ts';
import type { Manifest, ManifestOptions, Mistake } from '../interfaces/manifest.ts';
import type { Empty } from './algebra.ts';
import type { Builder, Kind } from './builder.ts';
import type {
  BareScope,
  CheckedPath,
  Child,
  InferArgsInput,
  InferCommand,
  InferResult,
  Own,
  Scope,
  Typed,
} from './tree.ts';

/** The options as a last parameter, which is required where the program declares a context. */
export type WithNeeds<Options, Needs> = Empty extends Needs
  ? [options?: Options & { context?: keyof Needs extends never ? unknown : Needs }]
  : [options: Options & { context: Needs }];

/** The parameters of a command as a function. */
type Call<T extends Typed, Needs> = Empty extends InferArgsInput<T> & Needs
  ? [args?: InferArgsInput<T>, ...WithNeeds<RunOptions, Needs>]
  : [args: InferArgsInput<T>, ...WithNeeds<RunOptions, Needs>];

/** A command as a function, with its subcommands as properties. */
export type Api<T extends Typed, Needs = Empty> = (T['~own']['action'] extends [unknown]
  ? (...call: Call<T, Needs>) => Promise<InferResult<T>>
  : unknown) & { readonly [Name in keyof T['~commands']]: Api<Child<T, Name>, Needs> };

/** What can be done with any program, whatever its commands. Surfaces take one of these. */
export interface AnyProgram<Needs = Empty> {
  readonly name: string;
  /** Runs the process's command line, prints how it went, and sets the exit code. */
  cli(...options: WithNeeds<RunOptions, Needs>): Promise<Outcome>;
  /** Runs a line or its words, and prints neither result nor error. */
  eval(
    line: string | readonly string[],
    ...options: WithNeeds<InvokeOptions, Needs>
  ): Promise<Outcome>;
  /** As `eval`, but stops before the action and never prompts. */
  parse(line: string | readonly string[], options?: RunOptions): Promise<Outcome>;
  /** Runs the command at a path such as `'db migrate up'`, with an input that is yet unchecked. */
  invoke(
    path: string,
    input?: unknown,
    ...options: WithNeeds<InvokeOptions, Needs>
  ): Promise<Outcome>;
  /** The command at a path. The root's path is empty. */
  find(path: ''): Promise<Command>;
  find(path: string): Promise<Command | undefined>;
  /** A line that parses back to these arguments. */
  stringify(path: string, args?: object): Promise<string>;
  /**
   * Builds every command, and lists the mistakes in the definition. `strict` adds those that leave a
   * program running, such as a misspelt metadata key. Later releases may find more of them.
   */
  check(options?: { readonly strict?: boolean }): Promise<Mistake[]>;
  /** The whole tree as JSON. */
  manifest(options?: ManifestOptions): Promise<Manifest>;
}

/** `ctx.program`: an action cannot know the type of the program that it will be part of. */
export interface LooseProgram extends AnyProgram {
  run(path: string, args?: object, options?: RunOptions): Promise<unknown>;
}

/** The kind of a program. The declarations of a module that exports a program name it. */
export interface ProgramKind extends Kind {
  readonly builder: Program<this['~scope'], this['~own'], this['~commands']>;
}

/** The root command, with the ways to run the tree. */
export interface Program<
  /** @ts-ignore As for `Builder`. */
  out S extends Scope = BareScope,
  /** @ts-ignore Likewise. */
  out O extends Own = Own,
  /** @ts-ignore Likewise. */
  out Commands = Empty,
  /** @ts-ignore Likewise. */
  out K extends Kind = ProgramKind,
> extends Builder<S, O, Commands, K>,
    AnyProgram<S['needs']> {
  /** Calls a command as a typed function. It throws on failure, and never prompts. */
  run<Self extends Typed, Path extends string>(
    this: Self,
    path: CheckedPath<Self, Path>,
    ...call: Call<InferCommand<Self, Path>, S['needs']>
  ): Promise<InferResult<InferCommand<Self, Path>>>;

  /** The commands as nested functions: `api().db.migrate.up(args)`. */
  api(): Api<Typed<S, O, Commands>, S['needs']>;
  /** The same, with options that hold for every call. */
  api(...options: Required<WithNeeds<RunOptions, S['needs']>>): Api<Typed<S, O, Commands>>;
}
