import type { Positional } from '@polyverb/contracts';

/**
 * How many of `total` words each positional gets. They fill in order; a variadic one gets what the
 * others leave, and if it is required, it comes before optional ones that follow it.
 */
export function shares(positionals: readonly Positional[], total: number): number[] {
  const middle = positionals.findIndex(({ variadic }) => variadic);
  if (middle < 0) return positionals.map((_, place) => Number(place < total));
  const counts = positionals.map(() => 0);
  let left = total;
  const serve = (wanted: (positional: Positional, place: number) => boolean): void => {
    for (const [place, positional] of positionals.entries()) {
      if (left === 0 || counts[place] || !wanted(positional, place)) continue;
      counts[place] = 1;
      left--;
    }
  };
  serve(({ field }, place) => place < middle || (place > middle && field.required));
  serve(({ field }) => field.required);
  serve((_, place) => place !== middle);
  counts[middle] = (counts[middle] ?? 0) + left;
  return counts;
}
