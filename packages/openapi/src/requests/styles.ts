import { stringifyJson, toJson } from '@polyverb/lib-text';
import type { Spelling } from '../catalog.ts';
import { isData } from '../data.ts';
import { isJson } from '../media-types.ts';

/** Makes a text fit for its place. */
export type Encode = (text: string) => string;

/** Encodes all but the characters that mean nothing anywhere in a URL. */
export const percentEncode: Encode = (text) =>
  encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Leaves the reserved characters, but for those that would end or change a value in a query. */
const keepReserved: Encode = (text) =>
  percentEncode(text).replace(/%(2[1489ACF]|3[ABDF]|40|5[BD])/g, decodeURIComponent);

const DELIMITERS: Readonly<Record<string, string>> = {
  spaceDelimited: ' ',
  tabDelimited: '\t',
  pipeDelimited: '|',
};

/** A value as text. No style says how a list or an object inside another is written, so it is JSON. */
export function textOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? stringifyJson(value) : String(value ?? '');
}

/** A value as JSON data, or as one text where a media type says how to write it. */
function dataOf(value: unknown, { mediaType }: Spelling): unknown {
  return mediaType && isJson(mediaType) ? stringifyJson(value) : toJson(value);
}

/** The items of a list, or the keys and values of an object in turn. */
function flattened(data: unknown): unknown[] {
  return isData(data) ? Object.entries(data).flat() : [data].flat();
}

function joined(data: unknown, style: string, encode: Encode): string {
  const delimiter = DELIMITERS[style];
  return flattened(data)
    .map((one) => encode(textOf(one)))
    .join(delimiter ? encode(delimiter) : ',');
}

function deepPairs(name: string, data: unknown): [string, unknown][] {
  if (typeof data !== 'object' || data === null) return [[name, data]];
  return Object.entries(data).flatMap(([key, one]) => deepPairs(`${name}[${key}]`, one));
}

/** A value in a query, a cookie or a form, as names and texts. */
export function pairsOf(
  name: string,
  value: unknown,
  spelling: Spelling,
  encodeName: Encode = percentEncode,
): [string, string][] {
  const { style, explode, allowReserved } = spelling;
  const encode = allowReserved && encodeName === percentEncode ? keepReserved : encodeName;
  const data = dataOf(value, spelling);
  if (flattened(data).length === 0) return [];
  if (!explode && style !== 'deepObject') return [[encodeName(name), joined(data, style, encode)]];
  const exploded = isData(data) ? Object.entries(data) : [[name, data] as const];
  const pairs =
    style === 'deepObject'
      ? deepPairs(name, data)
      : exploded.flatMap(([key, one]) => [one].flat().map((item) => [key, item] as const));
  return pairs.map(([key, one]) => [encodeName(key), encode(textOf(one))]);
}

/** A value in a path or a header. */
export function expanded(name: string, value: unknown, spelling: Spelling, encode: Encode): string {
  const { style, explode } = spelling;
  if (style === 'matrix') {
    const pairs = pairsOf(name, value, spelling, encode);
    return pairs.map(([key, text]) => (text ? `;${key}=${text}` : `;${key}`)).join('');
  }
  const data = dataOf(value, spelling);
  const mark = style === 'label' ? '.' : '';
  if (!explode) return mark + joined(data, style, encode);
  const parts = isData(data)
    ? Object.entries(data).map(([key, one]) => `${encode(key)}=${encode(textOf(one))}`)
    : flattened(data).map((one) => encode(textOf(one)));
  return mark + parts.join(mark || ',');
}

/** Encoded pairs as a query, or as the body of a form. */
export function queryOf(pairs: readonly (readonly [string, string])[]): string {
  return pairs.map(([name, text]) => `${name}=${text}`).join('&');
}
