import type { Command, CommandConfig } from '@polyverb/contracts';

/** A parser that a program may have used before. */
export type FormerParser = NonNullable<CommandConfig['movedFrom']>;

/** The `movedFrom` that holds for a command. A built-in one was never read by another parser. */
export function formerParserOf({ builtin, config, parent }: Command): FormerParser | undefined {
  if (builtin) return undefined;
  return config.movedFrom ?? (parent && formerParserOf(parent));
}
