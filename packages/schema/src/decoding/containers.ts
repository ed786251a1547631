import { type Field, type FieldMeta, kebabCase, optionName, type Shape } from '@polyverb/contracts';
import { detailOf, UNKNOWN_SHAPE } from '../model/shape.ts';
import { unknownKey } from '../problems/wording.ts';
import {
  complain,
  isPlainObject,
  looksLikeJson,
  type Place,
  splitCommas,
  within,
} from './reading.ts';

function itemsIn(text: string, { splitOn }: Shape & FieldMeta): string[] {
  return splitOn ? text.split(splitOn) : splitCommas(text);
}

/** Reads a list, or in text a comma-separated one. */
export function readArray(shape: Shape, value: unknown, place: Place): unknown {
  const list = place.text && typeof value === 'string' ? itemsIn(value, shape) : value;
  if (!Array.isArray(list)) return value;
  const { prefix, set } = detailOf(shape) ?? {};
  const items = list.map((item, index) =>
    place.read(prefix?.[index] ?? shape.item ?? UNKNOWN_SHAPE, item, within(place, index)),
  );
  return set ? new Set(items) : items;
}

/** Reads an object of any keys, or in text a list of `key=value` entries and JSON objects. */
export function readRecord(shape: Shape, value: unknown, place: Place): unknown {
  const keys = detailOf(shape)?.keys;
  const entry = (key: string, one: unknown): [string, unknown] => {
    const inner = within(place, key);
    if (keys && !keys.includes(key)) return [key, complain(inner, unknownKey(key, keys))];
    return [key, place.read(shape.item ?? UNKNOWN_SHAPE, one, inner)];
  };
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, one]) => entry(key, one)));
  const list = typeof value === 'string' ? itemsIn(value, shape) : value;
  if (!place.text || !Array.isArray(list)) return value;
  const entries = list.flatMap((word: unknown): [string, unknown][] => {
    if (typeof word === 'string' && !looksLikeJson(word)) {
      const equals = word.indexOf('=');
      if (equals > 0) return [entry(word.slice(0, equals), word.slice(equals + 1))];
    } else if (!Array.isArray(word)) {
      const part = place.read(shape, word, place);
      if (part === undefined || isPlainObject(part)) return Object.entries(part ?? {});
    }
    complain(place, { message: 'must be key=value, or a JSON object' });
    return [];
  });
  const isList = shape.item?.type === 'array' && !detailOf(shape.item)?.prefix;
  return Object.fromEntries(isList ? addedUp(entries) : entries);
}

/** The entries of a record of lists, with the items of a repeated key in one list. */
function addedUp(entries: readonly [string, unknown][]): Map<string, unknown> {
  const lists = new Map<string, unknown>();
  for (const [key, more] of entries) {
    const list = lists.get(key);
    if (Array.isArray(list) && Array.isArray(more)) for (const item of more) list.push(item);
    else if (list instanceof Set && more instanceof Set) for (const item of more) list.add(item);
    else lists.set(key, Array.isArray(more) ? [...more] : more);
  }
  return lists;
}

/** The field that a key names: as declared, or in text also in kebab-case or snake_case. */
export function fieldFor(fields: readonly Field[], key: string, text: boolean): Field | undefined {
  const exact = fields.find(({ name }) => name === key);
  if (exact || !text) return exact;
  const spelled = kebabCase(key);
  return fields.find(({ name }) => kebabCase(name) === spelled || optionName(name) === spelled);
}

/** Reads an object of declared keys. */
export function readObject(shape: Shape, value: unknown, place: Place): unknown {
  const { fields } = shape;
  if (typeof value === 'string' && place.text)
    return complain(place, { message: 'must be a JSON object' });
  if (!fields || !isPlainObject(value)) return value;
  const rest = detailOf(shape)?.rest;
  const entries = new Map<string, unknown>();
  for (const [key, one] of Object.entries(value)) {
    const field = fieldFor(fields, key, place.text);
    const known = field ?? rest;
    const name = field?.name ?? key;
    if (one === undefined || (one === null && field && isAbsentAsNull(field))) continue;
    if (known) {
      entries.set(name, place.read(known, one, within(place, name)));
    } else {
      const names = fields.flatMap((each) => (each.hidden ? [] : [each.name]));
      complain(within(place, key), unknownKey(key, names));
    }
  }
  for (const { name, type, required } of place.text ? fields : []) {
    if (required && type === 'boolean' && !entries.has(name)) entries.set(name, false);
  }
  const object = Object.fromEntries(entries);
  // Or a schema would take the inherited `constructor` for a field that was left out.
  const inherits = fields.some(({ name }) => name in object && !entries.has(name));
  return inherits ? Object.assign(Object.create(null), object) : object;
}

function isAbsentAsNull({ required, nullable, type }: Field): boolean {
  return !required && !nullable && type !== 'unknown';
}
