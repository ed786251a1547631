/** A search backwards through the history. */
export interface Search {
  readonly query: string;
  /** The last entry that matched. It stays when the query goes on to match none. */
  readonly match: string | undefined;
  /** How many newer matches were passed over. */
  readonly skipped: number;
  readonly failing: boolean;
}

/** Where a query stands in an entry. One without capitals matches either case. */
export function placeOf(query: string, entry: string): number {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return entry.search(new RegExp(literal, query === query.toLowerCase() ? 'i' : ''));
}

/** The search for a query, past so many of its newest matches. */
export function searched(
  entries: readonly string[],
  query: string,
  skip: number,
  earlier?: Search,
): Search {
  const matches = [...new Set(entries.toReversed())].filter((one) => placeOf(query, one) >= 0);
  const skipped = Math.max(0, Math.min(skip, matches.length - 1));
  return { query, skipped, match: matches[skipped] ?? earlier?.match, failing: !matches.length };
}
