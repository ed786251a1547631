import { printableLine, stringifyJson } from '@polyverb/lib-text';

const MOST_LISTED = 20;

/** Whether a value is an object of keys, and no list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What a value is, for a message that must not show it. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'string') return value === '' ? 'an empty text' : 'a text';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return `a ${typeof value}`;
}

/** A value inside a text: a text as it is, anything else as JSON. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : stringifyJson(value);
}

/** The lines of a text. A line break at its end starts no further one. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : withoutLastBreak(text).split(/\r?\n/);
}

/** A text without the line break at its end. */
export const withoutLastBreak = (text: string): string => text.replace(/\r?\n$/, '');

/** Names for a message: the first few, and how many more. */
export function listed(names: Iterable<string>): string {
  const all = [...names];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return printableLine(all.slice(0, MOST_LISTED).join(', ') || 'none') + more;
}
