import type { Builder } from '../types/builder.ts';
import type { Command } from './command.ts';
import type { ActionContext, InvocationContext, ValueOrigin } from './context.ts';
import type { Awaitable, Field } from './field.ts';
import type { Runtime } from './runtime.ts';
import type { Encoding, Services } from './services.ts';

/** A value that a source found. */
export interface Found {
  readonly field: Field;
  readonly value: unknown;
  /** Where exactly, for errors: `TASK_PRIORITY`, `app.config.yaml:3`. */
  readonly origin?: string;
  /** The same in parts, for `ctx.sourceOf`. */
  readonly place?: Omit<ValueOrigin, 'source'>;
  /** `text` by default. */
  readonly encoding?: Encoding;
}

/** The fields of one invocation that still lack a value. */
export interface Gaps {
  /** Without those that an exclusive value or the chosen variant rules out. */
  missing(): Field[];
  /** What was supplied so far and can be read, typed, without defaults. */
  values(): Record<string, unknown>;
  /**
   * Supplies values; those that are no longer missing are ignored. Exclusive values are an error
   * within one call, and displaced by an earlier call.
   */
  fill(found: Iterable<Found>): void;
  /** The reason why the schema would refuse this value, given in the `text` encoding. */
  check(field: Field, value: unknown): Promise<string | undefined>;
}

/** A place where values come from when the caller gave none. */
export interface ValueSource {
  /** What `ctx.sources` calls it. */
  readonly name: string;
  /** Its turn: `input`, `stdin`, `env`, `vault`, `config`, `prompt`. Equals go in the order of adding. */
  readonly rank: 'input' | 'stdin' | 'env' | 'vault' | 'config' | 'prompt';
  /** Called on every invocation, also when nothing is missing. */
  read(gaps: Gaps, ctx: InvocationContext): Awaitable<void>;
  /** How to supply a missing field this way, to follow "or": `set APP_HOST`. */
  hint?(field: Field, command: Command): string | undefined;
  /** The environment variables that it reads for a field, for help. */
  variables?(field: Field, command: Command): readonly string[];
}

/**
 * An option of the framework or a plugin. It stays out of `args`, only a command line can give it,
 * and it yields its names to the user's own options.
 */
export interface BuiltinOption extends Omit<Field, 'required' | 'hidden'> {
  /** A function is asked for each command that has the option. */
  readonly hidden?: boolean | ((command: Command) => boolean);
  /** More names that it has at one command, short or long. */
  aliasesAt?(command: Command): readonly string[] | undefined;
  /** Set by core on those that come with `createProgram`, which help only names. */
  readonly standard?: boolean;
  /** What its value changes in the runtime. */
  runtime?(value: unknown): Partial<Runtime>;
  /** Gives the result in place of the command, as `--help` does. */
  run?(ctx: ActionContext): unknown;
}

/**
 * A command of the framework or a plugin. It yields its name to the user's own, is out of remote
 * callers' reach, and gets none of the program's globals, interceptors, hooks or sources.
 */
export interface BuiltinCommand {
  readonly name: string;
  readonly description: string;
  readonly hidden?: boolean | ((root: Command) => boolean);
  /** Makes `--name` work even where `name` does. */
  readonly alsoAsOption?: boolean;
  /** As for an option. */
  readonly standard?: boolean;
  /** `root` is the program that it is added to. */
  build(command: Builder, root: Command): Awaitable<Builder>;
}

/** What an extension plugs into a command and its descendants. */
export interface Feature {
  /** The last of one id wins. `builtins: { [id]: false }` drops it. */
  readonly id: string;
  /** Removes the earlier feature of this id. */
  readonly disabled?: boolean;
  /** `false` keeps it from descendants. */
  readonly inherit?: boolean;
  /** Lets `builtins` drop each of its options alone, by name. */
  readonly separable?: boolean;
  readonly services?: Partial<Services>;
  readonly sources?: readonly ValueSource[];
  readonly options?: readonly BuiltinOption[];
  /** They are added to the root only. */
  readonly commands?: readonly BuiltinCommand[];
}
