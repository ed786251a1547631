import type { Problem, Shape } from '@polyverb/contracts';
import type { Complaint } from '../problems/wording.ts';

/** A place inside the value that is being decoded. */
export interface Place {
  /** Whether strings here may stand for any type, or only for those that JSON lacks. */
  readonly text: boolean;
  readonly path: Problem['path'];
  /** Shared by every place of one value. */
  readonly problems: Problem[];
  /** Decodes what stands at a place further in. */
  readonly read: (shape: Shape, value: unknown, place: Place) => unknown;
}

/** The place of a key or an index. */
export function within(place: Place, key: string | number): Place {
  return { ...place, path: [...place.path, key] };
}

/** Records a problem at a place, whose value then no longer matters. */
export function complain(place: Place, complaint: Complaint): undefined {
  place.problems.push({ path: place.path, ...complaint });
}

/** Whether a value is data with keys, as opposed to a list, a date or another instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a text is meant as a JSON object or array. */
export function looksLikeJson(text: string): boolean {
  return /^\s*[[{]/.test(text);
}

/** Parses JSON text. The parser's own message is not passed on, since it quotes the text. */
export function parseJson(text: string, place: Place): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const suggestions = [
      'Put keys and strings in double quotes, and quote the whole for the shell.',
    ];
    return complain(place, { message: 'must be valid JSON', ...(place.text && { suggestions }) });
  }
}

/** The items of a comma-separated text. */
export function splitCommas(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
