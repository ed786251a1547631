import { fileError, positionAt } from '@polyverb/lib-files';

/** One `NAME=value` of a `.env` file. */
export interface Assignment {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** Texts, and the `${NAME}` references between them. */
  readonly parts: readonly (string | { readonly reference: string })[];
  /** What to say, or to throw, if the value is used. */
  readonly warning?: string;
  readonly mistake?: () => Error;
}

type Value = Pick<Assignment, 'parts' | 'warning' | 'mistake'>;

const SKIPPED = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\p{L}\p{N}_.-]+)/uy;
const EQUALS = /[^\S\n]*=/y;
const OPENING_QUOTE = /[^\S\n]*(["'`])/y;
const REST_OF_LINE = /[^\n]*/y;
const SPECIAL_WHEN_BARE = /(\\\$|\$\{[A-Za-z_]\w*\})/;
const SPECIAL_WHEN_QUOTED = /(\\[nrt"\\$]|\$\{[A-Za-z_]\w*\})/;
/** `C:\a`, `.\a`, `%TEMP%\a` or `\\host\a`, or a backslash before a letter that is no escape. */
const WINDOWS_PATH = /(^|[;=])([A-Za-z]:\\|\.\.?\\|%\w+%\\|\\\\\w)|\w\\[A-Za-mo-qsu-z]/;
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

  const value = (name: string): Value => {
    const quote = take(OPENING_QUOTE)?.[1];
    if (!quote) {
      const [bare = ''] = (take(REST_OF_LINE)?.[0] ?? '').split(/\s#/, 1);
      return { parts: partsOf(bare.trim(), SPECIAL_WHEN_BARE) };
    }
    const start = offset;
    const end = closingQuote(text, start, quote);
    SKIPPED.lastIndex = end + 1;
    if (end < 0 || !SKIPPED.test(text)) return looselyQuoted(quote, end);
    const place = `${file}:${line}`;
    advance(SKIPPED.lastIndex);
    const inner = text.slice(start, end);
    if (quote !== '"') return { parts: [inner] };
    const warning = spoilsPath(inner)
      ? `${place}: ${name} looks like a Windows path, but in double quotes \\n, \\r and \\t are a line break, a return and a tab. Put it in single quotes.`
      : undefined;
    return { parts: partsOf(inner, SPECIAL_WHEN_QUOTED), warning };
  };

  /** A value whose own quotes are not escaped, such as `"{"a":1}"`, runs to the line's last quote. */
  const looselyQuoted = (quote: string, firstClosing: number): Value => {
    const start = offset;
    const rest = take(REST_OF_LINE)?.[0] ?? '';
    const [, inner] = new RegExp(`^(.*)${quote}(?:\\s+#.*|\\s*)$`, 's').exec(rest) ?? [];
    if (inner !== undefined) {
      return { parts: quote === '"' ? partsOf(inner, SPECIAL_WHEN_BARE) : [inner] };
    }
    const unclosed = (): Error =>
      mistake(
        start - 1,
        'the quote that opens here does not close at the end of a line',
        'Close the quote, and write a " inside double quotes as \\".',
      );
    // Where a quote stays open, nobody can tell which of the next lines are its own.
    if (firstClosing < 0 || firstClosing > offset) throw unclosed();
    return { parts: [], mistake: unclosed };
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
    assignments.push({ name, file, line, ...value(name) });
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

function spoilsPath(quoted: string): boolean {
  return WINDOWS_PATH.test(quoted) && (quoted.match(/\\./g) ?? []).some((one) => one in ESCAPES);
}

function partsOf(text: string, special: RegExp): Assignment['parts'] {
  return text.split(special).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece[0] === '$'
      ? { reference: piece.slice(2, -1) }
      : (ESCAPES[piece] ?? piece.slice(1));
  });
}
