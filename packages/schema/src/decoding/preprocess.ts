import type { Problem } from '@polyverb/contracts';
import type { Detail } from '../model/shape.ts';
import type { Place } from './reading.ts';

/**
 * Reads a value that a function of the author's sees first. The function may be written for text, so
 * it gets the value as it came, unless the inner schema would then refuse its type.
 */
export function readPreprocessed(
  { probe, inner }: NonNullable<Detail['preprocess']>,
  value: unknown,
  place: Place,
): unknown {
  const isWords =
    place.text && Array.isArray(value) && value.every((one) => typeof one === 'string');
  // The parser makes a list of even one word.
  const raw = isWords && value.length === 1 ? value[0] : value;
  const problems: Problem[] = [];
  const typed = place.read(inner, value, { ...place, problems });
  const readable = problems.length === 0;
  if (!isWords && (!readable || typed === raw)) return raw;
  const verdict = probe(raw);
  if (verdict === 'takes') return raw;
  if (readable && probe(typed) !== 'throws') return typed;
  if (verdict === 'throws') return isWords ? value.join(',') : raw;
  // The function leaves the words as they are, so what is wrong with them is what the user must hear.
  place.problems.push(...problems);
  return raw;
}
