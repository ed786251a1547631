import type { JsonSchema } from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';
import { isRecord } from '../text-writer.ts';

/** The keys at one level of a result. Lists do not count as a level. */
export interface Keys {
  readonly names: readonly string[];
  /** Whether there may be others. */
  readonly open: boolean;
  below(name: string): Keys;
}

const leaves = (value: Json): Json[] =>
  Array.isArray(value) ? value.flatMap(leaves) : value === null ? [] : [value];

/** The keys that some values have. Nulls and empty lists say nothing of theirs. */
export function presentKeys(values: readonly Json[]): Keys {
  const all = values.flatMap(leaves);
  const rows = all.filter(isRecord);
  return {
    names: [...new Set(rows.flatMap(Object.keys))],
    open: all.length === 0,
    below: (name) =>
      presentKeys(rows.map((row) => (Object.hasOwn(row, name) ? (row[name] ?? null) : null))),
  };
}

function alternatives(schema: JsonSchema): JsonSchema[] {
  const members = (schema.anyOf ?? schema.oneOf) as JsonSchema[] | undefined;
  if (members) return members.flatMap(alternatives);
  return schema.type === 'array' && schema.items && !schema.prefixItems
    ? alternatives(schema.items as JsonSchema)
    : [schema];
}

/** An object that declares its keys is taken at its word, unless it says that there are more. */
function isClosed({
  type,
  properties,
  additionalProperties,
  patternProperties,
}: JsonSchema): boolean {
  if (type !== 'object') return typeof type === 'string' && type !== 'array';
  return properties !== undefined && !additionalProperties && !patternProperties;
}

/** The keys that some schemas declare. */
export function declaredKeys(schemas: readonly JsonSchema[]): Keys {
  const all = schemas.flatMap(alternatives);
  const properties = all.map((schema): Record<string, JsonSchema> => Object(schema.properties));
  return {
    names: [...new Set(properties.flatMap(Object.keys))],
    open: !all.every(isClosed),
    below: (name) =>
      declaredKeys(properties.flatMap((own): JsonSchema[] => (own[name] ? [own[name]] : []))),
  };
}
