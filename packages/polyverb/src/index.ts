export * from '@polyverb/core';
export { field } from '@polyverb/core/field';
export { createProgram } from './program.ts';
export type { Program } from './types/program.ts';
