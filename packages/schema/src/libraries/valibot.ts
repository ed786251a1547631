import { isThenable } from '@polyverb/contracts';
import { after } from '../awaitable.ts';
import {
  annotated,
  type Child,
  defaulted,
  enumOf,
  intersectionOf,
  type Rule,
  type Side,
  type Spec,
  UNKNOWN,
  unionOf,
} from '../spec.ts';
import type { Library, Verdict } from './library.ts';
import { findingOf, type Issue, ruleOf } from './valibot-rules.ts';

/** The parts of valibot's schemas and actions that are read. Which exist depends on `type`. */
interface Part {
  kind: 'schema' | 'validation' | 'transformation' | 'metadata';
  type: string;
  message?: unknown;
  pipe?: Part[];
  requirement?: unknown;
  metadata?: object;
  wrapped: Part;
  default?: unknown;
  getter(input: unknown): Part | Promise<Part>;
  entries: Record<string, Part>;
  rest?: Part;
  item: Part;
  items: Part[];
  key: unknown;
  value: Part;
  literal: unknown;
  options: Part[];
}

/** `lazies` keeps what each `v.lazy` gave, since its function may build a new schema each time. */
interface Walk {
  readonly side: Side;
  readonly lazies: Map<unknown, Part | undefined>;
}

const KEEPS_TYPE =
  /^(trim|to_(lower|upper)_case|to_m(in|ax)_value|normalize|brand|flavor|readonly|(filter|sort)_items)/;

function read(schema: Part, walk: Walk): Spec {
  const [first, ...steps] = schema.pipe ?? [];
  const spec = first ? piped(read(first, walk), steps, walk) : bare(schema, walk);
  if ('fallback' in schema && walk.side === 'input')
    return { ...spec, optional: true, judges: true };
  return schema.message === undefined ? spec : { ...spec, judges: true };
}

function piped(start: Spec, steps: readonly Part[], walk: Walk): Spec {
  let spec = start;
  // Past a transformation, a step says nothing about the input.
  let applies = true;
  for (const step of steps) {
    const { kind, type } = step;
    if (kind === 'metadata') {
      spec = annotated(spec, step.metadata ?? { [type]: Reflect.get(step, type) });
    } else if (kind === 'validation') {
      if (applies) spec = constrained(spec, step);
    } else if (kind === 'schema') {
      const next = read(step, walk);
      const replaces = walk.side === 'output' || (applies && spec.type === 'unknown');
      spec = replaces
        ? { ...next, meta: { ...spec.meta, ...next.meta } }
        : annotated(spec, next.meta);
    } else if (!KEEPS_TYPE.test(type)) {
      if (walk.side === 'input') applies = false;
      else spec = { type: 'unknown', optional: spec.optional, meta: spec.meta };
    }
  }
  return spec;
}

function constrained(spec: Spec, step: Part): Spec {
  if (spec.type === 'number' && step.type.endsWith('integer')) return { ...spec, type: 'integer' };
  const rules = (): Rule[] => [...(spec.rules?.() ?? []), ruleOf(step, spec.type === 'string')];
  return { ...spec, rules };
}

function bare(source: Part, walk: Walk): Spec {
  const child =
    (schema: Part): Child =>
    () =>
      read(schema, walk);
  const inner = (): Spec => read(source.wrapped, walk);
  const rest = source.type.startsWith('loose') ? () => UNKNOWN : source.rest && child(source.rest);
  switch (source.type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
      return { type: source.type };
    case 'literal':
      return enumOf([source.literal]);
    case 'null':
      return enumOf([null]);
    case 'undefined':
      return enumOf([undefined]);
    case 'picklist':
    case 'enum':
      return enumOf(source.options);
    case 'optional':
    case 'exact_optional':
    case 'undefinedable':
      return omissible(inner(), source.default, walk.side);
    case 'nullish':
      return omissible({ ...inner(), nullable: true }, source.default, walk.side);
    case 'nullable':
      return { ...inner(), nullable: true };
    case 'non_optional':
      return { ...inner(), optional: false };
    case 'non_nullable':
      return { ...inner(), nullable: false };
    case 'non_nullish':
      return { ...inner(), optional: false, nullable: false };
    case 'lazy':
      return lazy(source, walk);
    case 'array':
      return { type: 'array', source, item: child(source.item) };
    case 'set':
      return { type: 'array', source, item: child(source.value), set: true };
    case 'tuple':
    case 'strict_tuple':
    case 'loose_tuple':
    case 'tuple_with_rest':
      return { type: 'array', source, prefix: source.items.map(child), item: rest };
    case 'record':
      return { type: 'record', source, item: child(source.value) };
    case 'object':
    case 'strict_object':
    case 'loose_object':
    case 'object_with_rest': {
      const properties = Object.entries(source.entries).map(
        ([name, one]) => [name, child(one)] as const,
      );
      return { type: 'object', source, properties, item: rest };
    }
    case 'union':
    case 'variant':
      return unionOf(
        source.options.map((option) => read(option, walk)),
        source.key as string | undefined,
      );
    case 'intersect':
      return intersectionOf(
        source.options.map((option) => read(option, walk)),
        source,
      );
    default:
      return UNKNOWN;
  }
}

function omissible(spec: Spec, given: unknown, side: Side): Spec {
  if (given === undefined) return { ...spec, optional: true };
  return defaulted(
    spec,
    () => (typeof given === 'function' ? atOnce(given as () => unknown) : given),
    side,
  );
}

function lazy({ getter }: Part, walk: Walk): Spec {
  if (!walk.lazies.has(getter))
    walk.lazies.set(
      getter,
      atOnce(() => getter(undefined)),
    );
  const schema = walk.lazies.get(getter);
  return schema ? read(schema, walk) : UNKNOWN;
}

/** What an author's function gives with no input and no waiting. Its failure is for validation to report. */
function atOnce<T>(make: () => T | Promise<T>): T | undefined {
  try {
    const made = make();
    if (!isThenable(made)) return made;
    Promise.resolve(made).catch(() => undefined);
  } catch {
    return undefined;
  }
  return undefined;
}

/** valibot 1. */
export const library: Library = {
  read: (schema, side) => read(schema as unknown as Part, { side, lazies: new Map() }),
  judge: (schema, value) =>
    after(
      schema['~standard'].validate(value),
      (result): Verdict =>
        result.issues
          ? { findings: (result.issues as Issue[]).map(findingOf) }
          : { value: result.value },
    ),
};
