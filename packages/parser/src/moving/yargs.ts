import {
  dashedArgument,
  dashedValue,
  HELP_OR_VALUE,
  joinedValue,
  lateCommand,
  looseTruth,
  namedPositional,
  objectSpelling,
  repeatedValue,
} from './common.ts';
import { type Doubt, eachOption, type Line, type Rule } from './rule.ts';

const NEGATIVE = /^-(\d+(\.\d+)?|\.\d+)$/;

/** `--tag=a b`: yargs goes on with the list. */
const listAfterEquals = eachOption(({ use, at }, _, { reading, route }) => {
  const { slot, text, written } = use;
  if (!slot.variadic || text === undefined) return undefined;
  const follows = route.names.includes(at + 1) || reading.words.some((word) => word.at === at + 1);
  return (
    follows && {
      message: `the word after the value of ${written} could be another item, or an argument`,
      cure: `Write ${written} A B for two items, and put a command or an argument before it.`,
    }
  );
});

/** `--verbose=3`: yargs counts it as one. */
const countWithValue = eachOption(
  ({ use: { slot, text, written } }) =>
    slot.field.count &&
    text !== undefined && {
      message: `${written} counts how often it is given, and takes no value`,
      cure: `Repeat ${written} instead.`,
    },
);

/** `-v true`: yargs drops the word. */
const truthAfterCount = eachOption(
  ({ use: { slot, written }, at }, _, { reading: { words } }) =>
    slot.field.count &&
    words.some((word) => word.at === at + 1 && /^(true|false)$/.test(word.text)) && {
      message: `${written} takes no value, so the word after it would be an argument`,
      cure: `Leave that word out, or put it before ${written}.`,
    },
);

/** `remove a help`: yargs shows help if that is the last argument of any command. */
function* lastWordHelp({ reading: { words, dashes = Infinity } }: Line): Iterable<Doubt> {
  if (words.findLast(({ at }) => at < dashes)?.text === 'help') yield HELP_OR_VALUE;
}

/** What yargs reads in another way. */
export const yargs: readonly Rule[] = [
  repeatedValue,
  joinedValue(/^\d+(\.\d+)?$/),
  dashedValue(NEGATIVE),
  dashedArgument(NEGATIVE),
  looseTruth,
  lateCommand,
  namedPositional,
  objectSpelling,
  listAfterEquals,
  countWithValue,
  truthAfterCount,
  lastWordHelp,
];
