import type { SchemaAdapter } from '@polyverb/contracts';
import type { Slot } from './spellings.ts';

/** What the parser would hand on for a slot: a flag, one text, or a text per occurrence. */
export type Written = boolean | string | string[];

/** The plainest way to write a value that reads back as the same value, if there is one. */
export function write(slot: Slot, value: unknown, schemas: SchemaAdapter): Written | undefined {
  return candidates(slot, value).find((written) => {
    const read = schemas.decode(slot.field, written, 'text');
    return !read.problems && same(read.value, value);
  });
}

function candidates({ bare, holds }: Slot, value: unknown): Written[] {
  if (bare && typeof value === 'boolean') return [value];
  const text = textOf(value);
  const single = text === undefined ? [] : [text];
  if (holds === 'one') return single;
  const items = Array.isArray(value) ? Array.from(value, textOf) : entriesOf(value);
  const lists = items?.every((item) => item !== undefined) ? [items] : [];
  if (holds === 'either') return [...lists, ...single];
  return [...lists, ...(Array.isArray(value) || text === undefined ? [] : [[text]])];
}

function entriesOf(value: unknown): (string | undefined)[] | undefined {
  const entries = isPlain(value) ? definedEntries(value) : [];
  if (entries.length === 0) return undefined;
  return entries.map(([key, inner]) => {
    const text = textOf(inner);
    return text === undefined ? undefined : `${key}=${text}`;
  });
}

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
  try {
    return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}` : inner));
  } catch {
    // It contains itself.
    return undefined;
  }
}

/** Whether a value is an object of keys and values, and not an instance of some class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** An object's entries. One that is `undefined` counts as absent. */
export function definedEntries(value: Readonly<Record<string, unknown>>): [string, unknown][] {
  return Object.entries(value).filter(([, inner]) => inner !== undefined);
}

function same(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, place) => same(item, b[place]));
  }
  if (!isPlain(a) || !isPlain(b)) return a === b;
  const entries = definedEntries(a);
  return (
    entries.length === definedEntries(b).length &&
    entries.every(([key, inner]) => Object.hasOwn(b, key) && same(inner, b[key]))
  );
}
