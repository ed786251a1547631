import type { JsonSchema } from '@polyverb/contracts';
import type { Exposed } from '@polyverb/lib-remote';
import { reference } from './components.ts';

/** The content of a body of JSON. */
export const json = (schema: JsonSchema): object => ({ 'application/json': { schema } });

/** The bytes of a file. */
export const BINARY: JsonSchema = {
  type: 'string',
  format: 'binary',
  contentMediaType: 'application/octet-stream',
};

/**
 * Most generators set `Accept` from the responses, and ignore this. The others send none and then
 * read JSON Lines as JSON, so their users have to choose.
 */
export const ACCEPT: object = {
  name: 'Accept',
  in: 'header',
  required: true,
  description: 'With `application/json` the items come in one list, and otherwise one by one.',
  schema: {
    type: 'string',
    enum: ['application/json', 'application/jsonl', 'text/event-stream'],
    default: 'application/json',
  },
};

/** The response of a failure. */
export const failure = (description: string): object => ({
  description,
  content: json(reference('Failure')),
});

function success({ command: { streams }, returnsFile }: Exposed, item: JsonSchema): object {
  if (returnsFile) {
    return {
      description: 'The file.',
      content: { 'application/octet-stream': { schema: BINARY } },
    };
  }
  const envelope = {
    type: 'object',
    properties: {
      ok: { type: 'boolean', const: true },
      result: streams ? { type: 'array', items: item } : item,
      exitCode: { type: 'integer', description: 'Present where the result is also a failure.' },
    },
    required: ['ok', 'result'],
  };
  if (!streams) return { description: 'The result.', content: json(envelope) };
  const text = { schema: { type: 'string' }, 'x-itemSchema': item };
  return {
    description: 'The items: collected, as JSON Lines or as server-sent events, by `Accept`.',
    content: { ...json(envelope), 'application/jsonl': text, 'text/event-stream': text },
  };
}

/** The responses of a route whose success has this status. `item` is the result, or an item of it. */
export function responses(exposed: Exposed, item: JsonSchema, status: number): object {
  const empty = (status === 204 || status === 205) && !exposed.returnsFile;
  return {
    [status]: empty ? { description: 'It is done.' } : success(exposed, item),
    400: failure('The input is missing or wrong.'),
    default: failure('Any other failure.'),
  };
}
