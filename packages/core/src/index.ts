export type { StandardSchemaV1 } from '@standard-schema/spec';
export type * from './contracts/command.ts';
export type * from './contracts/context.ts';
export type * from './contracts/feature.ts';
export type * from './contracts/field.ts';
export type * from './contracts/metadata.ts';
export type * from './contracts/runtime.ts';
export type * from './contracts/services.ts';
export { defineCommand } from './definition/builder.ts';
export {
  defineInterceptor,
  type Handlers,
  type Interceptor,
  type InterceptorBuilder,
  type InterceptorMeta,
} from './definition/interceptor.ts';
export { acceptsBoolean, kebabCase, listOf } from './definition/options.ts';
export {
  ActionError,
  ConfigError,
  definitionError,
  type ErrorOptions,
  type Issue,
  type Phase,
  PolyverbError,
  RoutingError,
  toPolyverbError,
  ValidationError,
} from './errors.ts';
export type { Mistake } from './export/check.ts';
export { inputSchema } from './export/input-schema.ts';
export type {
  Manifest,
  ManifestCommand,
  ManifestField,
  ManifestOptions,
} from './export/manifest.ts';
export type { InputSchemaOptions } from './export/published-schema.ts';
export { cancelled } from './invocation/cancellation.ts';
export { defaultChild, isExposed, unknownCommand } from './invocation/routing.ts';
export { holdsSecret, MASK } from './invocation/secrets.ts';
export { quote } from './invocation/wording.ts';
export { didYouMean, nearest } from './nearest.ts';
export { createProgram, definePreset, type Preset, type ProgramOptions } from './program.ts';
export type { Empty, Flat } from './types/algebra.ts';
export type { Builder, CommandBuilder, Extension, Hook, Kind, Names } from './types/builder.ts';
export type {
  AnyProgram,
  Api,
  LooseProgram,
  Program,
  ProgramKind,
  WithNeeds,
} from './types/program.ts';
export type { ArgsSide, FieldName, SchemaOrRecord } from './types/schema.ts';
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
