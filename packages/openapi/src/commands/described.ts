import type { JsonSchema } from '@polyverb/contracts';
import type { Catalog } from '../catalog.ts';
import { type Data, dataOf, isData, itemsOf } from '../data.ts';

/** Schemas that refer to each other grow without bound once they are written out. */
const MOST_PARTS = 500;
const DEPTHS = [10, 6, 4, 3, 2, 1, 0];

interface Walk {
  readonly catalog: Catalog;
  left: number;
}

function expand(schema: Data, depth: number, trail: readonly string[], walk: Walk): JsonSchema {
  const { $ref, properties, additionalProperties, items, prefixItems, anyOf, allOf, ...own } =
    schema;
  if (--walk.left < 0) return {};
  const beside = (one: unknown): JsonSchema => expand(dataOf(one), depth, trail, walk);
  const inside = (one: unknown): JsonSchema => expand(dataOf(one), depth - 1, trail, walk);
  const parts = itemsOf(allOf).map(beside);
  if (typeof $ref === 'string') {
    const target = walk.catalog.definition($ref);
    const again = trail.includes($ref);
    parts.unshift(again ? { type: target.type } : expand(target, depth, [...trail, $ref], walk));
  }
  if (itemsOf(own.enum).some((choice) => choice && typeof choice === 'object')) delete own.enum;
  if (anyOf) own.anyOf = itemsOf(anyOf).map(beside);
  if (parts.length > 0) own.allOf = parts;
  if (depth === 0) return own;
  if (items) own.items = inside(items);
  if (prefixItems) own.prefixItems = itemsOf(prefixItems).map(inside);
  if (isData(properties) && Object.keys(properties).length > 0) {
    const entries = Object.entries(properties).map(([name, one]) => [name, inside(one)]);
    own.properties = Object.fromEntries(entries);
  }
  // To Polyverb an object is closed unless it says otherwise, and to OpenAPI it is open.
  if (isData(additionalProperties)) own.additionalProperties = inside(additionalProperties);
  else if (own.properties) own.additionalProperties = additionalProperties ?? true;
  return own;
}

/** A schema without references, for help and for reading text. It is cut where it grows too large. */
export function described(schema: JsonSchema, catalog: Catalog): JsonSchema {
  for (const depth of DEPTHS) {
    const walk = { catalog, left: MOST_PARTS };
    const expanded = expand(schema, depth, [], walk);
    if (walk.left >= 0) return expanded;
  }
  return { description: schema.description };
}
