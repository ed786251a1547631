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

/** How a job ended, as it is stored. It has a result or an error, and a stream that broke off has both. */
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

/** An outcome as it is stored, with its secrets masked. `items` are those of its stream, if it had one. */
export async function endingOf(
  outcome: Outcome,
  redactor: Redaction,
  items?: readonly unknown[],
): Promise<Ending> {
  const masked = async (value: unknown): Promise<Json> => {
    const packed = await pack(value);
    return redactor.forms.size > 0 ? (redactor.data(packed) as Json) : packed;
  };
  const head = { exitCode: outcome.exitCode, ...(items && { streamed: true }) };
  if (outcome.ok) return { ...head, result: await masked(outcome.result) };
  const error = await masked(dataOf(outcome.error));
  return { ...head, error, ...(items && { result: await masked(items) }) };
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
