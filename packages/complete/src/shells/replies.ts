import { printableLine } from '@polyverb/lib-text';
import type { Choice, Offer } from '../engine/offer.ts';
import { type Places, withPaths } from '../engine/paths.ts';
import { escapeText, powershellQuote } from '../line/quoting.ts';
import { type Dialect, splitAtEnd } from '../line/words.ts';
import type { Variable } from './variables.ts';

/** What a reply depends on, beside the offer. */
export interface Situation extends Places {
  /** The word at the cursor, with its quotes and escapes. */
  readonly written: string;
  /** From bash: the end of that word, which is all that it will replace. */
  readonly word: string;
  /** From bash: `COMP_TYPE`. */
  readonly action: string;
  readonly variable?: Variable;
}

/** The `COMP_TYPE` of a second Tab, which only lists. */
const LISTING = '63';

/** Each field ends in a NUL, and one comes first, so that whatever else was printed is set apart. */
const record = (fields: readonly string[]): string => `\0${fields.join('\0')}\0`;

/** Paths are looked up under the variable's value, and offered under its name. */
function choicesFor(offer: Offer, situation: Situation): readonly Choice[] {
  const { variable } = situation;
  if (!variable) return withPaths(offer, situation);
  const typed = variable.value + offer.typed.slice(variable.text.length);
  return withPaths({ ...offer, typed, choices: [] }, situation).map((choice) => ({
    ...choice,
    value: variable.text + choice.value.slice(variable.value.length),
  }));
}

/** Whether to add a space, then the words. Bash inserts them as they are, so they come quoted. */
function bash(offer: Offer, situation: Situation): string {
  const { written, word, action, home, variable } = situation;
  const choices = choicesFor(offer, situation);
  const spacing = choices.some(({ partial }) => partial) ? 'nospace' : 'space';
  if (action === LISTING) {
    const folder = offer.paths ? offer.typed.lastIndexOf('/') + 1 : 0;
    return record([spacing, ...choices.map(({ value }) => printableLine(value.slice(folder)))]);
  }
  // Bash starts a new word after `:`, `=` and an open quote, where the program does not.
  const kept = splitAtEnd(written.slice(0, written.length - word.length), 'bash').last;
  const mark = kept.quote?.at(-1) ?? '';
  const replies = choices.map(({ value }) => {
    const rest = (offer.prefix + value).slice(kept.text.length);
    const tilde = home && kept.end === 0 && rest.startsWith('~/') ? '~' : '';
    const named = variable && offer.prefix + variable.text;
    // What the shell is to expand stays as it was typed.
    const bare = named?.slice(kept.text.length) || tilde;
    const text = bare + escapeText(rest.slice(bare.length), kept.quote, 'bash') + mark;
    // Readline takes a quote at the start of a reply for the one that is already there.
    return text.startsWith(mark) ? mark + text : text;
  });
  return record([spacing, ...replies]);
}

/** Zsh's `_describe` cuts a word at its first bare colon, and drops one level of backslashes. */
const forDescribe = (text: string): string => text.replace(/[\\:]/g, '\\$&');

/** The prefix and the kind of paths, then three fields a choice. Zsh quotes, and lists paths. */
function zsh({ prefix, paths, choices }: Offer): string {
  const fields = choices.flatMap(({ value, description, partial }) => {
    const label = forDescribe(printableLine(value));
    const entry = description ? `${label}:${description.replaceAll('\\', '\\\\')}` : label;
    return [partial ? 'nospace' : 'space', forDescribe(value), entry];
  });
  return record([prefix, paths ?? '', ...fields]);
}

/** A word and its description, with a tab between them. So a word that holds one is left out. */
function fish(offer: Offer, situation: Situation): string {
  // Fish would quote a variable that we gave it, so it is told to list these paths itself.
  if (offer.paths && situation.written.includes('$')) return record(['paths']);
  const choices = withPaths(offer, situation).filter(({ value }) => !value.includes('\t'));
  return record(
    choices.map(({ value, description = '' }) => `${offer.prefix}${value}\t${description}`),
  );
}

/** A line of JSON in ASCII, which reads the same in any console encoding. */
function powershell(offer: Offer, places: Places): string {
  const results = withPaths(offer, places).map(({ value, description }) => {
    const word = offer.prefix + value;
    // Unquoted, a word such as `-a.b` would reach the program in two pieces.
    const plain = /^(--[\w=:./-]*|-\w+|[\w./\\][\w=:./\\-]*)$/.test(word);
    const label = printableLine(value);
    return { text: plain ? word : powershellQuote(word), label, tip: description ?? label };
  });
  const ascii = JSON.stringify({ results }).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `\n${ascii}\n`;
}

/** Writes an offer as each shell's script reads it. */
export const REPLIES: Record<
  Exclude<Dialect, 'repl'>,
  (offer: Offer, situation: Situation) => string
> = { bash, zsh, fish, powershell };
