import { holdsSecret, type JsonSchema } from '@polyverb/contracts';
import { toJson } from '@polyverb/lib-text';
import { isSecret, MAX_NESTING, shapeOf } from './model/shape.ts';
import { formatOf } from './problems/formats.ts';
import type { Rule, Side, Spec } from './spec.ts';

interface Walk {
  readonly side: Side;
  /** The containers around the current spec. */
  readonly around: readonly unknown[];
  /** The names, in `$defs`, of the containers that contain themselves. */
  readonly names: Map<unknown, string>;
  readonly $defs: Record<string, JsonSchema>;
}

/** A spec as JSON Schema, draft 2020-12. Only what recurses is a `$ref`, and never the root. */
export function toJsonSchema(root: Spec, side: Side): JsonSchema {
  const walk: Walk = { side, around: [], names: new Map(), $defs: {} };
  const { anyOf, ...written } = write({ ...root, source: undefined }, walk);
  const exclusive = side === 'input' && root.members ? 'oneOf' : 'anyOf';
  return {
    ...written,
    ...(anyOf !== undefined && { [exclusive]: anyOf }),
    ...(walk.names.size > 0 && { $defs: walk.$defs }),
  };
}

function write(spec: Spec, walk: Walk): JsonSchema {
  const schema = referenced(spec, walk);
  const nullable = spec.nullable && spec.type !== 'unknown' && spec.choices?.length !== 0;
  const options = (schema.anyOf as JsonSchema[] | undefined) ?? [schema];
  return {
    ...(nullable ? { anyOf: [...options, { type: 'null' }] } : schema),
    ...annotations(spec, walk.side),
  };
}

function referenced(spec: Spec, walk: Walk): JsonSchema {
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
  const rules = (spec.rules?.() ?? []).map((rule) => keywordsOf(rule, spec));
  return Object.assign(structure(spec, walk), spec.keywords, ...rules);
}

function structure(spec: Spec, walk: Walk): JsonSchema {
  const { type, item, prefix, choices = [], members = [] } = spec;
  const inner = item && write(item(), walk);
  switch (type) {
    case 'unknown':
      return {};
    case 'date':
      return { type: 'string', format: 'date-time' };
    case 'bigint': {
      const text = { type: 'string', pattern: '^-?\\d+$' };
      return walk.side === 'input' ? { anyOf: [text, { type: 'integer' }] } : text;
    }
    case 'enum': {
      if (choices.length === 0) return { type: 'null' };
      const values = choices.map(asJson);
      const [kind, ...others] = new Set(values.map((value) => typeof value));
      return { ...(others.length === 0 && { type: kind }), enum: values };
    }
    case 'union':
      return { anyOf: members.map((member) => write(member, walk)) };
    case 'array':
    case 'stream': {
      if (!prefix)
        return { type: 'array', items: inner ?? {}, ...(spec.set && { uniqueItems: true }) };
      const specs = prefix.map((child) => child());
      return {
        type: 'array',
        ...(specs.length > 0 && { prefixItems: specs.map((one) => write(one, walk)) }),
        items: inner ?? false,
        minItems: specs.filter((one) => !one.optional).length,
      };
    }
    case 'record':
      return { type: 'object', additionalProperties: inner ?? {} };
    case 'object':
      return objectOf(spec, inner, walk);
    default:
      return { type };
  }
}

function objectOf({ properties }: Spec, rest: JsonSchema | undefined, walk: Walk): JsonSchema {
  if (!properties) return { type: 'object' };
  const specs = properties.map(([name, child]) => [name, child()] as const);
  const required = specs.flatMap(([name, spec]) => (spec.optional ? [] : [name]));
  // Unknown keys are refused on the way in, but some libraries let them out.
  const additionalProperties = rest ?? (walk.side === 'input' ? false : undefined);
  return {
    type: 'object',
    properties: Object.fromEntries(specs.map(([name, spec]) => [name, write(spec, walk)])),
    ...(required.length > 0 && { required }),
    ...(additionalProperties !== undefined && { additionalProperties }),
  };
}

function keywordsOf(rule: Rule, { type }: Spec): JsonSchema {
  const numeric = type === 'number' || type === 'integer';
  if (rule.kind === 'multiple') return numeric ? { multipleOf: rule.of } : {};
  if (rule.kind === 'pattern')
    return isPortable(rule.pattern) ? { pattern: rule.pattern.source } : {};
  if (rule.kind === 'format') {
    const format = type === 'string' && formatOf(rule.name)?.[1];
    return format ? { format } : {};
  }
  if (!('limit' in rule) || !Number.isFinite(rule.limit)) return {};
  const { kind, limit, unit, exclusive } = rule;
  if (unit) {
    const noun = unit === 'item' ? 'Items' : 'Length';
    return {
      ...(kind !== 'max' && { [`min${noun}`]: limit }),
      ...(kind !== 'min' && { [`max${noun}`]: limit }),
    };
  }
  if (!numeric) return {};
  if (kind === 'min') return { [exclusive ? 'exclusiveMinimum' : 'minimum']: limit };
  return { [exclusive ? 'exclusiveMaximum' : 'maximum']: limit };
}

/** JSON Schema's patterns have no flags, and validators compile them as Unicode. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    return !/[ims]/.test(flags) && new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

function annotations(spec: Spec, side: Side): JsonSchema {
  const { title, description, deprecated, examples, hidden } = spec.meta ?? {};
  const secret = isSecret(spec);
  const showsValues = (spec.default || examples) && !secret && !holdsSecret(shapeOf(spec));
  const entries = Object.entries({
    title,
    description,
    deprecated: deprecated ? true : undefined,
    default: showsValues ? asJson(spec.default?.()) : undefined,
    examples: showsValues && Array.isArray(examples) ? asJson(examples) : undefined,
    writeOnly: (secret && side === 'input') || undefined,
    'x-hidden': (hidden && side === 'input') || undefined,
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A value as JSON holds it, or nothing when it cannot. */
function asJson(value: unknown): unknown {
  try {
    return value === undefined ? undefined : toJson(value);
  } catch {
    return undefined;
  }
}
