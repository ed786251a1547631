import {
  annotated,
  type Child,
  caught,
  defaulted,
  enumOf,
  intersectionOf,
  keysOf,
  type Probe,
  preprocessed,
  REWRITE,
  type Rule,
  rulesOn,
  type Side,
  type Spec,
  UNKNOWN,
  unionOf,
} from '../spec.ts';
import type { Library } from './library.ts';
import { type Check, findingsOf, type Issue, ruleOfCheck } from './zod3-rules.ts';

/** The parts of zod 3's definitions that are read. Which of them exist depends on `typeName`. */
interface Definition {
  typeName: string;
  description?: string;
  checks?: Check[];
  innerType: Schema;
  defaultValue(): unknown;
  getter(): Schema;
  shape(): Record<string, Schema>;
  unknownKeys: string;
  catchall: Schema;
  type: Schema;
  minLength: { value: number } | null;
  maxLength: { value: number } | null;
  exactLength: { value: number } | null;
  keyType: Schema;
  valueType: Schema;
  items: Schema[];
  rest: Schema | null;
  value: unknown;
  values: Record<string, unknown>;
  options: Schema[];
  discriminator?: string;
  left: Schema;
  right: Schema;
  in: Schema;
  out: Schema;
  schema: Schema;
  effect: { type: string };
}

interface Schema {
  _def: Definition;
  safeParse(value: unknown): { data?: unknown; error?: { issues: Issue[] } };
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: Issue[] } }>;
}

/** `lazies` keeps what each `z.lazy` gave, since its function may build a new schema each time. */
interface Walk {
  readonly side: Side;
  readonly lazies: Map<unknown, Schema>;
}

function read(schema: Schema, walk: Walk): Spec {
  const { description } = schema._def;
  return annotated(bare(schema, walk), description === undefined ? undefined : { description });
}

function bare(source: Schema, walk: Walk): Spec {
  const def = source._def;
  const { side, lazies } = walk;
  const child =
    (schema: Schema): Child =>
    () =>
      read(schema, walk);
  const inner = (): Spec => read(def.innerType, walk);
  const rules = (): Rule[] =>
    rulesOn(
      side,
      (def.checks ?? []).flatMap((check): Rule | typeof REWRITE | [] =>
        /^(trim|to\w+Case)$/.test(check.kind)
          ? REWRITE
          : (ruleOfCheck(check, def.typeName === 'ZodString') ?? []),
      ),
    );
  switch (def.typeName) {
    case 'ZodString':
      return { type: 'string', rules };
    case 'ZodNumber': {
      const has = (name: string): boolean => def.checks?.some(({ kind }) => kind === name) ?? false;
      return { type: has('int') ? 'integer' : 'number', rules, infinite: !has('finite') };
    }
    case 'ZodMap':
      return { type: 'unknown', instance: 'Map' };
    case 'ZodBigInt':
      return { type: 'bigint' };
    case 'ZodBoolean':
      return { type: 'boolean' };
    case 'ZodDate':
      return { type: 'date' };
    case 'ZodLiteral':
      return enumOf([def.value]);
    case 'ZodNull':
      return enumOf([null]);
    case 'ZodUndefined':
      return enumOf([undefined]);
    case 'ZodEnum':
      return enumOf(Object.values(def.values));
    case 'ZodNativeEnum':
      // A numeric enum also maps each number back to its name.
      return enumOf(
        Object.values(def.values).filter((one) => typeof def.values[String(one)] !== 'number'),
      );
    case 'ZodAny':
    case 'ZodUnknown':
      return { type: 'unknown', optional: true };
    case 'ZodOptional':
      return { ...inner(), optional: true };
    case 'ZodNullable':
      return { ...inner(), nullable: true };
    case 'ZodDefault':
      return defaulted(inner(), { read: def.defaultValue }, side);
    case 'ZodCatch':
      return caught(inner(), side);
    case 'ZodReadonly':
      return inner();
    case 'ZodBranded':
      return read(def.type, walk);
    case 'ZodLazy':
      if (!lazies.has(def.getter)) lazies.set(def.getter, def.getter());
      return read(lazies.get(def.getter) as Schema, walk);
    case 'ZodPipeline':
      return read(side === 'input' ? def.in : def.out, walk);
    case 'ZodEffects':
      return effected(source, read(def.schema, walk), side);
    case 'ZodArray':
      return { type: 'array', source, item: child(def.type), rules: () => lengthsOf(def) };
    case 'ZodSet':
      return { type: 'array', source, item: child(def.valueType), set: true };
    case 'ZodTuple':
      return {
        type: 'array',
        source,
        prefix: def.items.map(child),
        item: def.rest ? child(def.rest) : undefined,
      };
    case 'ZodRecord':
      return {
        type: 'record',
        source,
        item: child(def.valueType),
        keys: keysOf(read(def.keyType, walk), false),
      };
    case 'ZodObject': {
      const properties = Object.entries(def.shape()).map(
        ([name, one]) => [name, child(one)] as const,
      );
      const loose = def.unknownKeys === 'passthrough' ? () => UNKNOWN : undefined;
      const item = def.catchall._def.typeName === 'ZodNever' ? loose : child(def.catchall);
      return { type: 'object', source, properties, item };
    }
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return unionOf(
        def.options.map((option) => read(option, walk)),
        def.discriminator,
      );
    case 'ZodIntersection':
      return intersectionOf([read(def.left, walk), read(def.right, walk)], source);
    default:
      return UNKNOWN;
  }
}

function effected(source: Schema, spec: Spec, side: Side): Spec {
  const { type } = source._def.effect;
  if (side === 'input') return type === 'preprocess' ? preprocessed(spec, probeOf(source)) : spec;
  return type === 'transform'
    ? { type: 'unknown', optional: spec.optional, meta: spec.meta }
    : spec;
}

function probeOf(schema: Schema): Probe {
  const mistype = /^invalid_(type|literal|enum_value|union)$/;
  return (value) => {
    try {
      const { data, error } = schema.safeParse(value);
      // An async schema cannot be tried, and gets the value as it came.
      const mistyped = error?.issues.some(
        ({ code, received }) => mistype.test(code) && received !== 'promise',
      );
      return { verdict: mistyped ? 'mistyped' : 'takes', value: data };
    } catch (error) {
      return { verdict: /synchronous/i.test(String(error)) ? 'takes' : 'throws' };
    }
  };
}

function lengthsOf({ minLength, maxLength, exactLength }: Definition): Rule[] {
  const lengths = [
    ['min', minLength],
    ['max', maxLength],
    ['exact', exactLength],
  ] as const;
  return lengths.flatMap(([kind, length]) =>
    length ? [{ kind, limit: length.value, unit: 'item' as const }] : [],
  );
}

/** zod 3. */
export const library: Library = {
  read: (schema, side) => read(schema as unknown as Schema, { side, lazies: new Map() }),
  // Its `~standard.validate` tries synchronously first, and so runs an async refinement twice.
  async judge(schema, value) {
    const { data, error } = await (schema as unknown as Schema).safeParseAsync(value);
    return error ? { findings: error.issues.flatMap(findingsOf) } : { value: data };
  },
};
