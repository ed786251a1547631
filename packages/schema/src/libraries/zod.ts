import {
  annotated,
  type Child,
  caught,
  defaulted,
  defaultedUnchecked,
  enumOf,
  instanceOf,
  intersectionOf,
  keysOf,
  type Probe,
  preprocessed,
  REWRITE,
  type Rule,
  rewritten,
  rulesOn,
  type Side,
  type Spec,
  unionOf,
} from '../spec.ts';
import type { Finding, Library, Verdict } from './library.ts';
import {
  type Check,
  type Checker,
  countsUnits,
  type Issue,
  ruleOfCheck,
  ruleOfIssue,
} from './zod-rules.ts';

/** The parts of zod 4's definitions that are read. Which of them exist depends on `type`. */
interface Definition extends Check {
  type: string;
  checks?: Checker[];
  error?: unknown;
  innerType: Schema;
  defaultValue: unknown;
  shape: Record<string, Schema>;
  catchall?: Schema;
  element: Schema;
  keyType?: Schema;
  valueType: Schema;
  partial?: boolean;
  mode?: string;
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
  _zod: {
    def: Definition;
    values?: Set<unknown>;
    innerType: Schema;
    pattern?: RegExp;
    bag?: { Class?: { name: string } };
  };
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
  __zod_globalConfig?: { customError?: ErrorMap; localeError?: ErrorMap };
};

type ErrorMap = (issue: Partial<Issue>) => unknown;

/** The locale that the author set. zod sets English by itself, and our own wording replaces that. */
function locale(): ErrorMap | undefined {
  const { localeError } = shared.__zod_globalConfig ?? {};
  return localeError?.({ path: [] }) === 'Invalid input' ? undefined : localeError;
}

function read(schema: Schema, side: Side): Spec {
  const overwrites =
    side === 'output' && schema._zod.def.checks?.some(({ _zod }) => _zod.def.check === 'overwrite');
  const spec = overwrites ? rewritten(bare(schema, side), side) : bare(schema, side);
  const meta = schema.meta ? schema.meta() : shared.__zod_globalRegistry?.get(schema);
  const judges = schema._zod.def.error || shared.__zod_globalConfig?.customError || locale();
  return annotated(judges ? { ...spec, judges: true } : spec, meta);
}

function bare(source: Schema, side: Side): Spec {
  const { def } = source._zod;
  const child =
    (schema: Schema): Child =>
    () =>
      read(schema, side);
  const inner = (): Spec => read(def.innerType, side);
  const checks = (): Check[] => [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  const rules = (): Rule[] => rulesOf(def, side);
  switch (def.type) {
    case 'string':
    case 'boolean':
    case 'bigint':
    case 'date':
      return { type: def.type, rules };
    case 'template_literal': {
      const { pattern } = source._zod;
      return { type: 'string', rules: () => (pattern ? [{ kind: 'pattern', pattern }] : []) };
    }
    case 'number':
      return {
        type: checks().some(({ format }) => format?.includes('int')) ? 'integer' : 'number',
        rules,
      };
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return enumOf([...(source._zod.values ?? [])]);
    case 'optional':
      return { ...inner(), optional: true };
    case 'nonoptional':
      return { ...inner(), optional: false };
    case 'nullable':
      return { ...inner(), nullable: true };
    // Both hide behind a getter whether they were given a function.
    case 'default':
      return defaultedUnchecked(inner(), { read: () => def.defaultValue }, side);
    case 'prefault':
      return defaulted(inner(), { read: () => def.defaultValue }, side);
    case 'catch':
      return caught(inner(), side);
    case 'readonly':
      return inner();
    case 'lazy':
      return read(source._zod.innerType, side);
    case 'pipe':
      return piped(source, side);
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
      return { type: 'record', source, item: child(def.valueType), ...keyed(def, side) };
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
    case 'file': {
      const maxBytes = checks().findLast(({ check }) => check === 'max_size')?.maximum;
      const types = checks().findLast(({ check }) => check === 'mime_type')?.mime;
      return { type: 'file', limits: { maxBytes: maxBytes as number | undefined, types } };
    }
    default:
      return instanceOf(INSTANCES[def.type] ?? source._zod.bag?.Class?.name);
  }
}

const INSTANCES: Readonly<Record<string, string>> = {
  map: 'Map',
  symbol: 'symbol',
  function: 'function',
};

function rulesOf(def: Definition, side: Side): Rule[] {
  const steps = (def.checks ?? []).flatMap((checker): (Rule | typeof REWRITE)[] => {
    if (checker._zod.def.check === 'overwrite') return [REWRITE];
    const rule = ruleOfCheck(checker._zod.def, def.type);
    if (!rule) return [];
    return ['limit' in rule && countsUnits(checker, rule) ? { ...rule, utf16: true } : rule];
  });
  const own = ruleOfCheck(def, def.type);
  return rulesOn(side, own ? [own, ...steps] : steps);
}

function keyed({ keyType, partial, mode }: Definition, side: Side): Pick<Spec, 'keys' | 'lenient'> {
  if (!keyType || mode === 'loose') return { lenient: true };
  return { keys: keysOf(read(keyType, side), !partial && keyType._zod.values !== undefined) };
}

function piped(source: Schema, side: Side): Spec {
  const { def } = source._zod;
  const [from, to] = [read(def.in, side), read(def.out, side)];
  if (side === 'output')
    return { ...to, optional: to.optional || from.optional, meta: { ...from.meta, ...to.meta } };
  // `z.preprocess`, or a pipe that starts with `z.unknown()`: only the far end says what is wanted.
  const blind = from.type === 'unknown' && !from.instance && to.type !== 'unknown';
  const isPreprocess = def.in._zod.def.type === 'transform';
  if (isPreprocess)
    return to.type === 'unknown'
      ? { ...to, instance: undefined }
      : preprocessed(to, probeOf(source));
  if (!blind) return annotated(from, to.meta);
  const outer = { optional: from.optional || to.optional, default: from.default ?? to.default };
  return { ...to, ...outer, meta: { ...from.meta, ...to.meta }, probe: probeOf(source) };
}

function probeOf(schema: Schema): Probe {
  return (value) => {
    try {
      const { data, error } = schema.safeParse(value, context);
      const mistyped = error?.issues.some(({ code }) => /^invalid_(type|value|union)$/.test(code));
      return { verdict: mistyped ? 'mistyped' : 'takes', value: data };
    } catch (error) {
      // An async schema cannot be tried, and gets the value as it came.
      return { verdict: /synchronous/.test(String(error)) ? 'takes' : 'throws' };
    }
  };
}

/** Stands in for a message that the author did not write. */
const UNWORDED = '\0';

const context = {
  error: (issue: Issue): unknown =>
    shared.__zod_globalConfig?.customError?.(issue) ?? locale()?.(issue) ?? UNWORDED,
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
