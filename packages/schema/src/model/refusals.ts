import { definitionError, type StandardSchemaV1 } from '@polyverb/contracts';

/** The arguments are no object. */
export function notAnObject(): never {
  throw definitionError(
    'the arguments must be a schema for an object, a discriminated union of objects, or a record of schemas',
  );
}

/** A field of a record is no schema. */
export function notASchema(name: string): never {
  throw definitionError(
    `the field "${name}" is not a Standard Schema: declare it with field.*, zod, valibot or arktype`,
  );
}

/** Nothing says what type a field has. */
export function uninspectable(schema: StandardSchemaV1, name: string | undefined): never {
  const subject = name === undefined ? 'each field' : `the field "${name}"`;
  throw definitionError(
    `this ${schema['~standard'].vendor} schema cannot be inspected: give ${subject} a type in "fields", as in { fields: { ${name ?? 'name'}: { type: 'string' } } }`,
  );
}
