export * from '@polyverb/contracts';
export { inputSchema } from './export/input-schema.ts';
export { createProgram, definePreset, type Preset, type ProgramOptions } from './program.ts';
