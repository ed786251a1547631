export { withNode } from './with-node.ts';
export type { WrapOptions, WrapResult } from './wrap/options.ts';
export { wrap } from './wrap/wrap.ts';
