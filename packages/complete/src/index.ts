export { completion } from './completion.ts';
export { withCompletion } from './extension.ts';
export type { Shell } from './scripts/script.ts';
