import type { Command } from '@polyverb/contracts';
import type { Reading } from './reading.ts';
import type { Route } from './route.ts';

/** A subcommand's name that was read as a value. */
export interface Overlooked {
  readonly name: string;
  readonly at: number;
  readonly parent: Command;
}

/** Finds `preview` in `app --port 1 preview`, where the option has chosen the default command. */
export function overlookedCommand(route: Route, reading: Reading): Overlooked | undefined {
  const { argv, command, mentions, words } = reading;
  const parents = [...(route.defaulted ?? []), ...(command.hasChildren ? [command] : [])];
  if (parents.length === 0) return undefined;
  // An option that needs a value is meant to take its first word, whatever that is.
  const swallowed = mentions.flatMap(({ use, at, taken }) =>
    use.slot.secret
      ? []
      : Array.from({ length: taken }, (_, n) => at + 1 + n).slice(use.slot.bare ? 0 : 1),
  );
  const first = words[0]?.at ?? argv.length;
  const start = route.names.at(-1) ?? -1;
  for (const at of [...swallowed, first].filter((place) => place > start && place <= first)) {
    const name = argv[at] ?? '';
    const parent = parents.find((one) => one.hasChild(name));
    if (parent) return { name, at, parent };
  }
  return undefined;
}
