export { withUpdateCheck } from './extension.ts';
export type { UpdateCheckOptions } from './options.ts';
