import type { Checked, Encoding, Problem, Shape } from '@polyverb/contracts';
import { detailOf } from '../model/shape.ts';
import { readArray, readObject, readRecord } from './containers.ts';
import { readPreprocessed } from './preprocess.ts';
import { complain, looksLikeJson, type Place, parseJson } from './reading.ts';
import { fromJson, fromText, refusal } from './scalars.ts';
import { readStream } from './stream.ts';
import { readUnion } from './union.ts';

const MAX_DEPTH = 100;

/** Reads a value by its shape. It changes and consumes nothing, so it can be called again. */
export function decode(
  shape: Shape,
  value: unknown,
  encoding: Exclude<Encoding, 'typed'>,
): Checked {
  const problems: Problem[] = [];
  const decoded = read(shape, value, { text: encoding === 'text', path: [], problems, read });
  return problems.length > 0 ? { problems } : { value: decoded };
}

function canBeText({ type, choices, members }: Shape): boolean {
  if (type === 'string' || type === 'unknown') return true;
  return choices?.includes('null') ?? members?.some(canBeText) ?? false;
}

function read(given: Shape, value: unknown, place: Place): unknown {
  if (value === undefined || value === null) return value;
  const preprocess = detailOf(given)?.preprocess;
  if (preprocess) return readPreprocessed(preprocess, value, place);
  if (value === 'null' && place.text && given.nullable && !canBeText(given)) return null;
  if (place.path.length > MAX_DEPTH) {
    return complain(
      { ...place, path: [] },
      { message: `must be at most ${MAX_DEPTH} levels deep` },
    );
  }
  const shape = detailOf(given)?.expand?.() ?? given;
  switch (shape.type) {
    case 'union':
      return readUnion(shape, value, place);
    case 'stream':
      return readStream(shape, value, place);
    case 'array':
    case 'object':
    case 'record':
      return readContainer(shape, value, place);
    default:
      return readScalar(shape, value, place);
  }
}

function readContainer(shape: Shape, value: unknown, place: Place): unknown {
  if (typeof value === 'string' && looksLikeJson(value)) {
    const parsed = parseJson(value, place);
    // One object, where a list of them is wanted, is as one word where a list of words is.
    const lone =
      place.text && shape.type === 'array' && parsed !== undefined && !Array.isArray(parsed);
    return read(shape, lone ? [parsed] : parsed, { ...place, text: false });
  }
  if (shape.type === 'array') return readArray(shape, value, place);
  return shape.type === 'record'
    ? readRecord(shape, value, place)
    : readObject(shape, value, place);
}

function readScalar(shape: Shape, value: unknown, place: Place): unknown {
  const decoded =
    place.text && typeof value === 'string' ? fromText(shape, value) : fromJson(shape, value);
  if (decoded !== undefined) return decoded;
  return detailOf(shape)?.judges ? value : complain(place, refusal(shape, value));
}
