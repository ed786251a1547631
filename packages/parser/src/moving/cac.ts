import type { Slot } from '../spellings.ts';
import {
  dashedArgument,
  dashedValue,
  joinedValue,
  lateCommand,
  looseTruth,
  namedPositional,
  objectSpelling,
  repeatedValue,
} from './common.ts';
import { type Doubt, eachOption, type Line, type Rule } from './rule.ts';

/** `--name= x`: cac takes the next word. */
const emptyAfterEquals = eachOption(
  ({ use: { text, written } }) =>
    text === '' && {
      message: `nothing follows the "=" of ${written}`,
      cure: `Put the value right after it, or write ${written} '' for an empty one.`,
    },
);

/** `--dry-run file`: cac does not know a switch by a name with a dash or a dot, and gives it any value. */
const valueAfterDashedName = eachOption(({ use, at, taken }, _, { reading, route }) => {
  const { slot, written, text, negated } = use;
  if (slot.field.type !== 'boolean' || negated || !/[-.]/.test(written.slice(2))) return undefined;
  const follows = route.names.includes(at + 1) || reading.words.some((word) => word.at === at + 1);
  const truth = text ?? (taken > 0 ? reading.argv[at + 1] : undefined);
  return (
    (truth === undefined ? follows : truth !== 'true') && {
      message: `the word after ${written} could be its value, or an argument`,
      cure: `Put ${written} last, or write --no-${slot.long} to turn it off.`,
    }
  );
});

/** `-t a --tag b`: cac keeps the values of only one of the names. */
function* mixedNames({ reading }: Line): Iterable<Doubt> {
  const names = new Map<Slot, string>();
  for (const { slot, written } of reading.mentions.map(({ use }) => use)) {
    const earlier = names.get(slot) ?? written;
    names.set(slot, earlier);
    if (slot.holds === 'one' || earlier === written) continue;
    const message = `one list is given by two names, ${earlier} and ${written}`;
    yield { slot, message, cure: `Write ${earlier} each time.` };
  }
}

/** To cac, an empty word is a switch's value, or the default command's name. */
function* emptyArgument({ reading: { words } }: Line): Iterable<Doubt> {
  for (const { text, at, after } of words) {
    if (text !== '' || !(after?.slot.bare || at === words[0]?.at)) continue;
    yield {
      message: `word ${at + 1} is empty, so it could be an argument or nothing`,
      cure: 'Leave it out, or give that argument by its name.',
    };
  }
}

/** What cac reads in another way. */
export const cac: readonly Rule[] = [
  repeatedValue,
  joinedValue(),
  dashedValue(),
  dashedArgument(),
  looseTruth,
  lateCommand,
  namedPositional,
  objectSpelling,
  emptyAfterEquals,
  valueAfterDashedName,
  mixedNames,
  emptyArgument,
];
