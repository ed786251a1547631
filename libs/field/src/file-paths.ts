import { kebabCase, type Shape } from '@polyverb/contracts';

type PathShape = Shape & { readonly filePath?: boolean };
type Keys = readonly (string | number)[];

/** Whether a shape is a `filePath` field, or has one somewhere inside. */
export function holdsPath({ filePath, item, fields, members }: PathShape): boolean {
  return filePath || (item ? [item] : (fields ?? members ?? [])).some(holdsPath);
}

/** A value with each text of its `filePath` fields replaced. `keys` lead to that text. */
export function mapPaths(
  shape: PathShape,
  value: unknown,
  replace: (path: string, keys: Keys) => string,
  keys: Keys = [],
): unknown {
  if (!holdsPath(shape)) return value;
  const { filePath, members = [shape] } = shape;
  if (typeof value === 'string') {
    const isChoice = members.some(({ choices }) => choices?.includes(value));
    return filePath && !isChoice ? replace(value, keys) : value;
  }
  const inner = (one: unknown, key: string | number): unknown => {
    const named = ({ name }: { name: string }): boolean => kebabCase(name) === kebabCase(`${key}`);
    const [part] = members.flatMap(({ fields, item }) => fields?.find(named) ?? item ?? []);
    const passedOn = part && filePath ? { ...part, filePath } : part;
    return passedOn ? mapPaths(passedOn, one, replace, [...keys, key]) : one;
  };
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  if (Symbol.asyncIterator in Object(value)) return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, one]) => [key, inner(one, key)]),
  );
}
