import type { Choice, FieldMeta, Problem, Shape, ValueType } from '@polyverb/contracts';
import { detailOf } from '../model/shape.ts';
import { noneOf } from '../problems/wording.ts';
import { fieldFor } from './containers.ts';
import { complain, isPlainObject, looksLikeJson, type Place, parseJson } from './reading.ts';
import { fromJson, fromText } from './scalars.ts';

/** The narrowest first, so that `1` is a number before it is true. */
const SCALARS: readonly ValueType[] = ['enum', 'integer', 'number', 'bigint', 'boolean', 'date'];

const holdsText = ({ item }: Shape): boolean => item?.type === 'string';

/** Reads a value by the member of a union that it fits. */
export function readUnion(shape: Shape & FieldMeta, value: unknown, place: Place): unknown {
  const members = (shape.members ?? []).map((member) => detailOf(member)?.expand?.() ?? member);
  const ofType = (...types: ValueType[]): Shape[] =>
    members.filter(({ type }) => types.includes(type));
  if (Array.isArray(value)) {
    const lists = ofType('array');
    return firstThatReads(lists.length > 0 ? lists : ofType('record'), value, place);
  }
  if (isPlainObject(value)) return readTagged(ofType('object', 'record'), value, place);
  const takesText = ofType('string', 'unknown').length > 0;
  if (typeof value !== 'string') {
    const big = ofType('number', 'integer').length === 0 ? ofType('bigint', 'enum') : [];
    return big.map((member) => fromJson(member, value)).find((one) => one !== undefined) ?? value;
  }
  if (takesText && !place.text) return value;

  // The word after `--watch [path]` is a path, even if it is `no` or `0`.
  const textFirst = shape.optionalValue && (takesText || ofType('array').some(holdsText));
  for (const member of SCALARS.flatMap((type) => ofType(type))) {
    const read: unknown = place.text ? fromText(member, value) : fromJson(member, value);
    if (read === undefined || (read === value && member.type !== 'enum')) continue;
    if (textFirst && typeof read === 'boolean') continue;
    // Where text is welcome, `007` and `1.10` lose nothing by staying text.
    const numeric = typeof read === 'number' || typeof read === 'bigint';
    if (!takesText || !numeric || String(read) === value) return read;
  }
  if (looksLikeJson(value) && ofType('array', 'object', 'record').length > 0) {
    const parsed = parseJson(value, takesText ? { ...place, problems: [] } : place);
    const fits =
      ofType(...(Array.isArray(parsed) ? (['array'] as const) : (['object', 'record'] as const)))
        .length > 0;
    if (parsed !== undefined && (fits || !takesText))
      return readUnion(shape, parsed, { ...place, text: false });
    return value;
  }
  if (takesText || ofType('file').length > 0) return value;
  const lists = place.text ? ofType('array', 'record') : [];
  if (lists.length > 0) return firstThatReads(lists, value, place);
  return detailOf(shape)?.judges ? value : complain(place, noneOf(members, value));
}

/** Reads an object by the members whose literal fields agree with it. */
function readTagged(
  members: readonly Shape[],
  value: Record<string, unknown>,
  place: Place,
): unknown {
  const clashes = members.map((member) => clashOf(member, value, place.text));
  const agreeing = members.filter((_, index) => !clashes[index]);
  const [first] = clashes;
  if (agreeing.length > 0 || !first) return firstThatReads(agreeing, value, place);
  const sameKey = clashes.flatMap((clash) => (clash?.key === first.key ? clash.choices : []));
  const complaint = noneOf([{ type: 'enum', choices: sameKey }], value[first.key]);
  return complain({ ...place, path: [...place.path, first.key] }, complaint);
}

function clashOf(
  { fields = [] }: Shape,
  value: Record<string, unknown>,
  text: boolean,
): { key: string; choices: readonly Choice[] } | undefined {
  for (const [key, one] of Object.entries(value)) {
    const field = fieldFor(fields, key, text);
    if (field?.choices?.length !== 1 || one === null || one === undefined) continue;
    const read = text && typeof one === 'string' ? fromText(field, one) : fromJson(field, one);
    if (read === undefined) return { key, choices: field.choices };
  }
  return undefined;
}

/** The value as the first member reads it. If none can, the problems are those of the nearest. */
function firstThatReads(members: readonly Shape[], value: unknown, place: Place): unknown {
  let fewest: Problem[] | undefined;
  for (const member of members) {
    const problems: Problem[] = [];
    const read = place.read(member, value, { ...place, problems });
    if (problems.length === 0) return read;
    if (!fewest || problems.length < fewest.length) fewest = problems;
  }
  for (const problem of fewest ?? []) place.problems.push(problem);
  return value;
}
