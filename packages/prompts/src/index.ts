export { withPrompts } from './extension.ts';
export type { BarOptions, ProgressFrame, SpinnerOptions } from './indicators/look.ts';
export { type ProgressMessages, type ProgressOptions, withProgress } from './progress.ts';
