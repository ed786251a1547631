import type { Awaitable, Checked, Problem, StandardSchemaV1 } from '@polyverb/contracts';
import type { FieldDefinition } from '@polyverb/lib-field';
import { after } from '../awaitable.ts';
import { defaultedUnchecked, type Side, type Spec, UNKNOWN } from '../spec.ts';
import type { Library } from './library.ts';

/** A schema of any library, ready for use. */
export interface Inspected {
  /** Absent when the schema cannot be inspected. */
  readonly spec: Spec | undefined;
  check(value: unknown): Awaitable<Checked>;
}

/** Reads a schema, loading the code for its library alone. `field.*` needs none. */
export function inspect(schema: StandardSchemaV1, side: Side): Awaitable<Inspected> {
  if (!('~field' in schema)) return inspectForeign(schema, side);
  const definition = schema['~field'] as FieldDefinition;
  if (!definition.item) return inspectField(schema, definition, side);
  return after(inspect(definition.item, side), (item) =>
    inspectField(schema, definition, side, item),
  );
}

function libraryOf(schema: StandardSchemaV1): Promise<{ library: Library }> {
  if ('_zod' in schema) return import('./zod.ts');
  const { vendor } = schema['~standard'];
  if (vendor === 'zod' && '_def' in schema) return import('./zod3.ts');
  if (vendor === 'valibot' && 'kind' in schema) return import('./valibot.ts');
  if (vendor === 'arktype' && 'kind' in schema) return import('./arktype.ts');
  return import('./standard.ts');
}

async function inspectForeign(schema: StandardSchemaV1, side: Side): Promise<Inspected> {
  const { library } = await libraryOf(schema);
  const spec = library.read(schema, side);
  const check = (value: unknown): Awaitable<Checked> =>
    after(library.judge(schema, value), (verdict): Awaitable<Checked> => {
      const { findings } = verdict;
      if (!findings) return verdict;
      return import('../problems/explain.ts').then(({ explain }) => ({
        problems: findings.map((finding) => explain(finding, spec ?? UNKNOWN, value)),
      }));
    });
  return { spec, check };
}

function inspectField(
  schema: StandardSchemaV1,
  definition: FieldDefinition,
  side: Side,
  item?: Inspected,
): Inspected {
  const { type, choices, optional, meta, parse, default: read, computed = false } = definition;
  const plain: Spec = {
    type: parse && side === 'output' ? 'unknown' : type,
    choices,
    optional,
    meta,
    item: item && (() => item.spec ?? UNKNOWN),
    limits:
      type === 'file' ? { maxBytes: definition.maxBytes, types: definition.types } : undefined,
    itemSchema: type === 'stream' ? definition.item : undefined,
  };
  const checkItem = (one: unknown): unknown =>
    item &&
    after(item.check(one), (checked) =>
      checked.problems ? { issues: checked.problems } : checked,
    );
  const options = item && { libraryOptions: { checkItem } };
  const { validate } = schema['~standard'];
  return {
    spec: read ? defaultedUnchecked(plain, { read, computed }, side) : plain,
    check: (value) =>
      after(validate(value, options), (result): Checked => {
        if (!result.issues) return result;
        // Our own issues are worded as problems already.
        return { problems: result.issues.map((issue) => ({ path: [], ...issue }) as Problem) };
      }),
  };
}
