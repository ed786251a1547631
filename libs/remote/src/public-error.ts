import {
  ActionError,
  ConfigError,
  type Issue,
  type PolyverbError,
  ValidationError,
} from '@polyverb/contracts';
import { printable, stringifyJson } from '@polyverb/lib-text';

/** What a remote caller may know of a failure. */
export interface PublicError {
  readonly code: string;
  readonly message: string;
  /** The HTTP status that reports it. */
  readonly status: number;
  readonly suggestions?: readonly string[];
  readonly issues?: readonly Issue[];
  readonly details?: unknown;
  /** Of an unexpected failure: finds it in the server's log. */
  readonly id?: string;
}

/** Faults of the program or its server. The caller can do nothing about them, and should not see them. */
const PRIVATE = ['internal', 'definition', 'invalid_result'];

const STATUSES = new Map([
  ['validation', 400],
  ['not_interactive', 400],
  ['not_found', 404],
  ['cancelled', 499],
]);

/** A failure as a remote caller gets it. An unexpected one goes to `log`, and the caller gets an id. */
export function publicError(error: PolyverbError, log: (text: string) => unknown): PublicError {
  const foreseen = error instanceof ActionError;
  if (!foreseen && (error instanceof ConfigError || PRIVATE.includes(error.code))) {
    const id = crypto.randomUUID();
    const { stack = error.message } = error.cause instanceof Error ? error.cause : error;
    log(`error ${id}${error.command ? ` in "${error.command}"` : ''}: ${printable(stack)}\n`);
    return { code: 'internal', message: `internal error (id ${id})`, status: 500, id };
  }
  const { code, message, suggestions, details } = error;
  return {
    code,
    message,
    status: (foreseen ? error.status : undefined) ?? STATUSES.get(code) ?? (foreseen ? 422 : 500),
    ...(suggestions.length > 0 && { suggestions }),
    ...(error instanceof ValidationError && { issues: error.issues }),
    ...(details !== undefined && { details }),
  };
}

/** A failure as text that a model can correct itself from. */
export function errorText({ code, message, suggestions = [], details }: PublicError): string {
  const more = details === undefined ? [] : [`Details: ${stringifyJson(details)}`];
  return [`Error (${code}): ${message}`, ...suggestions, ...more].join('\n');
}
