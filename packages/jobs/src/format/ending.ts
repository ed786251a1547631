import {
  ActionError,
  ConfigError,
  type Issue,
  type Outcome,
  PolyverbError,
  type Redaction,
  RoutingError,
  ValidationError,
} from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';
import { pack, unpack } from './values.ts';

/** How a job ended, as it is stored. It has a result or an error. */
export interface Ending {
  readonly exitCode: number;
  readonly result?: Json;
  /** Whether the result is the items of a stream. */
  readonly streamed?: boolean;
  readonly error?: Json;
  /** The finished steps that a retry runs again. */
  readonly redo?: readonly string[];
}

const CLASSES = { ActionError, ConfigError, RoutingError };

/** An error as data, with what its class adds and the stack of what caused it. */
function dataOf(error: PolyverbError): object {
  const { status, headers } = error as Partial<ActionError>;
  const kind = Object.entries(CLASSES).find(([, type]) => error instanceof type)?.[0];
  const stack = error.cause instanceof Error ? error.cause.stack : undefined;
  return {
    ...PolyverbError.prototype.toJSON.call(error),
    ...error.toJSON(),
    kind,
    status,
    headers,
    stack,
  };
}

/** An outcome as it is stored, with its secrets masked. */
export async function endingOf(outcome: Outcome, redactor: Redaction): Promise<Ending> {
  const packed = await pack(outcome.ok ? outcome.result : dataOf(outcome.error));
  const masked = redactor.forms.size > 0 ? (redactor.data(packed) as Json) : packed;
  return { exitCode: outcome.exitCode, [outcome.ok ? 'result' : 'error']: masked };
}

/** The error that was stored, as one of the same built-in class. */
export function errorOf(packed: Json): PolyverbError {
  type Stored = { kind?: keyof typeof CLASSES; message: string; stack?: string; issues?: Issue[] };
  const { kind, message, stack, issues, ...rest } = unpack(packed) as Stored;
  const options = {
    ...rest,
    ...(stack && { cause: Object.assign(new Error(message), { stack }) }),
  };
  if (issues) return new ValidationError(issues, options);
  return new (kind ? CLASSES[kind] : PolyverbError)(message, options);
}
