export { field } from './field.ts';
export type { FieldDefinition, FieldSchema } from './field-schema.ts';
export { badLine, isStream } from './stream.ts';
