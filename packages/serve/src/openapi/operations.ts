import type { Command, Field, JsonSchema, Shape } from '@polyverb/contracts';
import type { Exposed } from '@polyverb/lib-remote';
import { type Components, reference } from './components.ts';

/** An OpenAPI operation. */
export type Operation = Record<string, unknown>;

const json = (schema: JsonSchema): object => ({ 'application/json': { schema } });

const failure = (description: string): object => ({
  description,
  content: json(reference('Failure')),
});

function success(item: JsonSchema, streams: boolean): object {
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
  const text = { schema: { type: 'string' } };
  return {
    description: 'The items: collected, as JSON Lines or as server-sent events, by `Accept`.',
    content: { ...json(envelope), 'application/jsonl': text, 'text/event-stream': text },
  };
}

function isStructured(shape: Shape | undefined): boolean {
  if (shape?.members) return shape.members.every(isStructured);
  return shape?.type === 'object' || shape?.type === 'record' || shape?.type === 'array';
}

/** In a query a list is its name repeated, and an object is JSON. */
function spelling(field: Field | undefined, schema: JsonSchema): object {
  if (field?.type !== 'array') return isStructured(field) ? { content: json(schema) } : { schema };
  if (!isStructured(field.item)) return { schema };
  const items = { type: 'string', contentMediaType: 'application/json' };
  return { schema: { type: 'array', items } };
}

function parameters(input: JsonSchema, fields: readonly Field[]): object[] {
  const required = (input.required ?? []) as string[];
  return Object.entries<JsonSchema>(Object(input.properties)).map(([name, schema]) => ({
    name,
    in: 'query',
    description: schema.description,
    required: required.includes(name),
    deprecated: schema.deprecated,
    ...spelling(
      fields.find((field) => field.name === name),
      schema,
    ),
  }));
}

/** The top-level group that a command is listed under, if it is one or is in one. */
export function groupOf(command: Command): Command | undefined {
  if (command.parent?.parent) return groupOf(command.parent);
  return command.parent && command.hasChildren ? command : undefined;
}

/** The operations of a command, by method. `id` is its name in a generated client. */
export function operations(
  { command, inputSchema, outputSchema }: Exposed,
  id: string,
  components: Components,
): { get?: Operation; post: Operation } {
  const { config, path, name } = command;
  const group = groupOf(command);
  const typeName = id.charAt(0).toUpperCase() + id.slice(1);
  const inputName = components.add(`${typeName}Input`, inputSchema);
  const input = components.schemas[inputName] ?? {};
  const result = outputSchema ? reference(components.add(`${typeName}Result`, outputSchema)) : {};
  const advice = typeof config.deprecated === 'string' && `Deprecated: ${config.deprecated}`;
  const shared = {
    summary: config.title ?? (path || name),
    description: [config.description, advice].filter(Boolean).join('\n\n') || undefined,
    tags: group && [group.name],
    deprecated: config.deprecated ? true : undefined,
    responses: {
      200: success(result, command.streams),
      400: failure('The input is missing or wrong.'),
      default: failure('Any other failure.'),
    },
  };
  const requestBody = { required: 'required' in input, content: json(reference(inputName)) };
  const post = { operationId: id, ...shared, requestBody };
  if (config.mutation) return { post };
  // No other id has an underscore, so this one is free too.
  const get = { operationId: `${id}_get`, ...shared };
  return { get: { ...get, parameters: parameters(input, command.fields) }, post };
}
