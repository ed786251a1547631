import type { JsonSchema } from '@polyverb/contracts';
import { fileSchema } from '@polyverb/lib-field';
import { constantOf } from '../model/defaults.ts';
import { MAX_NESTING } from '../model/shape.ts';
import type { Side, Spec } from '../spec.ts';
import { annotate, asJson } from './annotations.ts';
import { fits } from './fits.ts';
import { keywordsOf } from './keywords.ts';

interface Walk {
  readonly side: Side;
  /** The value may be a fallback that no rule has checked, so only its type is known. */
  readonly lax?: boolean;
  /** The containers around the current spec. */
  readonly around: readonly unknown[];
  /** The names, in `$defs`, of the containers that contain themselves. */
  readonly names: Map<unknown, string>;
  readonly $defs: Record<string, JsonSchema>;
}

/**
 * A spec as JSON Schema, draft 2020-12, in terms that a validator of draft-07 does not misread. Only
 * what recurses is a `$ref`, and never the root.
 */
export function toJsonSchema(root: Spec, side: Side): JsonSchema {
  const walk: Walk = { side, around: [], names: new Map(), $defs: {} };
  // Surfaces lay out their requests and replies by whether the root is an object.
  const vague = root.vague && !root.properties && !root.members;
  const { anyOf, ...written } = writeItem({ ...root, source: undefined, vague }, walk);
  const exclusive = side === 'input' && root.members ? 'oneOf' : 'anyOf';
  return {
    ...written,
    ...(anyOf !== undefined && { [exclusive]: anyOf }),
    ...(walk.names.size > 0 && { $defs: walk.$defs }),
  };
}

function write(spec: Spec, walk: Walk): JsonSchema {
  const unchecked = walk.side === 'output' ? spec.unchecked : undefined;
  const constant = asJson(constantOf(spec, unchecked));
  const lax = walk.lax || (unchecked !== undefined && constant === undefined);
  const own = referenced(spec, { ...walk, lax });
  const nullable = spec.nullable || (walk.side === 'output' && overflows(spec, own));
  const schema = nullable && !fits(null, own) ? either(own, { type: 'null' }) : own;
  if (constant === undefined || fits(constant, schema)) return annotate(schema, spec, walk.side);
  const type = fits(constant, { type: 'object' }) && { type: 'object' };
  return annotate(either(schema, { ...type, enum: [constant] }), spec, walk.side);
}

/** Writes a value that has no key to be left out with. JSON writes `undefined` there as `null`. */
function writeItem(spec: Spec, walk: Walk): JsonSchema {
  return write(walk.side === 'output' && spec.optional ? { ...spec, nullable: true } : spec, walk);
}

function either(schema: JsonSchema, other: JsonSchema): JsonSchema {
  return { anyOf: [...((schema.anyOf as JsonSchema[] | undefined) ?? [schema]), other] };
}

/** Whether a number may be `Infinity`, which JSON writes as `null`. */
function overflows({ type, infinite }: Spec, schema: JsonSchema): boolean {
  const floor = schema.minimum ?? schema.exclusiveMinimum;
  const ceiling = schema.maximum ?? schema.exclusiveMaximum;
  return type === 'number' && infinite === true && (floor === undefined || ceiling === undefined);
}

/** Whether a key may be absent. In a result, so is one whose value is `undefined`. */
function omissible(spec: Spec, side: Side): boolean {
  if (spec.optional || side === 'input') return spec.optional === true;
  if (spec.type === 'unknown') return !spec.instance && !spec.unchecked;
  return spec.members?.some((member) => omissible(member, side)) ?? false;
}

function referenced(spec: Spec, walk: Walk): JsonSchema {
  if (spec.vague) return {};
  const { source } = spec;
  const { around, names, $defs } = walk;
  if (!source) return body(spec, walk);
  if (around.includes(source) && !names.has(source)) names.set(source, `schema${names.size + 1}`);
  if (!names.has(source)) {
    if (around.length >= MAX_NESTING) return {};
    const schema = body(spec, { ...walk, around: [...around, source] });
    const name = names.get(source);
    if (!name) return schema;
    $defs[name] = schema;
  }
  return { $ref: `#/$defs/${names.get(source)}` };
}

