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
import type { Finding, Library, Verdict } from './library.ts';
import { type Check, type Issue, ruleOfCheck, ruleOfIssue } from './zod-rules.ts';

/** The parts of zod 4's definitions that are read. Which of them exist depends on `type`. */
interface Definition extends Check {
  type: string;
  checks?: { _zod: { def: Check } }[];
  error?: unknown;
  innerType: Schema;
  defaultValue: unknown;
  shape: Record<string, Schema>;
  catchall?: Schema;
  element: Schema;
  keyType?: Schema;
  valueType: Schema;
  items: Schema[];
  rest?: Schema | null;
  options: Schema[];
  discriminator?: string;
  left: Schema;
  right: Schema;
  in: Schema;
  out: Schema;
}

interface Schema {
  _zod: { def: Definition; values: Set<unknown>; innerType: Schema };
  meta?(): object | undefined;
  safeParse(value: unknown, options: typeof context): Result;
  safeParseAsync(value: unknown, options: typeof context): Promise<Result>;
}

interface Result {
  data?: unknown;
  error?: { issues: Issue[] };
}

/** zod shares these between its copies. `zod/mini` has no other way to its metadata. */
const shared = globalThis as {
  __zod_globalRegistry?: { get(schema: Schema): object | undefined };
  __zod_globalConfig?: { customError?(issue: Issue): unknown };
};

function read(schema: Schema, side: Side): Spec {
  const spec = bare(schema, side);
  const meta = schema.meta ? schema.meta() : shared.__zod_globalRegistry?.get(schema);
  return annotated(schema._zod.def.error ? { ...spec, judges: true } : spec, meta);
}

function bare(source: Schema, side: Side): Spec {
  const { def } = source._zod;
  const child =
    (schema: Schema): Child =>
    () =>
      read(schema, side);
  const inner = (): Spec => read(def.innerType, side);
  const checks = (): Check[] => [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  const rules = (): Rule[] => checks().flatMap((check) => ruleOfCheck(check, def.type) ?? []);
  switch (def.type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return { type: def.type, rules };
    case 'template_literal':
      return { type: 'string' };
    case 'number':
      return {
        type: checks().some(({ format }) => format?.includes('int')) ? 'integer' : 'number',
        rules,
      };
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return enumOf([...source._zod.values]);
    case 'optional':
      return { ...inner(), optional: true };
    case 'nonoptional':
      return { ...inner(), optional: false };
    case 'nullable':
      return { ...inner(), nullable: true };
    case 'default':
    case 'prefault':
      return defaulted(inner(), () => def.defaultValue, side);
    case 'catch':
      return side === 'input' ? { ...inner(), optional: true, judges: true } : inner();
    case 'readonly':
      return inner();
    case 'lazy':
      return read(source._zod.innerType, side);
    case 'pipe':
      return piped(def, side);
    case 'array':
      return { type: 'array', source, item: child(def.element), rules };
    case 'set':
      return { type: 'array', source, item: child(def.valueType), set: true };
    case 'tuple':
      return {
        type: 'array',
        source,
        prefix: def.items.map(child),
        item: def.rest ? child(def.rest) : undefined,
      };
    case 'record':
      return { type: 'record', source, item: child(def.valueType) };
    case 'object': {
      const { shape, catchall } = def;
      const properties = Object.entries(shape).map(([name, one]) => [name, child(one)] as const);
      const open = catchall && catchall._zod.def.type !== 'never';
      return { type: 'object', source, properties, item: open ? child(catchall) : undefined };
    }
    case 'union':
      return unionOf(
        def.options.map((option) => read(option, side)),
        def.discriminator,
      );
    case 'intersection':
      return intersectionOf([read(def.left, side), read(def.right, side)], source);
    default:
      return UNKNOWN;
  }
}

function piped(def: Definition, side: Side): Spec {
  const [from, to] = [read(def.in, side), read(def.out, side)];
  if (side === 'output')
    return { ...to, optional: to.optional || from.optional, meta: { ...from.meta, ...to.meta } };
  if (def.in._zod.def.type !== 'transform') return annotated(from, to.meta);
  // `z.preprocess` is written for the raw value, so only a whole object of arguments is looked into.
  if (to.properties || to.members?.every((member) => member.properties)) return to;
  return { type: 'unknown', optional: to.optional, default: to.default, meta: to.meta };
}

/** Stands in for a message that the author did not write. */
const UNWORDED = '\0';

const context = {
  error: (issue: Issue): unknown => shared.__zod_globalConfig?.customError?.(issue) ?? UNWORDED,
};

function findingsOf(issue: Issue): Finding[] {
  const { path, message, keys, issues } = issue;
  if (message !== UNWORDED) return [{ path, reason: message }];
  if (keys) return keys.map((key) => ({ path: [...path, key], reason: { kind: 'unknown key' } }));
  if (issues) return issues.flatMap((inner) => findingsOf({ ...inner, path }));
  return [{ path, reason: ruleOfIssue(issue) }];
}

/** The kinds of schema that run no code of the author's that could be async. */
const PLAIN =
  /^(string|number|boolean|bigint|date|enum|literal|null|unknown|any|optional|nullable|default|array|record|object|union)$/;

/** Whether a schema is sure to give its verdict at once. One that recurses is not looked through. */
function isSync({ _zod: { def } }: Schema, depth = 0): boolean {
  const custom = [def, ...(def.checks ?? []).map((check) => check._zod.def)].some(
    ({ check }) => check === 'custom' || check === 'property',
  );
  if (custom || depth > 6 || !PLAIN.test(def.type)) return false;
  const { innerType, element, keyType, valueType, catchall, options = [], shape = {} } = def;
  return [
    innerType,
    element,
    keyType,
    valueType,
    catchall,
    ...options,
    ...Object.values(shape),
  ].every((inner) => !inner || inner._zod.def.type === 'never' || isSync(inner, depth + 1));
}

const verdictOf = ({ data, error }: Result): Verdict =>
  error ? { findings: error.issues.flatMap(findingsOf) } : { value: data };

/** For each schema that was used before: whether it is synchronous, once that has been asked. */
const used = new WeakMap<Schema, boolean | undefined>();

/** zod 4 and `zod/mini`. */
export const library: Library = {
  read: (schema, side) => read(schema as unknown as Schema, side),
  // Its `~standard.validate` tries synchronously first, and so runs an async refinement twice.
  // Its synchronous way is the faster one, once it has compiled: not worth it for a single use.
  judge(given, value) {
    const schema = given as unknown as Schema;
    let sync = used.get(schema);
    if (sync === undefined) {
      sync = used.has(schema) ? isSync(schema) : undefined;
      used.set(schema, sync);
    }
    if (sync) return verdictOf(schema.safeParse(value, context));
    return schema.safeParseAsync(value, context).then(verdictOf);
  },
};
