/** The candidate that a word most likely is a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(Math.max(1, Math.floor((typed.length + 1) / 3)), 3) + 1;
  let longer: string | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    if (typed.length > 2 && known.startsWith(typed)) longer ??= candidate;
    if (Math.abs(known.length - typed.length) >= least) continue;
    const edits = distance(typed, known);
    if (edits < least && edits < Math.max(typed.length, known.length)) {
      best = candidate;
      least = edits;
    }
  }
  return best ?? longer;
}

/** The `suggestions` of an error about an unknown word: none, or `Did you mean "x"?`. */
export function didYouMean(word: string, candidates: Iterable<string>): string[] {
  const match = nearest(word, candidates);
  return match === undefined ? [] : [`Did you mean "${match}"?`];
}

/** Edits from one word to another, where swapping two neighbours counts as one. */
function distance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  const at = (row: number[], index: number): number => row[index] ?? Number.POSITIVE_INFINITY;
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const swapped = from[i] === to[j - 1] && from[i - 1] === to[j];
      const changed = at(previous, j) + (from[i] === to[j] ? 0 : 1);
      const fewest = Math.min(changed, at(previous, j + 1) + 1, at(row, j) + 1);
      row.push(swapped ? Math.min(fewest, at(older, j - 1) + 1) : fewest);
    }
    [older, previous] = [previous, row];
  }
  return at(previous, to.length);
}
