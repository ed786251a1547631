export { withSchemas } from './extension.ts';
