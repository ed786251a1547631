/** Milliseconds, or a number with a unit: `"500ms"`, `"30s"`, `"5m"`, `"1h"`. */
export type Duration = number | string;

type Word = string | number | boolean;
type Values = { readonly [name: string]: unknown };

/** An input of a routine. */
export interface VarDefinition {
  readonly default?: unknown;
  readonly required?: boolean;
  readonly description?: string;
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
  /** `attempts` counts the first one. */
  readonly retry?: { readonly attempts: number; readonly delay?: Duration };
  /** A list, or a template that gives one. The step runs once for each `{{item}}`. */
  readonly forEach?: string | readonly unknown[];
}

/** What a step that starts a process may have. */
export interface SpawningStep extends AnyStep {
  readonly args?: readonly Word[];
  readonly env?: { readonly [name: string]: Word };
  readonly cwd?: string;
  readonly stdin?: string;
  /** `text` by default. `inherit` shows the output and keeps none. */
  readonly capture?: 'text' | 'json' | 'inherit';
}

/** Runs an installed tool. */
export interface ToolStep extends SpawningStep {
  readonly type: 'tool' | 'cli4ai';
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
  /** How many run at once. By default, all. */
  readonly concurrency?: number;
}

/** One step of a routine. */
export type Step = ToolStep | ExecStep | SetStep | CommandStep | RoutineStep | ParallelStep;

/** What a `.routine.json` or `.routine.yaml` holds. */
export interface RoutineDefinition {
  readonly $schema?: string;
  readonly version: 1;
  readonly name: string;
  readonly description?: string;
  readonly vars?: { readonly [name: string]: VarDefinition };
  readonly steps: readonly Step[];
  /** Any value, with templates. It becomes the summary's `result`. */
  readonly result?: unknown;
  /** cli4ai's scheduler reads this. Polyverb accepts it and schedules nothing. */
  readonly schedule?: Values;
}
