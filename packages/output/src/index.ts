export { withOutput } from './with-output.ts';
