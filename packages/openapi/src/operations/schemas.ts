import type { JsonSchema } from '@polyverb/contracts';
import { type Data, dataOf, isData, itemsOf, prose, textsOf } from '../data.ts';
import type { References } from '../document/references.ts';

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const FORMATS = 'date date-time time duration email hostname ipv4 ipv6 uri uri-reference uuid';
const LIMIT = /^((exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|multipleOf)$/;

function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && new RegExp(pattern, 'u').unicode;
  } catch {
    return false;
  }
}

/** The keywords that have no schema inside. Any other could be taken for a field's metadata. */
function plainKeywords(raw: Data): JsonSchema {
  const schema: JsonSchema = {};
  const types = textsOf([raw.type].flat()).filter((type) => TYPES.includes(type));
  // Kubernetes says this in the only way that Swagger 2 has.
  if (raw.format === 'int-or-string') schema.type = ['integer', 'string'];
  else if (types.length > 0) schema.type = types.length > 1 ? types : types[0];
  else if (raw.properties) schema.type = 'object';
  else if (raw.items) schema.type = 'array';
  for (const key in raw) if (LIMIT.test(key) && Number.isFinite(raw[key])) schema[key] = raw[key];
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (raw[exclusive] !== true || !(bound in schema)) continue;
    schema[exclusive] = schema[bound];
    delete schema[bound];
  }
  const choices = 'const' in raw ? [raw.const] : itemsOf(raw.enum);
  // YAML reads the choices 1 and true as no texts, even where the type says that they are.
  const asTyped = (one: unknown): unknown =>
    schema.type === 'string' && typeof one !== 'object' ? String(one) : one;
  if (choices.length > 0) schema.enum = [...new Set(choices.map(asTyped))];
  if (types.includes('string') && FORMATS.split(' ').includes(raw.format as string)) {
    schema.format = raw.format;
  }
  if (isPattern(raw.pattern)) schema.pattern = raw.pattern;
  if (raw.uniqueItems === true) schema.uniqueItems = true;
  if (raw.deprecated === true) schema.deprecated = true;
  if (raw.default !== undefined) schema.default = raw.default;
  const description = prose(raw.description) ?? prose(raw.title);
  return description ? { ...schema, description } : schema;
}

function orNull(schema: JsonSchema): JsonSchema {
  const { description, deprecated, ...rest } = schema;
  if (rest.$ref || rest.allOf || rest.anyOf) {
    return { anyOf: [rest, { type: 'null' }], description, deprecated };
  }
  const plus = (value: unknown, more: unknown): unknown[] => [...new Set([value, more].flat())];
  if (rest.type) schema.type = plus(rest.type, 'null');
  if (rest.enum) schema.enum = plus(rest.enum, null);
  return schema;
}

/** Turns the schemas of any version of OpenAPI into JSON Schema 2020-12, as they hold for a request. */
export class Schemas {
  readonly #references: References;
  readonly #definitions = new Map<string, JsonSchema>();
  /** The schemas that stand in several places without a `$ref`, as a YAML alias does. */
  readonly #shared: Data[] = [];

  constructor(references: References) {
    this.#references = references;
  }

  convert(raw: unknown): JsonSchema {
    return this.#convert(raw, new Set());
  }

