import {
  type Command,
  didYouMean,
  type Field,
  holdsSecret,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { bracketList } from './bracket-list.ts';
import { meantAsOption, usesIn } from './option-word.ts';
import { shares } from './positionals.ts';
import { shellQuote } from './shell-words.ts';
import { type Slot, spellingsOf } from './spellings.ts';
import { definedEntries, isPlain, type Written, write } from './value-text.ts';

type Assignment = readonly [slot: Slot, written: Written];

/** A line, without the program's name, that parses back to these arguments. */
export function stringify(command: Command, args: Readonly<Record<string, unknown>>): string {
  const assignments = definedEntries(args).flatMap(([name, value]) => assign(command, name, value));
  const placed = placeable(command, assignments);
  const words = [...placed.values()].flat();
  const options = assignments.flatMap(([slot, written]) =>
    placed.has(slot.field) && slot.path.length === 1 ? [] : optionWords(command, slot, written),
  );
  const line = needsSeparator(command, words)
    ? [...options, '--', ...words]
    : command.meta.passthrough === true
      ? [...options, ...words]
      : [...words, ...options];
  return [...pathWords(command), ...line].map(shellQuote).join(' ');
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
      fits && slot?.path.length === 1 && (slot.holds !== 'either' || words[0] === written);
    if (place && (typeof written !== 'boolean' || field.type === 'boolean'))
      placed.set(field, words);
    return variadic || placed.has(field) || slot?.path.length !== 1;
  });
  const counts = shares(open, [...placed.values()].flat().length);
  const exact = open.every(
    ({ field }, place) => counts[place] === (placed.get(field)?.length ?? 0),
  );
  return exact ? placed : new Map();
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

function optionWords(command: Command, slot: Slot, written: Written): string[] {
  const name = `--${slot.long}`;
  if (written === true) return [name];
  if (written === false) {
    const negation = [...spellingsOf(command).longs].find(
      ([, spelling]) => spelling.slot === slot && spelling.negated,
    );
    return [negation ? `--${negation[0]}` : `${name}=false`];
  }
  if (Array.isArray(written) && (written.length === 0 || slot.holds === 'either')) {
    return [`${name}=${JSON.stringify(written)}`];
  }
  return [written].flat().flatMap((text) => {
    const attached = slot.bare || text[0] === '-';
    if (attached && slot.holds === 'either' && bracketList(text)) throw readAsList(slot);
    return attached ? [`${name}=${text}`] : [name, text];
  });
}

function readAsList({ long, path }: Slot): ValidationError {
  const message = `--${long} cannot be written on a command line: its text would be read as a list`;
  return new ValidationError([{ path, kind: 'invalid', message }]);
}
