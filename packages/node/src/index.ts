export { withNode } from './with-node.ts';