  definition(ref: string): JsonSchema {
    const [, place] = /^#shared (\d+)$/.exec(ref) ?? [];
    const schema =
      this.#definitions.get(ref) ??
      this.convert(place ? this.#shared[Number(place)] : this.#references.target(ref));
    this.#definitions.set(ref, schema);
    return schema;
  }

  /** A schema and all that it must meet as well; with `variants`, also those that it may meet. */
  parts(raw: unknown, variants = false): Data[] {
    const parts = new Set([dataOf(raw)]);
    for (const { $ref, allOf, oneOf, anyOf } of parts) {
      const target = typeof $ref === 'string' ? [this.#references.target($ref)] : [];
      const lists = variants ? [target, allOf, oneOf, anyOf] : [target, allOf];
      for (const part of lists.flatMap(itemsOf)) if (isData(part)) parts.add(part);
    }
    return [...parts];
  }

  /** Whether only the server gives a value. */
  isReadOnly(raw: unknown): boolean {
    return this.parts(raw).some(({ readOnly }) => readOnly === true);
  }

  /** `outer` is the schema that this one is a part or a variant of, and so is about the same value. */
  #convert(raw: unknown, seen: Set<Data>, outer?: Data, isVariant = false): JsonSchema {
    if (!isData(raw)) return raw === false ? { not: {} } : {};
    if (seen.has(raw)) {
      if (outer && this.parts(raw, true).includes(outer)) return {};
      if (!this.#shared.includes(raw)) this.#shared.push(raw);
      return { $ref: `#shared ${this.#shared.indexOf(raw)}` };
    }
    seen.add(raw);
    const inner = (one: unknown): JsonSchema => this.#convert(one, seen);
    const whole = outer ?? raw;
    const part = (one: unknown): JsonSchema => this.#convert(one, seen, whole, isVariant);
    const variant = (one: unknown): JsonSchema => this.#convert(one, seen, whole, true);
    const schema = {
      ...(typeof raw.$ref === 'string' && this.#reference(raw.$ref, whole, isVariant, inner)),
      ...plainKeywords(raw),
      ...this.#members(raw, whole, inner),
    };
    const tuple = itemsOf(raw.prefixItems ?? raw.items);
    if (tuple.length > 0) schema.prefixItems = tuple.map(inner);
    if (isData(raw.items)) schema.items = inner(raw.items);
    if (raw.items === false) schema.maxItems = tuple.length;
    // The variants of a `oneOf` often overlap, and servers take a value that fits several.
    const [anyOf, ...more] = [raw.oneOf, raw.anyOf]
      .map((variants) => itemsOf(variants).map(variant))
      .filter((variants) => variants.length > 0);
    const allOf = [...itemsOf(raw.allOf).map(part), ...more.map((anyOf) => ({ anyOf }))];
    if (anyOf) schema.anyOf = anyOf;
    if (allOf.length > 0) schema.allOf = allOf;
    return raw.nullable === true || raw['x-nullable'] === true ? orNull(schema) : schema;
  }

  /**
   * A pet is often a cat or a dog, while a cat is a pet with more properties. A validator would go
   * round for ever, so the cat gets only what the pet says by itself.
   */
  #reference(
    $ref: string,
    whole: Data,
    isVariant: boolean,
    inner: (raw: unknown) => JsonSchema,
  ): JsonSchema {
    const target = dataOf(this.#references.target($ref));
    const isChild = isVariant && target !== whole && this.parts(target).includes(whole);
    if (isChild || !this.parts(target, true).includes(whole)) return { $ref };
    return { ...plainKeywords(target), ...this.#members(target, target, inner) };
  }

  /** The keywords of an object. `whole` is the schema that this one is a part of. */
  #members(raw: Data, whole: Data, inner: (raw: unknown) => JsonSchema): JsonSchema {
    const schema: JsonSchema = {};
    const { properties, additionalProperties: rest, patternProperties } = raw;
    if (isData(properties)) {
      const writable = Object.entries(properties).filter(([, one]) => !this.isReadOnly(one));
      schema.properties = Object.fromEntries(writable.map(([name, one]) => [name, inner(one)]));
    }
    const required = textsOf(raw.required).filter(
      (name) => !this.parts(whole).some((part) => this.isReadOnly(dataOf(part.properties)[name])),
    );
    if (required.length > 0) schema.required = [...new Set(required)];
    if (patternProperties) return schema;
    if (rest === false) schema.additionalProperties = false;
    else if (isData(rest)) schema.additionalProperties = inner(rest);
    return schema;
  }
}
