import type { Command, Field, JsonSchema, Shape } from '@polyverb/contracts';
import { filesIn } from '@polyverb/lib-field';
import { type Exposed, variableOf } from '@polyverb/lib-remote';
import type { Declared } from '../routes/declared.ts';
import { type Components, reference } from './components.ts';
import { ACCEPT, BINARY, json, responses } from './responses.ts';

/** An OpenAPI operation. */
export type Operation = Record<string, unknown>;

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

/** An input schema, with `change` applied to the object that it is, or to each of a union. */
function eachObject(input: JsonSchema, change: (object: JsonSchema) => JsonSchema): JsonSchema {
  return Array.isArray(input.oneOf) ? { ...input, oneOf: input.oneOf.map(change) } : change(input);
}

function without(names: readonly string[], object: JsonSchema): JsonSchema {
  const { properties, required = [], ...rest } = object;
  const kept = Object.entries(Object(properties)).filter(([name]) => !names.includes(name));
  const needed = (required as string[]).filter((name) => !names.includes(name));
  return {
    ...rest,
    properties: Object.fromEntries(kept),
    ...(needed.length > 0 && { required: needed }),
  };
}

/** An object as a form has it, where a file is a part of its own. */
function asForm(fields: readonly Field[], object: JsonSchema): JsonSchema {
  const properties = Object.entries<JsonSchema>(Object(object.properties)).map(([name, schema]) => {
    const { type, item, description } = fields.find((field) => field.name === name) ?? {};
    if (type === 'file') return [name, { ...BINARY, description }];
    return [name, item?.type === 'file' ? { type, items: BINARY, description } : schema];
  });
  return { ...object, properties: Object.fromEntries(properties) };
}

const variablesOf = (segments: readonly string[]): string[] =>
  segments.flatMap((segment) => variableOf(segment) ?? []);

/** The operations of one command. */
export class Operations {
  readonly #exposed: Exposed;
  readonly #id: string;
  readonly #inputName: string;
  /** The input of a body, where a union stays one. */
  readonly #input: JsonSchema;
  /** The input as one object, for a query. */
  readonly #flat: JsonSchema;
  readonly #result: JsonSchema;

  /** `id` is its name in a generated client. `union` is its input, where that is a union. */
  constructor(
    exposed: Exposed,
    id: string,
    components: Components,
    union: JsonSchema[] | undefined,
  ) {
    const { inputSchema, outputSchema } = exposed;
    const typeName = id.charAt(0).toUpperCase() + id.slice(1);
    const { $defs } = inputSchema;
    this.#exposed = exposed;
    this.#id = id;
    this.#inputName = components.add(
      `${typeName}Input`,
      union ? { oneOf: union, ...(Boolean($defs) && { $defs }) } : inputSchema,
    );
    this.#input = components.schemas[this.#inputName] ?? {};
    // The references of a recursive schema have to be moved too.
    const flat =
      union && $defs
        ? components.schemas[components.add(`${typeName}Query`, inputSchema)]
        : inputSchema;
    this.#flat = union ? (flat ?? {}) : this.#input;
    this.#result = outputSchema ? reference(components.add(`${typeName}Result`, outputSchema)) : {};
  }

  /** Those of the route from its name, by method. */
  byName(): Record<string, Operation> {
    const { config, fields } = this.#exposed.command;
    const post = this.#operation(this.#id, 'POST');
    if (config.mutation || fields.some((field) => field.required && filesIn(field).length > 0))
      return { post };
    // No other id has an underscore, so this one is free too.
    return { get: this.#operation(`${this.#id}_get`, 'GET'), post };
  }

  /** That of the route which it declares. `spelling` is its path as the document has it. */
  declared({ method, segments, status }: Declared, spelling: readonly string[]): Operation {
    const own = segments.join(' ') === this.#exposed.command.path;
    const suffix = !own ? '_route' : method === 'POST' ? '' : `_${method.toLowerCase()}`;
    return this.#operation(
      this.#id + suffix,
      method,
      status,
      variablesOf(segments),
      variablesOf(spelling),
    );
  }

  #operation(
    operationId: string,
    method: string,
    status = 200,
    variables: readonly string[] = [],
    spelt: readonly string[] = [],
  ): Operation {
    const { command } = this.#exposed;
    const { config, path, name, fields, streams } = command;
    const group = groupOf(command);
    const advice = typeof config.deprecated === 'string' && `Deprecated: ${config.deprecated}`;
    const hasBody = method !== 'GET' && method !== 'DELETE';
    const inPath = variables.map((variable, index) => {
      const schema = Object(this.#flat.properties)[variable] ?? { type: 'string' };
      return {
        name: spelt[index],
        in: 'path',
        required: true,
        description: schema.description,
        schema,
      };
    });
    const inQuery = hasBody ? [] : parameters(without(variables, this.#flat), fields);
    const all = [...inPath, ...inQuery, ...(streams ? [ACCEPT] : [])];
    return {
      operationId,
      summary: config.title ?? (path || name),
      description: [config.description, advice].filter(Boolean).join('\n\n') || undefined,
      tags: group && [group.name],
      deprecated: config.deprecated ? true : undefined,
      parameters: hasBody && all.length === 0 ? undefined : all,
      requestBody: hasBody ? this.#body(variables) : undefined,
      responses: responses(this.#exposed, this.#result, status),
    };
  }

  #body(variables: readonly string[]): object {
    const { fields } = this.#exposed.command;
    const input = eachObject(this.#input, (object) => without(variables, object));
    const form =
      fields.flatMap(filesIn).length > 0 && eachObject(input, (object) => asForm(fields, object));
    return {
      required: 'required' in without(variables, this.#flat),
      content: {
        ...json(variables.length > 0 ? input : reference(this.#inputName)),
        ...(form && { 'multipart/form-data': { schema: form } }),
      },
    };
  }
}
