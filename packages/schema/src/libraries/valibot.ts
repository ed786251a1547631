import { isThenable, type StandardSchemaV1 } from '@polyverb/contracts';
import { after } from '../awaitable.ts';
import {
  annotated,
  type Child,
  caught,
  defaulted,
  enumOf,
  instanceOf,
  intersectionOf,
  keysOf,
  type Probe,
  REWRITE,
  type Rule,
  rewritten,
  rulesOn,
  type Side,
  type Spec,
  UNKNOWN,
  unionOf,
} from '../spec.ts';
import type { Library, Verdict } from './library.ts';
import { findingOf, type Issue, isOwn, ruleOf } from './valibot-rules.ts';

/** The parts of valibot's schemas and actions that are read. Which exist depends on `type`. */
interface Part extends StandardSchemaV1 {
  async: boolean;
  class?: { name: string };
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

const KEEPS_VALUE = /^(brand|flavor|readonly)$/;
const KEEPS_TYPE = /^(trim|to_(lower|upper)_case|to_m(in|ax)_value|normalize|filter_items)/;

const FILE_LIMITS: Readonly<Record<string, string>> = { max_size: 'maxBytes', mime_type: 'types' };

const INSTANCES: Readonly<Record<string, string>> = {
  map: 'Map',
  file: 'File',
  blob: 'Blob',
  symbol: 'symbol',
  function: 'function',
};

function read(schema: Part, walk: Walk): Spec {
  const spec = schema.pipe ? piped(schema, walk) : bare(schema, walk);
  if ('fallback' in schema) return caught(spec, walk.side);
  const judges =
    spec.judges || schema.message !== undefined || (isScalar(schema) && !!wordsFor(schema, null));
  return { ...spec, judges, message: () => wordsFor(schema, undefined) };
}

/** Whether it refuses `null` without running a check of the author's. */
function isScalar({ type, pipe }: Part): boolean {
  const raw = pipe?.some((step) => step.type === 'raw_check');
  return !raw && /^(number|boolean|bigint|date|picklist|enum)$/.test(type);
}

/** How the author refuses a value: by a message, `v.message`, a locale or a global message. */
function wordsFor(schema: Part, value: unknown): string | undefined {
  if (schema.async) return typeof schema.message === 'string' ? schema.message : undefined;
  const issues = atOnce(() => tried(schema, value).issues);
  return issues?.find((issue) => !isOwn(issue))?.message;
}

/** The result of a schema that is not async. */
function tried(schema: Part, value: unknown): { value?: unknown; issues?: Issue[] } {
  return schema['~standard'].validate(value) as ReturnType<typeof tried>;
}

function piped(schema: Part, walk: Walk): Spec {
  const [first = schema, ...steps] = schema.pipe ?? [];
  let spec = read(first, walk);
  // Past a transformation, a step says nothing about the input.
  let applies = true;
  for (const step of steps) {
    const { kind, type } = step;
    if (kind === 'metadata') {
      spec = annotated(spec, step.metadata ?? { [type]: Reflect.get(step, type) });
    } else if (kind === 'validation') {
      if (applies) spec = constrained(spec, step, walk.side);
    } else if (kind === 'schema') {
      const next = read(step, walk);
      const meta = { ...spec.meta, ...next.meta };
      const blind = spec.type === 'unknown' && !spec.instance;
      if (walk.side === 'output' || (blind && applies)) spec = { ...next, meta };
      else if (!blind || next.type === 'unknown') spec = { ...spec, meta };
      else {
        const outer = { optional: spec.optional, default: spec.default };
        spec = { ...next, ...outer, meta, probe: probeOf(schema) };
        applies = true;
      }
    } else if (type === 'sort_items') {
      spec = rewritten(spec, walk.side);
    } else if (KEEPS_TYPE.test(type)) {
      const whole = spec.type === 'integer' && Number.isInteger(step.requirement);
      spec = withStep(whole ? spec : rewritten(spec, walk.side), REWRITE, walk.side);
    } else if (!KEEPS_VALUE.test(type)) {
      if (walk.side === 'input') applies = false;
      else spec = { type: 'unknown', optional: spec.optional, meta: spec.meta };
    }
  }
  return spec;
}

function probeOf(schema: Part): Probe {
  return (value) => {
    // An async schema cannot be tried, and gets the value as it came.
    if (schema.async) return { verdict: 'takes' };
    try {
      const { issues, value: result } = tried(schema, value);
      if (!issues) return { verdict: 'takes', value: result };
      return { verdict: issues.some(({ kind }) => kind === 'schema') ? 'mistyped' : 'takes' };
    } catch {
      return { verdict: 'throws' };
    }
  };
}

function constrained(spec: Spec, step: Part, side: Side): Spec {
  if (spec.type === 'number' && step.type.endsWith('integer')) return { ...spec, type: 'integer' };
  const limit = spec.type === 'file' && FILE_LIMITS[step.type];
  if (limit) return { ...spec, limits: { ...spec.limits, [limit]: step.requirement } };
  if (step.type === 'finite') return { ...spec, infinite: false };
  return withStep(spec, step, side);
}

/** The steps behind a spec's rules, since a later step can change what the earlier ones mean. */
const stepsOf = new WeakMap<object, readonly (Part | typeof REWRITE)[]>();

function withStep(spec: Spec, step: Part | typeof REWRITE, side: Side): Spec {
  const steps = [...((spec.rules && stepsOf.get(spec.rules)) ?? []), step];
  const onText = spec.type === 'string';
  const rules = (): Rule[] =>
    rulesOn(
      side,
      steps.map((one) => (one === REWRITE ? one : ruleOf(one, onText))),
    );
  stepsOf.set(rules, steps);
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
    case 'number':
      return { type: 'number', infinite: true };
    case 'string':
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
      return {
        type: 'array',
        source,
        prefix: source.items.map(child),
        item: rest,
        lenient: source.type === 'tuple' && walk.side === 'input',
      };
    case 'record':
      return {
        type: 'record',
        source,
        item: child(source.value),
        keys: keysOf(read(source.key as Part, walk), false),
      };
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
      return instanceOf(INSTANCES[source.type] ?? source.class?.name);
  }
}

function omissible(spec: Spec, given: unknown, side: Side): Spec {
  if (given === undefined) return { ...spec, optional: true };
  if (typeof given !== 'function')
    return defaulted(spec, { read: () => given, computed: false }, side);
  // The function may give `undefined`, though hardly in place of a whole object.
  if (side === 'output' && spec.type !== 'object') return { ...spec, optional: true };
  return defaulted(spec, { read: () => atOnce(given as () => unknown), computed: true }, side);
}

function lazy({ getter }: Part, walk: Walk): Spec {
  if (!walk.lazies.has(getter))
    walk.lazies.set(
      getter,
      atOnce(() => getter(undefined)),
    );
  const schema = walk.lazies.get(getter);
  if (!schema) return UNKNOWN;
  // A function that looks at the value may choose another schema for each.
  return getter.length > 0 ? { ...read(schema, walk), vague: true } : read(schema, walk);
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
