export { fromOpenApi } from './from-openapi.ts';
export type { OpenApiExtension, OpenApiOptions, OperationSummary } from './options.ts';
