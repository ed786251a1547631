import type { Positional } from '@polyverb/core';

/**
 * How many of `total` words each positional gets. They fill in order; a variadic one gets what the
 * others leave, and if it is required, it comes before optional ones that follow it.
 */
export function shares(positionals: readonly Positional[], total: number): number[] {
  const counts = positionals.map(() => 0);
  const middle = positionals.findIndex(({ variadic }) => variadic);
  let left = total;
  const serve = (wanted: (positional: Positional, place: number) => boolean): void => {
    for (const [place, positional] of positionals.entries()) {
      if (left === 0 || counts[place] || !wanted(positional, place)) continue;
      counts[place] = 1;
      left--;
    }
  };
  if (middle >= 0) {
    serve(({ field }, place) => place < middle || (place > middle && field.required));
    serve(({ field }) => field.required);
  }
  serve((_, place) => place !== middle);
  if (middle >= 0) counts[middle] = (counts[middle] ?? 0) + left;
  return counts;
}
