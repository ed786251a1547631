import type { JsonSchema, StandardSchemaV1 } from '@polyverb/contracts';
import {
  annotated,
  type Child,
  defaulted,
  enumOf,
  intersectionOf,
  type Side,
  type Spec,
  UNKNOWN,
  unionOf,
} from '../spec.ts';
import type { Library } from './library.ts';

type Converter = Record<Side, (options: { target: string }) => JsonSchema>;

/** The keywords that say what a value may be, beyond its structure. */
const DEMAND =
  /^((exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|multipleOf|pattern|format|contentEncoding|uniqueItems)$/;

interface Walk {
  readonly root: JsonSchema;
  readonly side: Side;
}

function read(given: unknown, walk: Walk, followed: readonly string[] = []): Spec {
  if (typeof given !== 'object' || given === null) return UNKNOWN;
  const schema = given as JsonSchema;
  const entries = Object.entries(schema);
  const meta = Object.fromEntries(entries.map(([key, value]) => [key.replace(/^x-/, ''), value]));
  if (schema.writeOnly) meta.secret = true;
  const base = bare(schema, walk, followed);
  const keywords = {
    ...base.keywords,
    ...Object.fromEntries(entries.filter(([key]) => DEMAND.test(key))),
  };
  const spec = annotated({ ...base, keywords }, meta);
  return 'default' in schema
    ? defaulted(spec, { read: () => schema.default, computed: false }, walk.side)
    : spec;
}

function bare(schema: JsonSchema, walk: Walk, followed: readonly string[]): Spec {
  const { $ref, anyOf, oneOf, allOf, type } = schema;
  const each = (list: unknown[]): Spec[] => list.map((one) => read(one, walk, followed));
  if (typeof $ref === 'string') {
    return followed.includes($ref)
      ? UNKNOWN
      : read(resolve($ref, walk.root), walk, [...followed, $ref]);
  }
  if ('const' in schema) return enumOf([schema.const]);
  if (Array.isArray(schema.enum)) return enumOf(schema.enum);
  const members = anyOf ?? oneOf;
  const parts = Array.isArray(allOf) ? each(allOf) : [];
  if (Array.isArray(members)) parts.push(unionOf(each(members)));
  const types = [type ?? (schema.properties ? 'object' : [])].flat();
  if (types.length > 0) parts.push(unionOf(types.map((one) => typed(one, schema, walk))));
  return parts.length > 1 ? intersectionOf(parts, schema) : (parts[0] ?? UNKNOWN);
}

function typed(type: unknown, source: JsonSchema, walk: Walk): Spec {
  const { items, prefixItems, properties, additionalProperties: rest, required } = source;
  const child =
    (schema: unknown): Child =>
    () =>
      read(schema, walk);
  if (type === 'null') return enumOf([null]);
  if (type === 'string' || type === 'number' || type === 'integer' || type === 'boolean')
    return { type };
  if (type === 'array') {
    const place = (schema: unknown, index: number): Child =>
      index < Number(source.minItems ?? 0)
        ? child(schema)
        : () => ({ ...read(schema, walk), optional: true });
    const prefix = Array.isArray(prefixItems) ? prefixItems.map(place) : undefined;
    const closed = items === false || Number(source.maxItems) <= (prefix?.length ?? 0);
    const item = prefix && (!items || closed) ? undefined : child(items);
    return { type, source, prefix, item, lenient: prefix && !item && !closed };
  }
  if (type !== 'object') return UNKNOWN;
  if (!properties && rest !== false) return { type: 'record', source, item: child(rest) };
  const property =
    (name: string, schema: unknown): Child =>
    () => {
      const spec = read(schema, walk);
      return Array.isArray(required) && required.includes(name)
        ? spec
        : { ...spec, optional: true };
    };
  return {
    type,
    source,
    properties: Object.entries(properties ?? {}).map(([name, one]) => [name, property(name, one)]),
    item: rest ? child(rest) : undefined,
  };
}

function resolve(reference: string, root: JsonSchema): unknown {
  if (reference !== '#' && !reference.startsWith('#/')) return undefined;
  let found: unknown = root;
  for (const step of reference.split('/').slice(1)) {
    found = Object(found)[decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~')];
  }
  return found;
}

function converted(schema: StandardSchemaV1, side: Side): JsonSchema | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Converter };
  try {
    return jsonSchema?.[side]({ target: 'draft-2020-12' });
  } catch {
    // The standard's way to say that a schema has no JSON Schema is to throw.
    return undefined;
  }
}

/** Any other Standard Schema, known through its JSON Schema if it has one. */
export const library: Library = {
  read(schema, side) {
    const root = converted(schema, side);
    return root && read(root, { root, side });
  },
  async judge(schema, value) {
    const result = await schema['~standard'].validate(value);
    if (!result.issues) return { value: result.value };
    return {
      findings: Array.from(result.issues, ({ path, message }) => ({
        path,
        reason: message,
        stock: true,
      })),
    };
  },
};
