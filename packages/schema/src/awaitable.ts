import type { Awaitable } from '@polyverb/contracts';
import { isThenable } from '@polyverb/contracts';

/** Goes on with a value: at once, unless it is a promise. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `Promise.all`, without the promise when every value is already there. */
export function all<T>(values: readonly Awaitable<T>[]): Awaitable<readonly T[]> {
  return values.some((value) => isThenable(value)) ? Promise.all(values) : (values as readonly T[]);
}
