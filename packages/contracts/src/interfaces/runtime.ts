import type { Awaitable, Choice } from './field.ts';

/** Takes text, line endings included. It may return a promise, to slow a stream down. */
export interface Writer {
  (text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
  /** Takes binary data, where the output can hold it. */
  readonly bytes?: (data: Uint8Array) => unknown;
}

/** Piped input: all of it, or its chunks as they come. */
export type Stdin = string | (AsyncIterable<string | Uint8Array> & { readonly isTTY?: boolean });

/** How results are printed. */
export type Format = 'text' | 'table' | 'json' | 'jsonl' | 'yaml';

/** From the most to the least talkative. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error' | 'silent';

/** One thing to ask a person. */
export interface Question {
  /** The field that the answer fills. */
  readonly name: string;
  readonly kind: 'text' | 'multiline' | 'path' | 'password' | 'confirm' | 'select' | 'multiselect';
  readonly message: string;
  readonly choices?: readonly (Choice | { value: Choice; label?: string; hint?: string })[];
  readonly default?: unknown;
  /** Whether it may be left unanswered. */
  readonly optional?: boolean;
  /** Gives the reason to refuse an answer, if there is one. */
  readonly validate?: (answer: unknown) => Awaitable<string | undefined>;
  readonly signal?: AbortSignal;
}

/** How far some work has come. */
export interface Progress {
  readonly message?: string;
  readonly progress?: number;
  readonly total?: number;
}

/** Something that happened to an indicator, with its whole state. */
export interface ProgressEvent extends Progress {
  /** Tells the indicators of one invocation apart. */
  readonly id: number;
  /** `command` is the command's own indicator, `ctx.progress`. */
  readonly kind: 'command' | 'spinner' | 'bar';
  readonly type: 'start' | 'update' | 'succeed' | 'fail' | 'stop';
  /** The mark before its last line, in place of the usual one. */
  readonly indicator?: string;
}

/** Everything outside the program that an invocation may touch. */
export interface Runtime {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Where config and `.env` files are looked for. Without it, no file is read. */
  readonly cwd?: string;
  /** Settings that stand in for config files. */
  readonly config?: Readonly<Record<string, unknown>>;
  readonly stdin?: Stdin;
  /** Takes results. */
  readonly output: Writer;
  /** Takes everything else. */
  readonly error: Writer;
  /** Answers a question, in place of the terminal. */
  readonly prompt?: (question: Question) => Awaitable<unknown>;
  /** Takes the indicators' events, in place of the terminal. */
  readonly progress?: (event: ProgressEvent) => void;
  /** Whether anything may be asked. By default, when there is a terminal and this is not CI. */
  readonly interactive?: boolean;
  readonly format?: Format;
  /** By default it follows `NO_COLOR`, `FORCE_COLOR` and the terminal. */
  readonly color?: boolean;
  readonly logLevel?: LogLevel;
  /** The milliseconds that an action gets to end by itself once `ctx.signal` has aborted. */
  readonly gracePeriod: number;
  /** The most piped input that is held in memory. */
  readonly maxStdinBytes: number;
  /** The most of a stream that is collected for a caller who takes it whole. */
  readonly maxStreamBytes: number;
}
