export { field } from './field.ts';
export type { FieldDefinition, FieldSchema } from './field-schema.ts';
export { essenceOf, type FileLimits, fileProblem, fileSchema, filesIn } from './file.ts';
export { holdsPath, mapPaths } from './file-paths.ts';
export { badLine, isStream } from './stream.ts';
