export { type TracingOptions, withTracing } from './extension.ts';
