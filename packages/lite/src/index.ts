export * from './everyday.ts';
export { createProgram, type Program } from './program.ts';
