export type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
export { defineCommand } from './define-command.ts';
export {
  ActionError,
  ConfigError,
  cancelled,
  definitionError,
  type ErrorOptions,
  type Issue,
  type Phase,
  PolyverbError,
  RoutingError,
  toPolyverbError,
  ValidationError,
} from './errors.ts';
export { acceptsBoolean, holdsSecret, kebabCase, listOf, MASK, optionName } from './fields.ts';
export {
  defineInterceptor,
  type Handlers,
  type Interceptor,
  type InterceptorBuilder,
  type InterceptorMeta,
  type Patch,
} from './interceptor.ts';
export type * from './interfaces/auth.ts';
export type * from './interfaces/command.ts';
export type * from './interfaces/context.ts';
export type * from './interfaces/feature.ts';
export type * from './interfaces/field.ts';
export type * from './interfaces/imports.ts';
export type * from './interfaces/jobs.ts';
export type * from './interfaces/manifest.ts';
export type * from './interfaces/metadata.ts';
export type * from './interfaces/runtime.ts';
export type * from './interfaces/services.ts';
export type * from './interfaces/terminal.ts';
export { isThenable, overlay, overlayRuntime } from './javascript.ts';
export { missingService } from './missing-service.ts';
export { didYouMean, nearest } from './nearest.ts';
export { quote } from './quote.ts';
export {
  allows,
  defaultChild,
  isExposed,
  isRemote,
  lackingScopes,
  notRunnable,
  reaches,
  servesRemote,
  unknownCommand,
} from './reach.ts';
export type { Empty, Flat } from './types/algebra.ts';
export type {
  Builder,
  CommandBuilder,
  CommandOf,
  Extension,
  Hook,
  Kind,
  Names,
} from './types/builder.ts';
export type {
  AnyProgram,
  Api,
  LooseProgram,
  Program,
  ProgramKind,
  WithNeeds,
} from './types/program.ts';
export type { ArgsSide, FieldName, SchemaOrRecord, SideOf } from './types/schema.ts';
export type {
  BareScope,
  CommandPath,
  InferArgsInput,
  InferArgsOutput,
  InferCommand,
  InferContext,
  InferResult,
  Own,
  RunnablePath,
  Scope,
  Typed,
} from './types/tree.ts';
export { validate } from './validate.ts';
