import type { Command } from '@polyverb/contracts';
import type { Mention } from '../reading.ts';
import type { Slot } from '../spellings.ts';
import { type Doubt, eachOption, type Line, type Rule } from './rule.ts';

/** `--name a --name b`, of which yargs and cac make a list. `-f -f` has one meaning in all. */
export function* repeatedValue({ reading }: Line): Iterable<Doubt> {
  const first = new Map<Slot, Mention>();
  const alone = ({ use, taken }: Mention): boolean => use.text === undefined && taken === 0;
  for (const mention of reading.mentions) {
    const { slot, negated } = mention.use;
    const earlier = first.get(slot);
    if (!earlier) first.set(slot, mention);
    if (!earlier || slot.option.owner === 'builtin') continue;
    const same = alone(earlier) && alone(mention) && earlier.use.negated === negated;
    const collects = slot.holds !== 'one' && !alone(earlier) && !alone(mention);
    if (slot.field.type === 'boolean' || slot.field.count ? same : collects) continue;
    yield { slot, message: `--${slot.long} is given more than once`, cure: 'Give it only once.' };
  }
}

/** `-nvalue`, which is a row of options to them. `plain` matches the values that they do take. */
export function joinedValue(plain?: RegExp): Rule {
  return eachOption(
    ({ use: { written, text, assigned } }) =>
      text !== undefined &&
      !assigned &&
      !plain?.test(text) && {
        message: `what follows ${written} in the same word could be its value, or more options`,
        cure: `Write ${written} VALUE, or give each option a word of its own.`,
      },
  );
}

/** `--name -x`. `plain` matches the words that they do take as a value. */
export function dashedValue(plain?: RegExp): Rule {
  return eachOption(
    ({ use: { written, slot } }, words) =>
      words.some((word) => word[0] === '-' && !plain?.test(word)) && {
        message: `the word after ${written} starts with a dash, so it could be a value or an option`,
        cure: `Write --${slot.long}=VALUE`,
      },
  );
}

/** `-`, which they drop. `plain` matches the words that they do take as a positional. */
export function dashedArgument(plain?: RegExp): Rule {
  return ({ reading: { words, dashes = Infinity } }) =>
    words
      .filter(({ text, at }) => at < dashes && text[0] === '-' && !plain?.test(text))
      .map(({ at }) => ({
        message: `word ${at + 1} starts with a dash, so it could be an argument or an option`,
        cure: 'Give that argument by its name, as in --NAME=VALUE',
      }));
}

/** `--force=yes`, which is false to yargs, and true with one more argument to cac. */
export const looseTruth: Rule = eachOption(
  ({ use: { written, text, slot } }) =>
    slot.field.type === 'boolean' &&
    text !== undefined &&
    text !== 'true' &&
    text !== 'false' && {
      message: `${written} takes only true or false`,
      cure: `Write ${written} alone, or --${slot.long}=true or --${slot.long}=false.`,
    },
);

/** The doubt about a command's name that stands where a value does. */
export function commandOrValue(name: string, { fullName }: Command): Doubt {
  return {
    message: `"${name}" could be the command, or a value`,
    cure: `To run that command, put it first: ${fullName} ${name}. For a value, write --NAME=${name}, or ./${name} for a file.`,
  };
}

/** The doubt about the word `help`, for which the former parser showed help and ran nothing. */
export const HELP_OR_VALUE: Doubt = {
  message: '"help" could ask for help, or be an argument',
  cure: 'Write --help for help. For a value, write --NAME=help, or ./help for a file.',
};

/** `--port 1 preview`: they look for a command's name before they know which options take a value. */
export function* lateCommand({ route, reading, overlooked }: Line): Iterable<Doubt> {
  const { argv, mentions, dashes = argv.length } = reading;
  if (overlooked && overlooked.at < dashes)
    yield commandOrValue(overlooked.name, overlooked.parent);
  const ofGlobals = mentions.filter(
    ({ use, taken }) => taken && use.slot.option.owner === 'global',
  );
  const settled = new Set(ofGlobals.map(({ at }) => at + 1));
  for (let at = (route.names.at(-1) ?? -1) + 1; at < dashes; at++) {
    const name = argv[at] as string;
    const parent = route.defaulted?.find((one) => one.hasChild(name));
    // Once a word has chosen the default command, the later ones are its values in any parser.
    if (at === route.stray?.at) return;
    if (parent && !settled.has(at)) yield commandOrValue(name, parent);
  }
}

/** `a --file b`, where `file` is a positional: here `a` goes on to the next one. */
export const namedPositional: Rule = eachOption(
  ({ use: { written, slot } }, _, { reading: { command, words } }) =>
    words.length > 0 &&
    command.positionals.some(({ field }) => field === slot.field) && {
      message: `${written} names an argument, while others are given by their places`,
      cure: 'Give all arguments by place, or all by name.',
    },
);

/** `--db '{"host":"x"}'`, which is text to them, and `--db.no-ssl`, which is a key of that name. */
export const objectSpelling: Rule = eachOption(({ use: { written, slot, negated } }) => {
  if (slot.field.type === 'object') {
    return {
      message: `the value of ${written} could be text, or an object`,
      cure: `Write --${slot.long}.KEY VALUE`,
    };
  }
  return (
    negated &&
    written.includes('.no-') && {
      message: `${written} could be a negation, or a key of its own`,
      cure: `Write --no-${slot.long}`,
    }
  );
});
