export { withAuth } from './extension.ts';
export type { AuthOptions } from './options.ts';
