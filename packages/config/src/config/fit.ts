import { type FieldMeta, kebabCase, type Shape } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { isTable } from '../plain-data.ts';
import type { Layer } from './layers.ts';

/**
 * A file's value in the `text` encoding, for a field of this shape. A scalar that the field does
 * not take as the file typed it goes back to the text it was written as, for the field to read.
 */
export function fit(
  shape: Shape & FieldMeta,
  value: unknown,
  path: DataPath,
  layer: Layer,
): unknown {
  const shapes = alternatives(shape);
  if (value === null || value === undefined || shapes.some(is('unknown'))) return value;

  if (Array.isArray(value)) {
    const item = unionOf(shapes.filter(is('array', 'stream')).map((list) => list.item));
    return item ? value.map((one, index) => fit(item, one, [...path, index], layer)) : value;
  }
  if (shape.splitOn && typeof value === 'string' && shapes.some(is('array', 'record'))) {
    return value.split(shape.splitOn);
  }
  // One value is a list of one. Left as it is, a text would be split at its commas.
  if (shapes.every(is('array')) && (isTable(value) || typeof value !== 'object')) {
    const item = unionOf(shapes.map((list) => list.item));
    return [item ? fit(item, value, path, layer) : value];
  }
  if (isTable(value)) {
    const entries = Object.entries(value).map(([key, one]) => {
      const inner = unionOf(shapes.map((table) => shapeOfKey(table, key)));
      return [key, inner ? fit(inner, one, [...path, key], layer) : one];
    });
    return Object.fromEntries(entries);
  }
  if (typeof value === 'string') return shapes.every(is('record')) ? [value] : value;
  if (typeof value === 'object' || typeof value === 'function') return value;

  const written = layer.written(path) ?? String(value);
  if (shapes.some(({ choices }) => choices?.includes(written))) return written;
  if (shapes.some((one) => takes(one, value))) return value;
  // `0xff` and `1_000` are exact as the file typed them, and a bigint field reads neither.
  const exact = typeof value === 'bigint' || Number.isSafeInteger(value);
  return exact && shapes.some(is('bigint')) && !shapes.some(is('string')) ? String(value) : written;
}

function is(...types: Shape['type'][]): (shape: Shape) => boolean {
  return ({ type }) => types.includes(type);
}

function alternatives(shape: Shape): readonly Shape[] {
  return shape.members?.length ? shape.members.flatMap(alternatives) : [shape];
}

function unionOf(shapes: readonly (Shape | undefined)[]): Shape | undefined {
  const members = shapes.filter((shape) => shape !== undefined);
  return members.length > 1 ? { type: 'union', members } : members[0];
}

function shapeOfKey({ type, item, fields }: Shape, key: string): Shape | undefined {
  if (type === 'record') return item;
  const exact = fields?.find(({ name }) => name === key);
  return exact ?? fields?.find(({ name }) => kebabCase(name) === kebabCase(key));
}

function takes({ type, choices }: Shape, value: unknown): boolean {
  if (type === 'integer') return Number.isSafeInteger(value);
  return type === typeof value
    ? type !== 'bigint'
    : (choices?.some((one) => one === value) ?? false);
}
