import type {
  Command,
  Field,
  Input,
  InputSchemaOptions,
  JsonSchema,
  Union,
} from '@polyverb/contracts';

type Schemas = Record<string, JsonSchema>;

/** The keywords under which a schema holds more schemas, by name, in a list, or alone. */
const NAMED = ['properties', 'patternProperties', '$defs'];
const LISTED = ['oneOf', 'anyOf', 'allOf', 'prefixItems'];
const SINGLE = ['items', 'additionalProperties', 'propertyNames', 'not'];

/** A copy of a schema, with `change` applied to it and to each schema inside it. */
function rewrite(schema: JsonSchema, change: (schema: JsonSchema) => JsonSchema): JsonSchema {
  if (typeof schema !== 'object') return schema;
  const inner = (one: unknown): JsonSchema => rewrite(one as JsonSchema, change);
  const entries = Object.entries(change(schema)).map(([keyword, value]) => {
    if (SINGLE.includes(keyword)) return [keyword, inner(value)];
    if (LISTED.includes(keyword)) return [keyword, (value as unknown[]).map(inner)];
    if (!NAMED.includes(keyword)) return [keyword, value];
    const named = Object.entries(value as Schemas).map(([name, one]) => [name, inner(one)]);
    return [keyword, Object.fromEntries(named)];
  });
  return Object.fromEntries(entries);
}

/** A schema that will stand at `pointer` inside another, with its own references moved along. */
export function relocate(schema: JsonSchema, pointer: string): JsonSchema {
  return rewrite(schema, ({ $schema: _, ...part }) =>
    typeof part.$ref === 'string' && part.$ref.startsWith('#')
      ? { ...part, $ref: pointer + part.$ref.slice(1) }
      : part,
  );
}

function withhold(schema: JsonSchema, options: InputSchemaOptions): JsonSchema {
  const shown = (property: JsonSchema): boolean =>
    !(property['x-hidden'] && !options.includeHidden) &&
    !(property.writeOnly && options.withoutSecrets);
  return rewrite(schema, ({ 'x-hidden': _, ...part }) => {
    if (!part.properties) return part;
    const kept = Object.entries(part.properties as Schemas).filter(([, one]) => shown(one));
    const properties = Object.fromEntries(kept);
    const required = (part.required as string[] | undefined)?.filter((name) =>
      Object.hasOwn(properties, name),
    );
    return { ...part, properties, ...(required && { required }) };
  });
}

/** One schema for a property that the variants of a union declare differently. */
function either(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((one) => [JSON.stringify(one), one])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
}

/** Where in a union a field is allowed, as in `kind is auth and via is key`. Nothing means everywhere. */
function conditionsOf({ discriminator, variants }: Union, name: string): string[] {
  const having = variants.filter(({ fields }) => fields.some((field) => field.name === name));
  const plain: unknown[] = [];
  const nested = having.flatMap(({ value, union }) => {
    const inner = union ? conditionsOf(union, name) : [];
    if (inner.length === 0) plain.push(value);
    return inner.map((condition) => `${discriminator} is ${value} and ${condition}`);
  });
  if (plain.length === variants.length) return [];
  return plain.length > 0 ? [`${discriminator} is ${plain.join(' or ')}`, ...nested] : nested;
}

/** One enum for the literals that the variants of a union give to their discriminator. */
function discriminating({ variants }: Union, { description, default: preset }: Field): JsonSchema {
  const values = variants.map(({ value }) => (typeof value === 'bigint' ? `${value}` : value));
  return {
    ...(values.every((value) => typeof value === 'string') && { type: 'string' }),
    enum: values,
    ...(description && { description }),
    ...(values.some((value) => value === preset) && { default: preset }),
  };
}

/** The properties of an input. A union is flattened, since model APIs refuse one at the root. */
function propertiesOf({ model }: Input, schema: JsonSchema): [string, JsonSchema][] {
  const objects = ((schema.oneOf ?? schema.anyOf ?? [schema]) as JsonSchema[]).map(
    (object) => (object.properties ?? {}) as Schemas,
  );
  const { union } = model;
  return model.fields.flatMap((field): [string, JsonSchema][] => {
    const { name, required } = field;
    const found = objects.flatMap((own) => (Object.hasOwn(own, name) ? [own[name] ?? {}] : []));
    if (found.length === 0) return [];
    if (union?.discriminator === name) return [[name, discriminating(union, field)]];
    const own = either(found);
    const conditions = union ? conditionsOf(union, name) : [];
    if (conditions.length === 0) return [[name, own]];
    const note = `${required ? 'Required, and only allowed,' : 'Only'} when ${conditions.join(', or ')}.`;
    const description = own.description ?? field.description;
    return [[name, { ...own, description: description ? `${description} (${note})` : note }]];
  });
}

/** Whether a caller has to give a field: not so a boolean or a count, which are false or 0. */
function mustBeGiven(field: Field): boolean {
  return (
    field.required && !field.variants && !field.count && field.type !== 'boolean' && !field.env
  );
}

/** All the input of one command, globals included, as one flat object. */
export async function commandSchema(
  command: Command,
  options: InputSchemaOptions,
): Promise<JsonSchema> {
  const properties: [string, JsonSchema][] = [];
  const $defs: Schemas = {};
  for (const [index, input] of command.inputs.entries()) {
    const schema = withhold(await input.model.jsonSchema(), options);
    // A recursive schema refers into itself, so it is kept whole for those references to reach.
    const home = `input${index}`;
    const moved = relocate(schema, `#/$defs/${home}`);
    if (JSON.stringify(moved).includes('"$ref":"#')) $defs[home] = moved;
    properties.push(...propertiesOf(input, moved));
  }
  const required = command.fields
    .filter((field) => mustBeGiven(field) && properties.some(([name]) => name === field.name))
    .map((field) => field.name);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
    ...(Object.keys($defs).length > 0 && { $defs }),
  };
}

/**
 * Where a command's input is a union: each variant as an object, globals included. Their references
 * lead into the `$defs` of `commandSchema`.
 */
export async function variantSchemas(
  command: Command,
  options: InputSchemaOptions,
): Promise<JsonSchema[] | undefined> {
  const index = command.inputs.findIndex(({ model }) => model.union);
  const model = command.inputs[index]?.model;
  if (!model) return undefined;
  const union = relocate(withhold(await model.jsonSchema(), options), `#/$defs/input${index}`);
  const flat = await commandSchema(command, options);
  const fieldOf = (name: string): Field | undefined =>
    model.fields.find((field) => field.name === name);
  const shared = Object.entries(flat.properties as Schemas).filter(([name]) => !fieldOf(name));
  const needed = ((flat.required ?? []) as string[]).filter((name) => !fieldOf(name));
  const isNeeded = (name: string): boolean => {
    const field = fieldOf(name);
    return !field || mustBeGiven({ ...field, required: true, variants: undefined });
  };
  return ((union.oneOf ?? union.anyOf) as JsonSchema[] | undefined)?.map((variant) => ({
    ...variant,
    properties: { ...Object(variant.properties), ...Object.fromEntries(shared) },
    required: [...((variant.required ?? []) as string[]).filter(isNeeded), ...needed],
  }));
}
