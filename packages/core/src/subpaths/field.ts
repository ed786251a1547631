export {
  badLine,
  type FieldDefinition,
  type FieldSchema,
  field,
  isStream,
} from '@polyverb/lib-field';