function body(spec: Spec, walk: Walk): JsonSchema {
  const schema = structure(spec, walk);
  if (!walk.lax) return { ...schema, ...keywordsOf(spec, walk.side) };
  return spec.type === 'integer' ? { type: 'number' } : schema;
}

/** A year before 0 or after 9999, as in a date that stands for "never", is no `date-time`. */
const FAR_DATE: JsonSchema = { type: 'string', pattern: '^[+-]\\d{6}-' };

function structure(spec: Spec, walk: Walk): JsonSchema {
  const { type, choices = [], members = [] } = spec;
  switch (type) {
    case 'unknown':
      return {};
    case 'file':
      return fileSchema(spec.limits ?? {}, walk.side);
    case 'date': {
      const usual = { type: 'string', format: 'date-time' };
      return walk.side === 'input' ? usual : { type: 'string', anyOf: [usual, FAR_DATE] };
    }
    case 'bigint': {
      const text = { type: 'string', pattern: '^-?\\d+$' };
      return walk.side === 'input' ? { anyOf: [text, { type: 'integer' }] } : text;
    }
    case 'enum': {
      if (choices.length === 0) return { type: 'null' };
      const values = choices.map(asJson);
      const [kind, ...others] = new Set(
        values.map((value) => (value === null ? 'null' : typeof value)),
      );
      return { ...(others.length === 0 && { type: kind }), enum: values };
    }
    case 'union':
      return { anyOf: members.map((member) => write(member, walk)) };
    case 'array':
    case 'stream':
      return spec.prefix ? tupleOf(spec, walk) : listOf(spec, walk);
    case 'record':
      return recordOf(spec, walk);
    case 'object':
      return objectOf(spec, walk);
    default:
      return { type };
  }
}

/** The types of which two different values are also different as JSON. */
const DISTINCT = ['string', 'integer', 'boolean', 'bigint'];

function listOf({ item, set }: Spec, walk: Walk): JsonSchema {
  const spec = item?.();
  const unique = set && spec && !spec.optional && DISTINCT.includes(spec.type);
  return {
    type: 'array',
    items: spec ? writeItem(spec, walk) : {},
    ...(unique && { uniqueItems: true }),
  };
}

/** Draft-07 has no `prefixItems`, and holds every item to `items`, so that has to allow them all. */
function tupleOf({ prefix = [], item, lenient }: Spec, walk: Walk): JsonSchema {
  const specs = prefix.map((child) => child());
  const prefixItems = specs.map((one) => writeItem(one, walk));
  const all = [...prefixItems, ...(item ? [writeItem(item(), walk)] : [])];
  const distinct = [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
  const items = distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
  return {
    type: 'array',
    ...(specs.length > 0 && { prefixItems }),
    items: lenient ? {} : items,
    minItems: specs.findLastIndex((one) => !one.optional && one.type !== 'unknown') + 1,
    ...(!item && !lenient && { maxItems: specs.length }),
  };
}

function recordOf({ item, keys, lenient }: Spec, walk: Walk): JsonSchema {
  if (!item || lenient) return { type: 'object', additionalProperties: {} };
  const spec = item();
  if (!keys) return { type: 'object', additionalProperties: write(spec, walk) };
  const all = keys.required && !omissible(spec, walk.side) && spec.type !== 'unknown';
  return {
    type: 'object',
    properties: Object.fromEntries(keys.names.map((name) => [name, write(spec, walk)])),
    ...(all && { required: [...keys.names] }),
    additionalProperties: false,
  };
}

function objectOf({ properties, item, lenient }: Spec, walk: Walk): JsonSchema {
  if (!properties) return { type: 'object' };
  const specs = properties.map(([name, child]) => [name, child()] as const);
  const required = specs.flatMap(([name, spec]) => (omissible(spec, walk.side) ? [] : [name]));
  const rest = item && (lenient ? {} : write(item(), walk));
  // Unknown keys are refused on the way in, but some libraries let them out.
  const additionalProperties = rest ?? (walk.side === 'input' ? false : undefined);
  return {
    type: 'object',
    properties: Object.fromEntries(specs.map(([name, spec]) => [name, write(spec, walk)])),
    ...(required.length > 0 && { required }),
    ...(additionalProperties !== undefined && { additionalProperties }),
  };
}
