import { definitionError, quote, ValidationError } from '@polyverb/contracts';
import { stringifyJson } from '@polyverb/lib-text';
import type { Mapping } from './mapping.ts';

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

/** Spells the values as a program's words, so that none of them can be read as an option. */
export function wordsOf(mapping: Mapping, program: string, knowsEndOfOptions: boolean): string[] {
  const options = mapping.options.flatMap(([key, value]) =>
    itemsOf(value).flatMap((item) => optionWords(key, item, program)),
  );
  const positionals = mapping.positionals.flatMap(([key, value]) =>
    itemsOf(value).map((item) => {
      const word = wordOf(key, item);
      if (looksLikeOption(word) && !knowsEndOfOptions) throw misread(key, word, program);
      return word;
    }),
  );
  return [...options, ...(positionals.some(looksLikeOption) ? ['--'] : []), ...positionals];
}
