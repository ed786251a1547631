import {
  type Command,
  holdsSecret,
  type Issue,
  quote,
  type RoutingError,
  unknownCommand,
} from '@polyverb/contracts';
import { bareName, startsWithTypographicDash, withoutValue } from '../option-word.ts';
import type { Overlooked } from '../overlooked-command.ts';
import type { Reading, Word } from '../reading.ts';
import type { Route } from '../route.ts';
import { spellingsOf } from '../spellings.ts';
import { RETYPE_DASH } from './unknown-option.ts';

const BOOLEAN_WORD = /^(true|false|yes|no|on|off|1|0)$/i;

const DROP_DASHES =
  'No word after "--" is an option or a command. Script runners such as pnpm pass the "--" on: leave it out.';

/** The error for a failed line whose first positional was most likely meant as a command. */
export function misspeltCommand(
  { stray, unknown }: Route,
  { command, words, spare, slips }: Reading,
): { parent: Command; error: RoutingError } | undefined {
  const word = words.find(({ at }) => at === stray?.at);
  if (!stray || !word || unknown.size > 0 || followsSecret(word)) return undefined;
  const defaulted = stray.parents[0] !== command;
  if (spare.length === 0 && !(defaulted && slips.some(({ kind }) => kind === 'unknown'))) {
    return undefined;
  }
  const errors = stray.parents.map((parent) => ({
    parent,
    error: unknownCommand(parent, shown(word)),
  }));
  const found =
    errors.find(({ error }) => error.suggestions.length > 0) ??
    errors.find(({ parent }) => parent.hasChildren && spare[0] === word);
  if (found?.error.suggestions.length === 0) found.error.suggestions = causeOf(word);
  return found;
}

/** The issue about words that no positional took, if there is one to report. */
export function spareIssue(reading: Reading): Issue[] {
  const { command, spare, slips } = reading;
  const [first] = spare;
  // After an unknown option, a spare word is probably its value, which may be a secret.
  if (!first || slips.some(({ kind }) => kind === 'unknown')) return [];
  const passedOn = reading.words.filter(({ at }) => at > (reading.dashes ?? Infinity));
  const { longs, shorts } = spellingsOf(command);
  const namesSecret = ({ text }: Word): boolean => {
    const slot = (longs.get(bareName(text)) ?? shorts.get(text[1] ?? ''))?.slot;
    return text[0] === '-' && slot !== undefined && (slot.secret || holdsSecret(slot.field));
  };
  const secret =
    passedOn.some(namesSecret) ||
    reading.words.some(followsSecret) ||
    command.positionals.some(({ field }) => holdsSecret(field));
  const listed = spare.slice(0, 3).map((word) => quote(shown(word)));
  const more = spare.length > listed.length ? ` and ${spare.length - listed.length} more` : '';
  const noun = spare.length === 1 ? 'argument' : 'arguments';
  const where = passedOn.includes(first) ? ' after "--"' : '';
  const message = secret
    ? `${spare.length} unexpected ${noun}${where}, not shown in case of a secret`
    : `unexpected ${noun} ${listed.join(', ')}${more}${where}`;
  const suggestions = where ? [DROP_DASHES] : spareAdvice(reading, first);
  return [{ path: [], kind: 'unknown', message, source: 'argv', suggestions }];
}

function spareAdvice({ command, words, spare }: Reading, first: Word): string[] {
  const [cause] = words.flatMap(causeOf);
  if (cause) return [cause];
  const group = command.hasChildren ? command : command.parent;
  const isCommand =
    (command === group || group?.config.defaultCommand !== undefined) &&
    group?.children().some(({ name, config }) => name === first.text && !config.hidden);
  if (group && isCommand)
    return [`To run that command, put it first: ${group.fullName} ${first.text}`];

  const slot = first.after?.slot;
  if (slot?.variadic) return [`For several values, write --${slot.long} A B, with no "=".`];
  if (slot?.holds === 'list' || slot?.holds === 'entries') {
    return [`Repeat --${slot.long} for each value, and put quotes around one that has spaces.`];
  }
  const quotes = 'If a value has spaces, put quotes around it.';
  if (slot && !slot.bare) return [quotes];
  const { positionals, fullName } = command;
  if (positionals.length === 0) return [`${quote(fullName)} takes no arguments, only options.`];
  if (words.length - spare.length === positionals.length) return [quotes];
  const { slots } = spellingsOf(command);
  const names = positionals.map(({ field }) => `<${slots.get(field)?.long}>`).join(' ');
  return [`Give each of ${names} by its place or by its name, not both.`];
}

/** What went wrong, where the word or the option before it tells. */
function causeOf({ text, after }: Word): string[] {
  if (startsWithTypographicDash(text)) return [RETYPE_DASH];
  if (!after?.slot.bare || after.slot.takes === 'any' || after.negated || after.text !== undefined)
    return [];
  const { field, long, secret } = after.slot;
  const choices = [field, ...(field.members ?? [])].flatMap((shape) => shape.choices ?? []);
  const fits = field.count ? /^\d+$/.test(text) : BOOLEAN_WORD.test(text) || choices.includes(text);
  if (!fits && (field.type === 'boolean' || field.count)) return [];
  const value = fits && !secret ? text : 'VALUE';
  return [`${after.written} does not take the next word: write --${long}=${value}`];
}

function followsSecret({ after }: Word): boolean {
  return after !== undefined && (after.slot.secret || holdsSecret(after.slot.field));
}

/** A word that may be a mistyped option is shown without its value. */
function shown({ text }: Word): string {
  return startsWithTypographicDash(text) ? withoutValue(text) : text;
}

/** Says that a command's name was read as a value, and how to run the command. */
export function overlookedWarning({ name, parent }: Overlooked, { fullName }: Command): string {
  return `"${name}" was taken as a value for "${fullName}", not as the command. To run that command, put it first: ${parent.fullName} ${name}`;
}
