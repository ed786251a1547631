import { didYouMean, PolyverbError, quote } from '@polyverb/contracts';

/** A setting of the program's author, checked, since not every author has a type checker. */
export function oneOf<Name extends string>(
  what: string,
  value: unknown,
  names: readonly Name[],
): Name {
  if (names.includes(value as Name)) return value as Name;
  throw new PolyverbError(`the ${what} must be one of ${names.join(', ')} (got ${quote(value)})`, {
    code: 'definition',
    suggestions: didYouMean(String(value), names),
  });
}
