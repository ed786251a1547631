import type { BuiltinCommand, Extension } from '@polyverb/core';

/** A built-in command, as a feature of its name, whose package is not loaded until it is used. */
export function deferred(
  summary: Omit<BuiltinCommand, 'build'>,
  load: () => Promise<BuiltinCommand>,
): Extension {
  const command: BuiltinCommand = {
    ...summary,
    build: async (builder, root) => (await load()).build(builder, root),
  };
  return (builder) => builder.feature({ id: summary.name, commands: [command] });
}
