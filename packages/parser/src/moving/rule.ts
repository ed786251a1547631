import type { Overlooked } from '../overlooked-command.ts';
import type { Mention, Reading } from '../reading.ts';
import type { Route } from '../route.ts';
import type { Slot } from '../spellings.ts';

/** A line that was read without a mistake. */
export interface Line {
  readonly route: Route;
  readonly reading: Reading;
  readonly overlooked: Overlooked | undefined;
}

/** A part of a line that has two readings. It quotes no value, since that may be a secret. */
export interface Doubt {
  readonly slot?: Slot;
  readonly message: string;
  /** A way to write it that has one reading. */
  readonly cure: string;
}

/** Finds one kind of doubt. */
export type Rule = (line: Line) => Iterable<Doubt>;

/** A rule that looks at each of the program's own options, and the words that it took. */
export function eachOption(
  judge: (mention: Mention, words: readonly string[], line: Line) => Doubt | false | undefined,
): Rule {
  return function* (line) {
    const { mentions, argv } = line.reading;
    for (const mention of mentions) {
      const { use, at, taken } = mention;
      if (use.slot.option.owner === 'builtin') continue;
      const doubt = judge(mention, argv.slice(at + 1, at + 1 + taken), line);
      if (doubt) yield { slot: use.slot, ...doubt };
    }
  };
}
