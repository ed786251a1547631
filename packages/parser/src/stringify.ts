import {
  type Command,
  didYouMean,
  type Field,
  holdsSecret,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { formerParserOf } from './former-parser.ts';
import { optionWords, staysWhole } from './option-text.ts';
import { meantAsOption, usesIn } from './option-word.ts';
import { shares } from './positionals.ts';
import { shellQuote } from './shell-quote.ts';
import { type Slot, spellingsOf } from './spellings.ts';
import { definedEntries, isPlain, type Written, write } from './value-text.ts';

type Assignment = readonly [slot: Slot, written: Written];

/** A line, without the program's name, that parses back to these arguments. */
export function stringify(command: Command, args: Readonly<Record<string, unknown>>): string {
  const assignments = definedEntries(args).flatMap(([name, value]) => assign(command, name, value));
  const trailing = assignments.find((one) => goesAfterDashes(command, one));
  const rest = assignments.filter((one) => one !== trailing);
  const placed = placeable(command, rest);
  const words = [...placed.values()].flat();
  const named = rest.filter(([slot]) => !(placed.has(slot.field) && slot.path.length === 1));
  const options = named.flatMap(([slot, written]) => optionWords(command, slot, written));
  const last = trailing ? ['--', ...(trailing[1] as string[])] : [];
  const optionsFirst = command.meta.passthrough === true;
  const swallows = optionsFirst && words.length > 0 && named.some(([slot]) => isGreedy(slot));
  const line =
    swallows || needsSeparator(command, words)
      ? [...options, '--', ...words]
      : optionsFirst
        ? [...options, ...words]
        : [...words, ...options];
  return [...pathWords(command), ...line, ...last].map(shellQuote).join(' ');
}

function goesAfterDashes({ meta }: Command, [slot, written]: Assignment): boolean {
  const hasWords = Array.isArray(written) && written.length > 0;
  return hasWords && slot.path.join('.') === meta.afterDashes && staysWhole(slot, written);
}

/** Whether an option may take a word that was written as a positional. */
function isGreedy({ variadic, bare, takes }: Slot): boolean {
  return variadic || (bare && takes !== 'none');
}

function pathWords({ parent, name, asOption }: Command): string[] {
  return parent ? [...pathWords(parent), asOption === 'only' ? `--${name}` : name] : [];
}

function assign(command: Command, name: string, value: unknown): Assignment[] {
  const field = command.fields.find((one) => one.name === name);
  const slot = field && spellingsOf(command).slots.get(field);
  if (!slot) {
    const names = command.fields.flatMap((one) => (one.hidden ? [] : one.name));
    const message = `unknown field ${quote(name)}`;
    const suggestions = didYouMean(name, names);
    throw new ValidationError([{ path: [name], kind: 'unknown', message, suggestions }]);
  }
  const assignments = assignSlot(command, slot, value);
  // On a command line, `-` for the field that stdin fills means stdin.
  const piped = command.meta.stdin === name && String(assignments?.[0]?.[1]) === '-';
  if (assignments && !piped) return assignments;
  if (value === null && slot.field.default === null) return [];
  const got = holdsSecret(slot.field) ? '' : ` (got ${quote(value)})`;
  const message = `--${slot.long} cannot be written on a command line: no text reads back as this value${got}`;
  const suggestions = ['Check that it has the type of the field, or pass it to run() or invoke().'];
  throw new ValidationError([{ path: [name], kind: 'invalid', message, suggestions }]);
}

/** An object is written key by key where that works, since that is easier to read than JSON. */
function assignSlot(command: Command, slot: Slot, value: unknown): Assignment[] | undefined {
  if (slot.field.type === 'object' && isPlain(value)) {
    const parts = definedEntries(value).map(([key, inner]) => {
      const part = spellingsOf(command).longs.get(`${slot.long}.${key}`)?.slot;
      const exact = part?.field.name === key && slot.field.fields?.includes(part.field);
      return exact ? assignSlot(command, part, inner) : undefined;
    });
    if (parts.length > 0 && parts.every((part) => part !== undefined)) return parts.flat();
  }
  const written = write(slot, value, command.service('schemas'));
  return written === undefined ? undefined : [[slot, written]];
}

/** The words of the positionals, if by their places alone each would get its own. */
function placeable(command: Command, assignments: readonly Assignment[]): Map<Field, string[]> {
  const placed = new Map<Field, string[]>();
  const open = command.positionals.filter(({ field, variadic }) => {
    const [slot, written] = assignments.find(([one]) => one.option.field === field) ?? [];
    const words = [written ?? []].flat().map(String);
    const fits = variadic ? words.length > 0 && slot?.holds !== 'either' : words.length === 1;
    const place =
      fits &&
      slot?.path.length === 1 &&
      staysWhole(slot, words) &&
      (slot.holds !== 'either' || words[0] === written);
    if (place && (typeof written !== 'boolean' || field.type === 'boolean'))
      placed.set(field, words);
    return variadic || placed.has(field) || slot?.path.length !== 1;
  });
  const counts = shares(open, [...placed.values()].flat().length);
  const exact = open.every(
    ({ field }, place) => counts[place] === (placed.get(field)?.length ?? 0),
  );
  return exact && !mustBeNamed(command, assignments, placed) ? placed : new Map();
}

/** Whether something keeps the positionals from being given by their places. */
function mustBeNamed(
  command: Command,
  assignments: readonly Assignment[],
  placed: ReadonlyMap<Field, string[]>,
): boolean {
  const { afterDashes, passthrough } = command.meta;
  const words = [...placed.values()].flat();
  if (afterDashes !== undefined) {
    // The `--` is not theirs to use.
    const swallowed = passthrough === true && assignments.some(([slot]) => isGreedy(slot));
    if (swallowed || words.includes('--') || needsSeparator(command, words)) return true;
  }
  if (!formerParserOf(command)) return false;
  const partly = assignments.some(
    ([{ field }]) => !placed.has(field) && command.positionals.some((one) => one.field === field),
  );
  return partly || words.some((word) => word[0] === '-' || word === '');
}

function needsSeparator(command: Command, words: readonly string[]): boolean {
  const spellings = spellingsOf(command);
  const [first] = words;
  if (first === undefined) return false;
  const read = command.meta.passthrough === true ? [first] : words;
  if (read.some((word) => usesIn(word, spellings) || meantAsOption(word, spellings))) return true;
  return command
    .children()
    .some(
      ({ name, aliases, asOption }) => asOption !== 'only' && [name, ...aliases].includes(first),
    );
}
