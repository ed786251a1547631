import type { Problem } from '@polyverb/contracts';
import type { Detail } from '../model/shape.ts';
import type { Probe } from '../spec.ts';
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
  const raw = isWords ? fromWords(value, probe) : value;
  const problems: Problem[] = [];
  const typed = place.read(inner, value, { ...place, problems });
  const readable = problems.length === 0;
  if (!isWords && (!readable || typed === raw)) return raw;
  const { verdict } = probe(raw);
  if (verdict === 'takes') return raw;
  if (readable && probe(typed).verdict !== 'throws') return typed;
  if (verdict === 'throws') return isWords ? value.join(',') : raw;
  // The function leaves the words as they are, so what is wrong with them is what the user must hear.
  place.problems.push(...problems);
  return raw;
}

/**
 * What a function gets for the words of a list. One that is written for a single text gets them all
 * only in a form that loses no item and joins none, and otherwise the last.
 */
function fromWords(words: readonly string[], probe: Probe): unknown {
  const last = words.at(-1);
  if (words.length === 1) return last;
  if (last === undefined || probe(last).verdict !== 'takes') return words;
  const items = words.flatMap((word) => probe(word).value ?? word);
  const keepsAll = (form: unknown): boolean => Object(probe(form).value).length === items.length;
  return [items, words.join(',')].find(keepsAll) ?? last;
}
