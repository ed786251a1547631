import type { BuiltinCommand, Extension } from '@polyverb/contracts';

/** The built-in `repl [scope...]`, which is also `--repl`. */
export const replCommand: BuiltinCommand = {
  name: 'repl',
  description: 'Start an interactive session',
  alsoAsOption: true,
  build: async (command, root) => (await import('./command.ts')).defineRepl(command, root),
};

/** Adds the `repl` command and `--repl` (the feature `repl`). */
export function withRepl(): Extension {
  return (builder) => builder.feature({ id: 'repl', commands: [replCommand] });
}
