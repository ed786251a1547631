import type { JsonSchema } from '@polyverb/contracts';
import { printable } from '@polyverb/lib-text';

const MAX_DEPTH = 64;

/** The keywords that are kept as they are. Any other could be read as metadata, such as `env`. */
const PLAIN =
  /^(type|const|enum|default|examples|required|\$ref|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties)|multipleOf|pattern|format|uniqueItems)$/;
const ONE = /^(items|additionalProperties)$/;
const LISTS = /^(anyOf|oneOf|allOf|prefixItems)$/;
const MAPS = /^(properties|\$defs|definitions)$/;

/** A value that should be a schema, or a map of them. */
export const objectOf = (value: unknown): JsonSchema =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as JsonSchema) : {};

/** A value that should be a list. */
export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function keyword(name: string, value: unknown, depth: number): unknown {
  const inner = (one: unknown): JsonSchema => tamed(one, depth + 1);
  if (name === 'description') return typeof value === 'string' ? printable(value) : undefined;
  if (name === 'deprecated') return value === true || undefined;
  if (name === 'examples') return Array.isArray(value) ? value : undefined;
  if (name === 'enum' && itemsOf(value).some((one) => one && typeof one === 'object'))
    return undefined;
  if (ONE.test(name)) return value === false ? false : inner(value);
  if (LISTS.test(name)) return itemsOf(value).map(inner);
  if (!MAPS.test(name)) return PLAIN.test(name) ? value : undefined;
  return Object.fromEntries(Object.entries(objectOf(value)).map(([key, one]) => [key, inner(one)]));
}

/**
 * A server's schema with only the keywords that describe a value. So a server cannot have a field
 * filled from the user's environment, vault or config.
 */
export function tamed(given: unknown, depth = 0): JsonSchema {
  if (depth > MAX_DEPTH) return {};
  const entries = Object.entries(objectOf(given))
    .map(([name, value]) => [name, keyword(name, value, depth)])
    .filter(([, value]) => value !== undefined);
  const schema: JsonSchema = Object.fromEntries(entries);
  // To Polyverb an object is closed unless it says otherwise, and to JSON Schema it is open.
  return schema.properties ? { additionalProperties: true, ...schema } : schema;
}
