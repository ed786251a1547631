export { withParser } from './extension.ts';
