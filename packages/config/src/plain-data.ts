import type { DataPath } from '@polyverb/lib-files';

/** Keys and their values. */
export type Table = Readonly<Record<string, unknown>>;

/** Whether a value is data with keys, as opposed to a list, a date or another instance. */
export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What a path leads to. Nothing inherited counts. */
export function valueAt(root: unknown, path: DataPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

/** Two values as one: tables key by key, and otherwise the nearer. */
export function overlay(near: unknown, far: unknown): unknown {
  if (!isTable(near) || !isTable(far)) return near ?? far ?? near;
  const keys = new Set([...Object.keys(near), ...Object.keys(far)]);
  return Object.fromEntries(
    Array.from(keys, (key) => [key, overlay(valueAt(near, [key]), valueAt(far, [key]))]),
  );
}
