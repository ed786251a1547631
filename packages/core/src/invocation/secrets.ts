import type { Shape } from '@polyverb/contracts';

/** Deeper values are refused when they are read. */
const MAX_DEPTH = 101;

type Path = readonly (string | number)[];

/** The secrets in a value, each with its path. */
export function secretsIn(
  shape: Shape & { secret?: boolean },
  value: unknown,
  path: Path,
  whole: Shape = shape,
): { path: Path; value: unknown }[] {
  if (value === undefined) return [];
  if (shape.secret) return [{ path, value }];
  if (shape.members) return shape.members.flatMap((one) => secretsIn(one, value, path, whole));
  if (typeof value !== 'object' || value === null || path.length > MAX_DEPTH) return [];
  const parts = value instanceof Set || value instanceof Map ? [...value.values()] : value;
  return Object.entries(parts).flatMap(([key, inner]) => {
    // Where a shape that contains itself was cut short, a secret is known by its name.
    const part = shape.cut
      ? { ...shape, secret: namesSecret(whole, key) }
      : (shape.item ?? shape.fields?.find(({ name }) => name === key));
    return part ? secretsIn(part, inner, [...path, key], whole) : [];
  });
}

function namesSecret(shape: Shape & { name?: string; secret?: boolean }, key: string): boolean {
  if (shape.secret) return shape.name === key;
  const parts = shape.item ? [shape.item] : (shape.fields ?? shape.members ?? []);
  return parts.some((part) => namesSecret(part, key));
}
