export { type ConfigOptions, type EnvOptions, withConfig, withEnv } from '@polyverb/config';
export * from '@polyverb/core';
export { type FieldSchema, field } from '@polyverb/core/field';
export { type WrapOptions, type WrapResult, wrap } from '@polyverb/node';
export { type Logger, withLogger, withTiming } from '@polyverb/output';
export { type ProgressOptions, withProgress } from '@polyverb/prompts';
export { createProgram } from './program.ts';
export type { Program } from './types/program.ts';
