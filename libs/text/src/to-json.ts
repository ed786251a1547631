import { PolyverbError } from '@polyverb/contracts';
import { toBase64 } from './bytes.ts';
import { isBlob, isResponse } from './kinds.ts';

/** What JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Such as `map.values()` or a generator, which JSON would write as `{}`. */
function isIterator(value: object | null): value is Iterable<unknown> {
  return value !== null && 'next' in value && Symbol.iterator in value;
}

function replacer(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === 'object') {
    // A Buffer has been through its own `toJSON` by now.
    const original = this[key];
    if (original instanceof Uint8Array) return toBase64(original);
    // Its bytes cannot be had at once. A surface that sends them reads them first.
    if (isBlob(value)) return { name: (value as File).name, type: value.type, size: value.size };
    if (isIterator(value)) return [...value];
  }
  if (typeof value === 'bigint') return value.toString();
  if (value instanceof Set) return [...value];
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Error) return { name: value.name, message: value.message };
  return value;
}

/**
 * JSON text as every surface writes it: dates as ISO text, bigints as decimal text, bytes as base64,
 * and `undefined` as `null`.
 */
export function stringifyJson(value: unknown, indent?: number): string {
  if (typeof value === 'string' || typeof value === 'number') return JSON.stringify(value);
  return write(value, replacer, indent);
}

function write(value: unknown, replace: typeof replacer, indent?: number): string {
  try {
    return JSON.stringify(value, replace, indent) ?? 'null';
  } catch (cause) {
    const reason = String(Object(cause).message).split('\n')[0];
    throw new PolyverbError(`the result cannot be written as JSON: ${reason}`, {
      code: 'invalid_result',
      cause,
    });
  }
}

/** A value as the data that `stringifyJson` writes. */
export function toJson(value: unknown): Json {
  return JSON.parse(stringifyJson(value));
}

/** As `stringifyJson`, with what `standIn` gives in the place of each file and response. */
export function stringifyFiles(value: unknown, standIn: (file: Blob | Response) => Json): string {
  return write(value, function (key, one) {
    return isBlob(one) || isResponse(one) ? standIn(one) : replacer.call(this, key, one);
  });
}
