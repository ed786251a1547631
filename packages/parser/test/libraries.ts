import { type } from 'arktype';
import { field } from 'polyverb';
import * as v from 'valibot';
import * as z from 'zod';

const LEVELS = ['low', 'high'] as const;

/** Builds `{ port: 'number', force: 'boolean?' }` from one library's schemas. */
function shape(fields, kinds, optional) {
  return Object.fromEntries(
    Object.entries<string>(fields).map(([name, kind]) => {
      const schema = kinds[kind.replace('?', '')];
      return [name, kind.endsWith('?') ? optional(schema) : schema];
    }),
  );
}

function kindsOf(library, integer, level) {
  return {
    string: library.string(),
    number: library.number(),
    boolean: library.boolean(),
    'string[]': library.array(library.string()),
    integer,
    'low|high': level,
  };
}

const optional = (schema) => schema.optional();

/** The same table of fields as a schema of each library. */
export const libraries = {
  zod: (fields) => z.object(shape(fields, kindsOf(z, z.int(), z.enum(LEVELS)), optional)),
  valibot: (fields) =>
    v.object(
      shape(fields, kindsOf(v, v.pipe(v.number(), v.integer()), v.picklist(LEVELS)), v.optional),
    ),
  field: (fields) => shape(fields, kindsOf(field, field.integer(), field.enum(LEVELS)), optional),
  arktype: (fields) =>
    type(
      Object.fromEntries(
        Object.entries<string>(fields).map(([name, kind]) => [
          kind.endsWith('?') ? `${name}?` : name,
          kind
            .replace('?', '')
            .replace('integer', 'number.integer')
            .replace('low|high', "'low'|'high'"),
        ]),
      ),
    ),
};
