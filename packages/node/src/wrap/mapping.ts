import {
  type ActionContext,
  definitionError,
  type FieldMeta,
  quote,
  validate,
} from '@polyverb/contracts';
import type { WrapOptions } from './options.ts';

/** How a field's value is written on a line. */
export type Way = Pick<FieldMeta, 'variadic' | 'optionalValue' | 'splitOn'>;

/** The values that a program is to get, by its own names for them. */
export interface Mapping {
  readonly options: readonly (readonly [key: string, value: unknown, way?: Way])[];
  readonly positionals: readonly (readonly [key: string, value: unknown])[];
  /** The list that goes after `--`. */
  readonly trailing?: readonly [key: string, value: unknown];
}

async function applySchema<Args>(
  schema: NonNullable<WrapOptions<Args>['schema']>,
  args: Args,
  ctx: ActionContext,
): Promise<object> {
  // An arktype schema is a function too.
  const mapped = await ('~standard' in schema ? validate(schema, args) : schema(args, ctx));
  if (typeof mapped === 'object' && mapped !== null && !Array.isArray(mapped)) return mapped;
  throw definitionError(`the schema given to wrap must give an object (got ${quote(mapped)})`);
}

/** Sorts a command's arguments into a program's options and positionals. */
export async function mappingOf<Args>(
  { schema, positional }: WrapOptions<Args>,
  args: Args,
  ctx: ActionContext,
): Promise<Mapping> {
  const values = new Map(
    Object.entries(schema ? await applySchema(schema, args, ctx) : Object(args)),
  );
  const names =
    positional?.map((name) => name.replace(/^\.\.\./, '')) ??
    ctx.command.positionals.map(({ field }) => field.name);
  const positionals = names.map((name) => [name, values.get(name)] as const);
  const unplaced = [...values].filter(([key]) => !names.includes(key));
  const { afterDashes } = ctx.command.meta;
  const trails = afterDashes !== undefined && !names.includes(afterDashes);
  const trailing = trails ? ([afterDashes, values.get(afterDashes)] as const) : undefined;
  const named = unplaced.filter(([key]) => key !== afterDashes);
  if (schema) return { options: named, positionals, trailing };

  // Unmapped, the program gets the command's own options as users spell them, and no globals.
  const own = ctx.command.options.filter(({ owner }) => owner === 'command');
  const stray = names.find((name) => !ctx.command.fields.some((field) => field.name === name));
  if (stray !== undefined && !values.has(stray)) {
    throw definitionError(
      `the positional ${quote(stray)} given to wrap is no field of the command`,
    );
  }
  const options = named.flatMap(([key, value]) => {
    const option = own.find(({ field }) => field.name === key);
    return option ? [[option.long, value, option.field] as const] : [];
  });
  return { options, positionals, trailing };
}
