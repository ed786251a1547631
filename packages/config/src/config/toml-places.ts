import { parse } from 'smol-toml';

/** Where a key or an item starts, and the same for all that it holds. */
export interface Place {
  readonly offset: number;
  /** The spelling of a value without quotes. */
  written?: string;
  inner?: Map<string, Place>;
  /** Of an array of tables: the latest, to which further headers refer. */
  latest?: Place;
}

const GAP = /\s+|#[^\n]*/y;
const BARE_KEY = /[^\s.=\]]+/y;
const BARE_VALUE = /.[^,\]}#\n]*/sy;

/** The places in a TOML text that is known to be valid. The parser itself keeps none. */
export function placesIn(text: string): Place {
  let at = 0;

  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const [match = ''] = pattern.exec(text) ?? [];
    at += match.length;
    return match;
  };
  const skipGaps = (): void => {
    while (take(GAP));
  };
  const eat = (mark: string): boolean => {
    skipGaps();
    const found = text.startsWith(mark, at);
    if (found) at += mark.length;
    return found;
  };
  const before = (end: string): boolean => !eat(end) && at < text.length;
  const enter = (parent: Place, name: string, offset: number): Place => {
    parent.inner ??= new Map();
    const place = parent.inner.get(name) ?? { offset };
    parent.inner.set(name, place);
    return place;
  };
  const append = (list: Place): Place => enter(list, String(list.inner?.size ?? 0), at);

  const quoted = (): string | undefined => {
    const start = at;
    const quote = ['"""', "'''", '"', "'"].find((mark) => text.startsWith(mark, at));
    if (!quote) return undefined;
    at += quote.length;
    while (at < text.length && !text.startsWith(quote, at)) {
      at += text[at] === '\\' && quote[0] === '"' ? 2 : 1;
    }
    at += quote.length;
    // A text of several lines may end in quotes of its own.
    while (text[at] === quote[0]) at++;
    return text.slice(start, at);
  };
  const key = (table: Place): Place => {
    let place = table;
    do {
      skipGaps();
      const offset = at;
      const literal = quoted();
      const name = literal ? String(parse(`key = ${literal}`).key) : take(BARE_KEY);
      place = enter(place.latest ?? place, name, offset);
    } while (eat('.'));
    return place;
  };
  const pair = (table: Place): void => {
    const place = key(table);
    eat('=');
    value(place);
  };
  const value = (place: Place): void => {
    if (eat('[')) for (; before(']'); eat(',')) value(append(place));
    else if (eat('{')) for (; before('}'); eat(',')) pair(place);
    else if (!quoted()) place.written = take(BARE_VALUE).trim();
  };

  const root: Place = { offset: 0 };
  let table = root;
  for (skipGaps(); at < text.length; skipGaps()) {
    if (eat('[[')) {
      const list = key(root);
      table = append(list);
      list.latest = table;
      eat(']]');
    } else if (eat('[')) {
      table = key(root);
      eat(']');
    } else {
      pair(table);
    }
  }
  return root;
}
