import type {
  ArgumentsMeta,
  ArgumentsSchema,
  Awaitable,
  Checked,
  Field,
  Problem,
  SchemaModel,
  StandardSchemaV1,
} from '@polyverb/contracts';
import { after, all } from '../awaitable.ts';
import { type Inspected, inspect } from '../libraries/inspect.ts';
import type { Spec } from '../spec.ts';
import { overrideOf, withOverrides } from './overrides.ts';
import { fieldOf } from './shape.ts';

/** All that is known of a field of a schema that cannot be inspected. The schema says if it is missing. */
const OPAQUE: Spec = { type: 'unknown', optional: true };

const isSchema = (value: unknown): value is StandardSchemaV1 =>
  '~field' in Object(value) || '~standard' in Object(value);

/** A sound definition never loads these. */
const refusals = () => import('./refusals.ts');

/** Reads the schema of `.arguments()` or `.globals()`. */
export function describe(schema: ArgumentsSchema, meta: ArgumentsMeta): Awaitable<SchemaModel> {
  if (isSchema(schema))
    return after(inspect(schema, 'input'), (whole) => ofSchema(schema, whole, meta));
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema))
    return refusals().then(({ notAnObject }) => notAnObject());
  const entries = Object.entries(schema).map(([name, one]): Awaitable<Entry> => {
    if (!isSchema(one)) return refusals().then(({ notASchema }) => notASchema(name));
    return after(inspect(one, 'input'), (inspected): Awaitable<Entry> => {
      if (inspected.spec || isTyped(meta, name)) return [name, inspected];
      return refusals().then(({ uninspectable }) => uninspectable(one, name));
    });
  });
  return after(all(entries), (read) => ofRecord(read, meta));
}

type Entry = readonly [name: string, inspected: Inspected];

function ofRecord(entries: readonly Entry[], meta: ArgumentsMeta): SchemaModel {
  const properties = entries.map(([name, { spec }]) => [name, () => spec ?? OPAQUE] as const);
  return ofObject({ type: 'object', properties }, meta, (input) => {
    const results = entries.map(([name, { check }]) =>
      check(Object.hasOwn(input, name) ? input[name] : undefined),
    );
    return after(all(results), (checked) => joined(entries, checked));
  });
}

function joined(entries: readonly Entry[], results: readonly Checked[]): Checked {
  const values: [string, unknown][] = [];
  const problems: Problem[] = [];
  for (const [index, [name]] of entries.entries()) {
    const result = results[index] as Checked;
    if (!result.problems && result.value !== undefined) values.push([name, result.value]);
    for (const problem of result.problems ?? [])
      problems.push({ ...problem, path: [name, ...problem.path] });
  }
  return problems.length > 0 ? { problems } : { value: Object.fromEntries(values) };
}

function ofSchema(
  schema: StandardSchemaV1,
  { spec, check }: Inspected,
  meta: ArgumentsMeta,
): Awaitable<SchemaModel> {
  if (spec?.properties) return ofObject(spec, meta, check);
  if (spec?.members?.every((member) => member.properties)) {
    const members = spec.members.map((member) => withOverrides(member, meta));
    const { discriminator, judges } = spec;
    const root: Spec = { type: 'union', members, discriminator, judges, meta: spec.meta };
    return import('./variants.ts').then(({ variantsOf }) => ({
      ...variantsOf(root),
      validate: check,
      ...describing(root),
    }));
  }
  const names = Object.keys(meta.fields ?? {});
  const untyped = names.find((name) => !isTyped(meta, name));
  if (names.length > 0 && untyped === undefined) {
    return ofObject(
      { type: 'object', properties: names.map((name) => [name, () => OPAQUE]) },
      meta,
      check,
    );
  }
  return refusals().then(({ notAnObject, uninspectable }) =>
    spec && spec.type !== 'unknown' ? notAnObject() : uninspectable(schema, untyped),
  );
}

function ofObject(
  object: Spec,
  meta: ArgumentsMeta,
  validate: SchemaModel['validate'],
): SchemaModel {
  const root = withOverrides(object, meta);
  const fields: Field[] = (root.properties ?? []).map(([name, child]) => fieldOf(name, child()));
  return { fields, validate, ...describing(root) };
}

/** The parts of a model that an ordinary run does not load. */
function describing(root: Spec): Pick<SchemaModel, 'jsonSchema' | 'doubts'> {
  return {
    jsonSchema: async () =>
      (await import('../publishing/json-schema.ts')).toJsonSchema(root, 'input'),
    doubts: async () => (await import('./doubts.ts')).doubtsAbout(root),
  };
}

function isTyped(meta: ArgumentsMeta, name: string): boolean {
  const override = overrideOf(meta, name);
  return (override?.type ?? override?.choices) !== undefined;
}
