import { printable, printableLine } from '@polyverb/lib-text';

/** An object from a document or a server, of which nothing is known. */
export type Data = Record<string, unknown>;

/** Whether a value is an object with keys, and no list. */
export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value that should be an object, or else an empty one. */
export const dataOf = (value: unknown): Data => (isData(value) ? value : {});

/** A value that should be a list, or else an empty one. */
export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The texts in a value that should be a list of them. */
export const textsOf = (value: unknown): string[] =>
  itemsOf(value).filter((item) => typeof item === 'string');

/** A stranger's text, made safe to show. */
export function prose(value: unknown): string | undefined {
  return (typeof value === 'string' && printable(value.trim())) || undefined;
}

/** The first line of a stranger's text, made safe to show. */
export function headline(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  return printableLine(value.trimStart().split('\n', 1)[0]?.trim() ?? '') || undefined;
}
