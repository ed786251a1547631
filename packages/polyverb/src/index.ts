export * from '../../lite/src/everyday.ts';
export { createProgram } from './program.ts';
export type { Program } from './types/program.ts';
