export { replCommand, withRepl } from './extension.ts';
export type { ReplOptions } from './options.ts';
export { repl } from './repl.ts';
export { useInvocation } from './views/invocation.ts';
export { withInk } from './views/with-ink.ts';
