import { overlay } from './javascript.ts';

/** The steps of an invocation, each of which an interceptor can wrap. */
export type Phase = 'start' | 'parse' | 'route' | 'validate' | 'execute' | 'error' | 'shutdown';

/** What an error can carry beside its message. */
export interface ErrorOptions {
  /** A stable word for programs to match on. */
  code?: string;
  /** From 0 to 255. It is 1 by default, and in place of any other number. */
  exitCode?: number;
  /** Sentences that tell the user what to try. */
  suggestions?: readonly string[];
  /** The path of the command that failed. */
  command?: string;
  phase?: Phase;
  details?: unknown;
  cause?: unknown;
}

/** One bad or missing value. */
export interface Issue {
  readonly path: readonly (string | number)[];
  /** A whole sentence, which names the field as the caller writes it. */
  readonly message: string;
  readonly kind: 'invalid' | 'missing' | 'unknown' | 'conflict';
  /** Where the value came from, as in `ctx.sources`. */
  readonly source?: string;
  readonly suggestions?: readonly string[];
}

/** Every failure that Polyverb reports. An unexpected throw has the code `internal`. */
export class PolyverbError extends Error {
  readonly code: string;
  readonly exitCode: number;
  suggestions: readonly string[];
  command: string | undefined;
  phase: Phase | undefined;
  details: unknown;

  constructor(message: string, options: ErrorOptions = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = options.code ?? 'failed';
    // A process keeps eight bits of its exit code, so 256 would pass for success.
    const { exitCode = 1 } = options;
    this.exitCode = exitCode === (exitCode & 255) ? exitCode : 1;
    this.suggestions = options.suggestions ?? [];
    this.command = options.command;
    this.phase = options.phase;
    this.details = options.details;
  }

  /** The error as data, without its stack or cause. */
  toJSON(): Record<string, unknown> {
    const { name, code, message, exitCode, suggestions, command, phase, details } = this;
    return { name, code, message, exitCode, suggestions, command, phase, details };
  }
}

/** No such command. */
export class RoutingError extends PolyverbError {
  constructor(message: string, options?: ErrorOptions) {
    super(message, overlay<ErrorOptions>({ code: 'not_found', exitCode: 2 }, options));
  }
}

/** Values that are missing or wrong, all of them at once. */
export class ValidationError extends PolyverbError {
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[] | string, options?: ErrorOptions) {
    const list: readonly Issue[] =
      typeof issues === 'string' ? [{ path: [], kind: 'invalid', message: issues }] : issues;
    const suggestions = list.flatMap((issue) => issue.suggestions ?? []);
    super(
      list.map((issue) => issue.message).join('\n'),
      overlay<ErrorOptions>({ code: 'validation', exitCode: 2, suggestions }, options),
    );
    this.issues = list;
  }

  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), issues: this.issues };
  }
}

/** A file of settings that cannot be used. */
export class ConfigError extends PolyverbError {
  constructor(message: string, options?: ErrorOptions) {
    super(message, overlay<ErrorOptions>({ code: 'config', exitCode: 2 }, options));
  }
}

/** A failure that an action foresaw. Remote callers get its code, message and details. */
export class ActionError extends PolyverbError {
  /** The HTTP status that reports it. */
  readonly status: number | undefined;
  /** More headers for that response, such as `Retry-After`. */
  readonly headers: Readonly<Record<string, string>> | undefined;

  constructor(
    message: string,
    options?: ErrorOptions & { status?: number; headers?: Readonly<Record<string, string>> },
  ) {
    super(message, options);
    this.status = options?.status;
    this.headers = options?.headers;
  }
}

/** Whatever was thrown, as a `PolyverbError`. */
export function toPolyverbError(thrown: unknown): PolyverbError {
  if (thrown instanceof PolyverbError) return thrown;
  const { message, name } = Object(thrown);
  const text = typeof thrown === 'object' && thrown !== null ? message || name : String(thrown);
  return new PolyverbError(typeof text === 'string' && text ? text : 'the command failed', {
    code: 'internal',
    cause: thrown,
  });
}

/** A mistake of the program's author, not of its user. */
export function definitionError(message: string, command?: string): PolyverbError {
  return new PolyverbError(message, { code: 'definition', command });
}

/** The error that ends an invocation which was cancelled: by a signal, a caller, or at a prompt. */
export function cancelled(cause?: unknown, exitCode = 130): PolyverbError {
  return new PolyverbError('cancelled', { code: 'cancelled', exitCode, cause });
}

// Two copies of this module have different classes, so `instanceof` goes by a shared mark.
const classes = { PolyverbError, RoutingError, ValidationError, ConfigError, ActionError };
for (const [name, type] of Object.entries(classes)) {
  const mark = Symbol.for(`polyverb.${name}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this === type) return mark in Object(value);
      return Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
