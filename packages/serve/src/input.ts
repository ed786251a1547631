import { type Command, type Encoding, type PolyverbError, quote } from '@polyverb/contracts';
import { refusal } from '@polyverb/lib-http';
import { stringifyJson } from '@polyverb/lib-text';
import type { FetchOptions } from './options.ts';
import { queryPairs } from './target.ts';

/** The input of a request. */
export interface Received {
  readonly input: unknown;
  readonly encoding: Encoding;
  /** Left for the invocation to throw, so that an interceptor can refuse the caller first. */
  readonly mistake?: PolyverbError;
}

const FORM = /^multipart\/form-data\s*(;|$)/i;

/** Whether a request's body is a form. */
export const hasForm = ({ headers }: Request): boolean =>
  FORM.test(headers.get('content-type') ?? '');

function refuseQuery(query: string): void {
  if (!query) return;
  throw refusal(
    400,
    'bad_request',
    'the request has both a query and a body',
    'Put all the input in one of them.',
  );
}

/** The input in a body of JSON, or without one, in the query. */
export function fromJsonOrQuery(command: Command, body: unknown, query: string): Received {
  if (body !== undefined) {
    refuseQuery(query);
    return { input: body, encoding: 'json' };
  }
  if (!query) return { input: {}, encoding: 'text' };
  const { input, error } = command.service('parser').parsePairs(command, queryPairs(query));
  return { input, encoding: 'text', mistake: error };
}

/** The input in a form. */
export async function fromForm(
  command: Command,
  request: Request,
  query: string,
  options: FetchOptions,
): Promise<Received> {
  refuseQuery(query);
  return (await import('./upload/form.ts')).readForm(request, command, options);
}

/** The input with the variables of a path. They are text, also beside a body of JSON. */
export function withPathValues(
  command: Command,
  received: Received,
  values: readonly (readonly [string, string])[],
): Received {
  const input = received.input ?? {};
  if (typeof input !== 'object' || Array.isArray(input)) return received;
  const read = values.map(([name, text]) => {
    const field = command.fields.find((one) => one.name === name);
    const decoded = field && command.service('schemas').decode(field, text, 'text');
    const typed = decoded && !decoded.problems ? decoded.value : text;
    const other = Object.hasOwn(input, name) ? Reflect.get(input, name) : undefined;
    // Clients send a whole record back, with its id.
    if (other !== undefined && other !== text && stringifyJson(other) !== stringifyJson(typed)) {
      const message = `${name} is ${quote(text)} in the path, but ${quote(other)} in the input`;
      throw refusal(400, 'bad_request', message, 'Give it only in the path.');
    }
    return [name, received.encoding === 'text' ? text : typed];
  });
  return { ...received, input: { ...input, ...Object.fromEntries(read) } };
}
