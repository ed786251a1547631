/** How deep Node looks into an error that nobody catches. */
const PRINTED_DEPTH = 5;

/** Runs no getter, which might throw. */
function ownValue(owner: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return [Array.prototype, Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/**
 * Masks what Node prints of an error beside its message, such as the `input` of a bad URL. A list or
 * plain object that holds a secret is replaced by a copy, since its owner may still need it.
 */
export function maskMembers(error: Error, keys: string[], mask: (text: string) => string): void {
  // For each depth, so that objects which name each other are not walked over and over.
  const done = Array.from({ length: PRINTED_DEPTH }, () => new Map<object, unknown>());

  const changesTo = (owner: object, names: string[], depth: number): [string, unknown][] =>
    names.flatMap((name) => {
      const value = ownValue(owner, name);
      const shown = masked(value, depth);
      return Object.is(shown, value) ? [] : [[name, shown]];
    });

  function masked(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return mask(value);
    const known = done[depth];
    if (!known || !isPlain(value)) return value;
    if (!known.has(value)) {
      const changes = changesTo(value, Object.keys(value), depth + 1);
      const copy = Array.isArray(value) ? [] : {};
      known.set(
        value,
        changes.length > 0 ? Object.assign(copy, value, Object.fromEntries(changes)) : value,
      );
    }
    return known.get(value);
  }

  for (const [key, value] of changesTo(error, keys, 0)) Reflect.set(error, key, value);
}
