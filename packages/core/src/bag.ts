/** An object made with `Object.create(null)` is a slow dictionary. One made from it is not. */
const NOTHING: object = Object.freeze(Object.create(null));

/** An object that inherits nothing, so that `constructor` and `__proto__` are keys like any other. */
export function emptyBag(): Record<string, unknown> {
  return Object.create(NOTHING);
}

/** Whether an object came from `emptyBag`. */
export function isBag(value: unknown): boolean {
  return Object.getPrototypeOf(Object(value)) === NOTHING;
}

/** Sets a key of an ordinary object, be it `__proto__`. */
export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
