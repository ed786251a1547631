import { fileError, positionAt } from '@polyverb/lib-files';

/** One `NAME=value` of a `.env` file. */
export interface Assignment {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** Texts, and the `${NAME}` references between them. */
  readonly parts: readonly (string | { readonly reference: string })[];
}

const SKIPPED = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\p{L}\p{N}_.-]+)/uy;
const EQUALS = /[^\S\n]*=/y;
const OPENING_QUOTE = /[^\S\n]*(["'`])/y;
const REST_OF_LINE = /[^\n]*/y;
const SPECIAL_WHEN_BARE = /(\\\$|\$\{[A-Za-z_]\w*\})/;
const SPECIAL_WHEN_QUOTED = /(\\[nrt"\\$]|\$\{[A-Za-z_]\w*\})/;
const ESCAPES: Record<string, string> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/** Parses a `.env` file whose lines end in `\n`. */
export function parseDotenv(text: string, file: string): Assignment[] {
  const assignments: Assignment[] = [];
  let offset = 0;
  let line = 1;

  const advance = (end: number): void => {
    for (; offset < end; offset++) if (text[offset] === '\n') line++;
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) advance(pattern.lastIndex);
    return match;
  };
  const mistake = (at: number, message: string, cure: string): Error =>
    fileError(file, positionAt(text, at), message, { suggestions: [cure] });

  const value = (): Assignment['parts'] => {
    const quote = take(OPENING_QUOTE)?.[1];
    if (!quote) {
      const [bare = ''] = (take(REST_OF_LINE)?.[0] ?? '').split(/\s#/, 1);
      return partsOf(bare.trim(), SPECIAL_WHEN_BARE);
    }
    const start = offset;
    const end = closingQuote(text, start, quote);
    if (end >= 0) advance(end + 1);
    if (end < 0 || !take(SKIPPED)) {
      const cure = 'Close the quote, and write a " inside double quotes as \\".';
      throw mistake(
        start - 1,
        'the quote that opens here does not close at the end of a line',
        cure,
      );
    }
    const inner = text.slice(start, end);
    return quote === '"' ? partsOf(inner, SPECIAL_WHEN_QUOTED) : [inner];
  };

  while (offset < text.length) {
    if (take(SKIPPED)) continue;
    const name = take(NAME)?.[1];
    // A name alone passes a variable on in Docker and the shell, and sets nothing.
    if (name && take(SKIPPED)) continue;
    if (!name || !take(EQUALS)) {
      const cure = 'Start a comment with #, and put a value of several lines in quotes.';
      throw mistake(offset, 'expected NAME=value', cure);
    }
    assignments.push({ name, file, line, parts: value() });
  }
  return assignments;
}

function closingQuote(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === '\\' && quote === '"') at++;
  }
  return -1;
}

function partsOf(text: string, special: RegExp): Assignment['parts'] {
  return text.split(special).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece[0] === '$'
      ? { reference: piece.slice(2, -1) }
      : (ESCAPES[piece] ?? piece.slice(1));
  });
}
