import type { Spelling, Spellings } from './spellings.ts';

/** One option in a word. A cluster such as `-vp80` holds several. */
export interface Use extends Spelling {
  /** Its name as it was typed, with its dashes. */
  readonly written: string;
  /** The value in the same word, if there is one. */
  readonly text: string | undefined;
  /** Whether that value came after `=`. */
  readonly assigned: boolean;
}

const NEGATIVE_NUMBER = /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TYPOGRAPHIC_DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;

/** The options that a word spells, or nothing if any part of it is not one of these. */
export function usesIn(word: string, { longs, shorts }: Spellings): readonly Use[] | undefined {
  if (word[0] !== '-' || word.length === 1) return undefined;
  if (word[1] === '-') {
    const equals = word.indexOf('=');
    const written = equals < 0 ? word : word.slice(0, equals);
    const spelling = longs.get(written.slice(2));
    const text = equals < 0 ? undefined : word.slice(equals + 1);
    return spelling && [{ ...spelling, written, text, assigned: equals >= 0 }];
  }
  const uses: Use[] = [];
  let end = 1;
  for (const letter of word.slice(1)) {
    const spelling = shorts.get(letter);
    if (!spelling) return undefined;
    end += letter.length;
    const assigned = word[end] === '=';
    const last = assigned || (spelling.slot.takes === 'any' && end < word.length);
    const text = last ? word.slice(assigned ? end + 1 : end) : undefined;
    uses.push({ ...spelling, written: `-${letter}`, text, assigned });
    if (last) break;
  }
  return uses;
}

/** Whether an option still needs the next word. */
export function wantsValue({ slot, text }: Use): boolean {
  return !slot.bare && text === undefined;
}

/** Whether a word may be the value of the option before it. */
export function canBeValue(word: string | undefined, spellings: Spellings): word is string {
  return word !== undefined && word !== '--' && !usesIn(word, spellings);
}

/** How many words, from `at` up to `end`, are values of the option that stands before them. */
export function wordsTaken(
  { slot, text, negated }: Use,
  argv: readonly string[],
  at: number,
  spellings: Spellings,
  end: number = argv.length,
): number {
  const next = argv[at];
  if (text !== undefined || negated || slot.takes === 'none' || at >= end) return 0;
  const { accepts } = slot.field;
  // A function of the author's gets a word that it takes, and any word if it is no use as a switch.
  if (accepts && canBeValue(next, spellings) && (accepts(next) || !accepts(true))) return 1;
  if (accepts || slot.takes === 'truth') return Number(next === 'true' || next === 'false');
  if (!(slot.bare ? isPlainWord : canBeValue)(next, spellings)) return 0;
  let count = 1;
  while (slot.variadic && at + count < end && isPlainWord(argv[at + count], spellings)) count++;
  return count;
}

/** Whether a word is neither `--` nor an option, known or not. */
function isPlainWord(word: string | undefined, spellings: Spellings): boolean {
  return canBeValue(word, spellings) && !meantAsOption(word, spellings);
}

/** Whether a word that spells no known option was meant as one, rather than as a positional. */
export function meantAsOption(word: string, spellings: Spellings): boolean {
  if (word[0] === '-') return word.length > 1 && !NEGATIVE_NUMBER.test(word);
  if (!startsWithTypographicDash(word)) return false;
  // Prose may start with a dash too, so only a name that the command knows counts.
  const name = bareName(word);
  return !/^[^=]*\s/.test(word) && (spellings.longs.has(name) || spellings.shorts.has(name));
}

/** Whether a word is a known long option but for its letter case, dashes and underscores. */
export function resemblesOption(word: string, { longs }: Spellings): boolean {
  const letters = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
  const typed = letters(bareName(word));
  return [...longs.keys()].some((name) => letters(name) === typed);
}

/** Whether a word starts with what a word processor makes of `-` or `--`. */
export function startsWithTypographicDash(word: string): boolean {
  return word.charCodeAt(0) > 0x7f && plainDashes(word.charAt(0)) === '-';
}

/** A text with each typographic dash replaced by the keyboard's. */
export function plainDashes(text: string): string {
  return text.replace(TYPOGRAPHIC_DASHES, '-');
}

/** A word up to where a value might begin. */
export function withoutValue(word: string): string {
  const end = word.search(/[=:\s]/);
  return end < 0 ? word : word.slice(0, end);
}

/** The name in a word, without dashes of any kind before it or a value after it. */
export function bareName(word: string): string {
  return plainDashes(withoutValue(word)).replace(/^-+/, '');
}
