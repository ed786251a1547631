/** Milliseconds, or a number with a unit: `"500ms"`, `"30s"`, `"5m"`, `"1h"`, `"7d"`. */
export type Duration = number | string;

type Word = string | number | boolean;
type Values = { readonly [name: string]: unknown };

/** An input of a routine. */
export interface VarDefinition {
  readonly default?: unknown;
  readonly required?: boolean;
  /** It is masked, and unless it is given, it comes from the environment or the vault. */
  readonly secret?: boolean;
  readonly description?: string;
}

/** How often a step is tried, and the pauses between. */
export interface Retry {
  /** It counts the first one. */
  readonly attempts: number;
  readonly delay?: Duration;
  /** The factor by which each pause grows. A pause is then cut by up to half, at random. */
  readonly backoff?: number;
  readonly maxDelay?: Duration;
}

/** What any step may have. */
export interface AnyStep {
  readonly id: string;
  readonly description?: string;
  /** The run goes on if this step fails. */
  readonly continueOnError?: boolean;
  /** A template, or a comparison such as `"{{steps.test.exitCode}} != 0"`. */
  readonly if?: string | boolean;
  /** For each attempt. */
  readonly timeout?: Duration;
  /** How long it may take to end after a signal. 2 s by default. */
  readonly gracePeriod?: Duration;
  readonly retry?: Retry;
  /** A list, or a template that gives one. The step runs once for each `{{item}}`. */
  readonly forEach?: string | readonly unknown[];
  /** How many items of its `forEach` run at once. 1 by default. */
  readonly concurrency?: number;
}

/** What a step that starts a process may have. */
export interface SpawningStep extends AnyStep {
  readonly args?: readonly Word[];
  readonly env?: { readonly [name: string]: Word };
  readonly cwd?: string;
  readonly stdin?: string;
  /** `text` by default. `inherit` shows the output and keeps none. */
  readonly capture?: 'text' | 'line' | 'lines' | 'json' | 'inherit';
  /** With `exit` it ends with its own process, even if another still holds its output open. */
  readonly waitFor?: 'output' | 'exit';
  /** The run goes on once it has started, and ends it at the end. */
  readonly background?: boolean;
}

/** Runs an installed tool. */
export interface ToolStep extends Omit<SpawningStep, 'args'> {
  readonly type: 'tool' | 'cli4ai';
  /** Words; or, for an imported tool, the command's input. */
  readonly args?: readonly Word[] | Values;
  readonly package: string;
  readonly command?: string;
}

/** Runs a program, with no shell. */
export interface ExecStep extends SpawningStep {
  readonly type: 'exec';
  readonly cmd: string;
}

/** Assigns vars. */
export interface SetStep extends AnyStep {
  readonly type: 'set';
  readonly vars: Values;
}

/** Calls one of the host program's commands, in its process. */
export interface CommandStep extends AnyStep {
  readonly type: 'command';
  /** Its path, such as `"db migrate"`. */
  readonly command: string;
  /** An object, or a template that gives one. */
  readonly args?: Values | string;
}

/** Runs another routine. */
export interface RoutineStep extends AnyStep {
  readonly type: 'routine';
  readonly routine: string;
  readonly vars?: Values;
  /** For a bash routine. */
  readonly args?: readonly Word[];
}

/** Runs steps together. */
export interface ParallelStep extends AnyStep {
  readonly type: 'parallel';
  readonly steps: readonly Step[];
  /** How many of its steps run at once. By default, all. */
  readonly concurrency?: number;
}

/** Waits for a time. */
export interface SleepStep extends AnyStep {
  readonly type: 'sleep';
  /** It may be a template that gives one. */
  readonly duration: Duration;
}

/** Waits for a person to say yes. It fails if they say no, or at its `timeout`. */
export interface ApprovalStep extends AnyStep {
  readonly type: 'approval';
  readonly message: string;
}

/** One step of a routine. */
export type Step =
  | ToolStep
  | ExecStep
  | SetStep
  | CommandStep
  | RoutineStep
  | ParallelStep
  | SleepStep
  | ApprovalStep;

/** What a `.routine.json` or `.routine.yaml` holds. */
export interface RoutineDefinition {
  readonly $schema?: string;
  readonly version: 1;
  readonly name: string;
  readonly description?: string;
  readonly vars?: { readonly [name: string]: VarDefinition };
  /** Variables for all its steps. */
  readonly env?: { readonly [name: string]: Word };
  /** The folder of all its steps. */
  readonly cwd?: string;
  readonly steps: readonly Step[];
  /** Steps that run last, after a success, a failure and an abort alike. */
  readonly finally?: readonly Step[];
  /** Any value, with templates. It becomes the summary's `result`. */
  readonly result?: unknown;
  /** `cron` or `interval`, and `timezone`, `vars` and `overlap`. One of another shape is not used. */
  readonly schedule?: Values;
}
