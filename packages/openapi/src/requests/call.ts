import { type ActionContext, optionName, ValidationError } from '@polyverb/contracts';
import type { Input, Operation } from '../catalog.ts';
import type { Api } from '../commands/api.ts';
import type { Credentials } from '../commands/credentials.ts';

/** One invocation of an operation's command. */
export interface Call {
  readonly api: Api;
  readonly operation: Operation;
  readonly credentials: Credentials;
  readonly args: Readonly<Record<string, unknown>>;
  readonly ctx: ActionContext;
}

/** A request without its credentials, which are added for each place that it goes to. */
export interface Outgoing {
  readonly method: string;
  readonly url: URL;
  /** By their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  /** It can be sent more than once. */
  readonly body?: string | Blob;
}

/** The inputs in one place that were given a value, each with that value. */
export function given({ operation, args }: Call, place: Input['in']): [Input, unknown][] {
  return operation.inputs
    .filter((input) => input.in === place && Object.hasOwn(args, input.field))
    .map((input) => [input, args[input.field]]);
}

/** A field as the caller writes it. */
export function labelOf({ ctx }: Call, { field, in: place }: Input): string {
  const typed = ctx.surface === 'cli' || ctx.surface === 'repl';
  if (!typed) return field;
  return place === 'path' ? `<${optionName(field)}>` : `--${optionName(field)}`;
}

/** The error for a value that fits its schema, but cannot be sent. */
export function unsendable(call: Call, input: Input, demand: string): ValidationError {
  const message = `${labelOf(call, input)} ${demand}`;
  return new ValidationError([{ path: [input.field], kind: 'invalid', message }]);
}
