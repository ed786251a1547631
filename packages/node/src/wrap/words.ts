import { definitionError, quote, ValidationError } from '@polyverb/contracts';
import { stringifyJson } from '@polyverb/lib-text';
import type { Mapping, Way } from './mapping.ts';

function refusal(key: string, problem: string, ...suggestions: string[]): ValidationError {
  return new ValidationError([
    { path: [key], kind: 'invalid', message: `${key} ${problem}`, suggestions },
  ]);
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return isRecord(value) || Array.isArray(value) ? stringifyJson(value) : String(value);
}

/** One item for each time that a value is written. */
function itemsOf(value: unknown): unknown[] {
  const present = (item: unknown): boolean => item !== undefined && item !== null;
  if (Array.isArray(value) || value instanceof Set) return [...value].filter(present);
  if (!isRecord(value)) return [value].filter(present);
  return Object.entries(value).flatMap(([key, item]) =>
    present(item) ? `${key}=${textOf(item)}` : [],
  );
}

function wordOf(key: string, item: unknown): string {
  const text = textOf(item);
  if (text.includes('\0')) throw refusal(key, 'cannot hold a NUL: no program can get one');
  return text;
}

/** A lone dash stands for stdin or stdout, and is no option. */
const looksLikeOption = (word: string): boolean => word.startsWith('-') && word !== '-';

function misread(key: string, word: string, program: string): ValidationError {
  return refusal(
    key,
    `cannot start with a dash, since ${program} could read it as an option (got ${quote(word)})`,
    'If it is a file, put "./" before it.',
  );
}

function optionWords(key: string, item: unknown, program: string): string[] {
  const name = key.replace(/=$/, '');
  if (/^-*$/.test(name)) throw definitionError(`wrap cannot write ${quote(key)} as an option`);
  const flag = name.startsWith('-') ? name : `${name.length === 1 ? '-' : '--'}${name}`;
  if (typeof item === 'boolean') return item ? [flag] : [];
  const word = wordOf(name, item);
  if (name !== key) return [`${flag}=${word}`];
  if (!looksLikeOption(word)) return [flag, word];
  // As a word of its own, the value could be taken for the next option.
  if (flag.startsWith('--')) return [`${flag}=${word}`];
  if (flag.length === 2) return [flag + word];
  throw misread(name, word, program);
}

/** The words of an option with all its values, in the way in which the command's own are written. */
function spelled(key: string, value: unknown, way: Way, program: string): string[] {
  const { variadic, splitOn } = way;
  const items = itemsOf(value);
  if (!(variadic || splitOn) || items.length === 0 || typeof value === 'boolean') {
    return items.flatMap((item) => optionWords(key, item, program));
  }
  const texts = items.map((item) => wordOf(key, item));
  if (splitOn) {
    if (!texts.some((text) => text.includes(splitOn))) {
      return optionWords(key, texts.join(splitOn), program);
    }
    throw refusal(key, `cannot have an item with ${quote(splitOn)}: ${program} would split it`);
  }
  const dashed = texts.length > 1 ? texts.find(looksLikeOption) : undefined;
  if (dashed) throw misread(key, dashed, program);
  return [...optionWords(key, texts[0], program), ...texts.slice(1)];
}

/** Spells the values as a program's words, so that none of them can be read as an option. */
export function wordsOf(mapping: Mapping, program: string, knowsEndOfOptions: boolean): string[] {
  const { trailing } = mapping;
  // With `afterDashes`, what follows a `--` is that list's.
  const canSeparate = knowsEndOfOptions && !trailing;
  const written = mapping.options
    .map(([key, value, way = {}]) => ({ way, value, words: spelled(key, value, way, program) }))
    .filter(({ words }) => words.length > 0);
  const options = written.flatMap(({ words }) => words);
  const positionals = mapping.positionals.flatMap(([key, value]) =>
    itemsOf(value).map((item) => {
      const word = wordOf(key, item);
      if (looksLikeOption(word) && !canSeparate) throw misread(key, word, program);
      return word;
    }),
  );
  const rest = trailing ? itemsOf(trailing[1]).map((item) => wordOf(trailing[0], item)) : [];
  const end = rest.length > 0 ? ['--', ...rest] : [];
  const last = written.at(-1);
  const open = last?.way.variadic || (last?.way.optionalValue && last.value === true);
  if (positionals.some(looksLikeOption) || (open && canSeparate && positionals.length > 0)) {
    return [...options, '--', ...positionals];
  }
  // The last option would take the positionals for its own values.
  return open ? [...positionals, ...options, ...end] : [...options, ...positionals, ...end];
}
