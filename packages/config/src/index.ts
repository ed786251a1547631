export { withConfig } from './config/extension.ts';
export type { ConfigOptions, Loader } from './config/options.ts';
export { withEnv } from './env/extension.ts';
export type { EnvOptions } from './env/options.ts';
