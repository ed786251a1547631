export { withToolbox } from './extension.ts';
