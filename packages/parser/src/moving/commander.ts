import type { Mention } from '../reading.ts';
import { spellingsOf } from '../spellings.ts';
import { commandOrValue, HELP_OR_VALUE } from './common.ts';
import { type Doubt, eachOption, type Line, type Rule } from './rule.ts';

/** `-n=value`: to commander, the `=` is part of the value. */
const equalsAfterLetter = eachOption(
  ({ use: { written, assigned, slot } }) =>
    assigned &&
    slot.takes === 'any' &&
    !written.startsWith('--') && {
      message: `the "=" after ${written} could be part of its value`,
      cure: `Write ${written} VALUE, or --${slot.long}=VALUE`,
    },
);

/** `--name -gx`: a parent takes its own `-g` out of the line before the subcommand reads it. */
const globalInValue = eachOption(({ use: { written, slot } }, [word], { reading }) => {
  const letter =
    word?.[0] === '-' ? spellingsOf(reading.command).shorts.get(word[1] ?? '') : undefined;
  return (
    slot.option.owner === 'command' &&
    letter?.slot.option.owner === 'global' && {
      message: `the word after ${written} could be its value, or a global option`,
      cure: `Write --${slot.long}=VALUE`,
    }
  );
});

function isOpen({ use: { slot, text, negated }, taken }: Mention): boolean {
  if (text !== undefined || negated || slot.takes !== 'any') return false;
  return slot.variadic || taken === 0;
}

/** `--tag a --global b`: for the same reason, `b` is then the list's. */
function* interruptedOption({ reading: { mentions, words } }: Line): Iterable<Doubt> {
  const places = new Set(words.map(({ at }) => at));
  let open: Mention | undefined;
  let end = -1;
  for (const mention of mentions) {
    const { use, at, taken } = mention;
    if (at > end) open = undefined;
    end = at + taken + 1;
    if (use.slot.option.owner === 'command') {
      open = isOpen(mention) ? mention : undefined;
    } else if (open && places.has(end)) {
      yield {
        slot: open.use.slot,
        message: `the word after ${use.written} could be a value of ${open.use.written}, or an argument`,
        cure: `Put ${use.written} and the arguments before ${open.use.written}.`,
      };
    }
  }
}

/** `app -- preview` runs that command in commander. */
function* commandAfterDashes({ overlooked, reading }: Line): Iterable<Doubt> {
  if (!overlooked || overlooked.at < (reading.dashes ?? Infinity)) return;
  yield commandOrValue(overlooked.name, overlooked.parent);
}

/** `app help`: commander gives every group a `help` command, which wins over the default one. */
function* helpOfGroup({ route: { stray, command }, reading }: Line): Iterable<Doubt> {
  if (stray && stray.parents[0] !== command && reading.argv[stray.at] === 'help') {
    yield HELP_OR_VALUE;
  }
}

/** What commander reads in another way. */
export const commander: readonly Rule[] = [
  equalsAfterLetter,
  globalInValue,
  interruptedOption,
  commandAfterDashes,
  helpOfGroup,
];
