/** Whose rules of quoting a line follows. `repl` is a POSIX shell's, with nothing special. */
export type Dialect = 'repl' | 'bash' | 'zsh' | 'fish' | 'powershell';

/** A word of a line that is still being typed. */
export interface Word {
  /** Without its quotes and escapes. Nothing is expanded. */
  text: string;
  readonly start: number;
  end: number;
  /** The quote that the line ends inside. */
  quote?: string;
  /** Whether it names the file of a `<` or `>`. */
  readonly redirected: boolean;
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', e: '\x1b' };

/** What the text after an escape character stands for, and how long that text is. */
function escaped(
  rest: string,
  quote: string | undefined,
  dialect: Dialect,
): [string, number] | undefined {
  const next = rest.charAt(0);
  if (quote === "$'" || (dialect === 'fish' && !quote)) {
    const [code] = /^x[\da-f]{2}/i.exec(rest) ?? [];
    if (code) return [String.fromCharCode(Number(`0${code}`)), code.length];
    return [CONTROLS[next] ?? next, 1];
  }
  if (quote === "'") return dialect === 'fish' && /['\\]/.test(next) ? [next, 1] : undefined;
  if (next === '\n') return ['', 1];
  return !quote || dialect === 'powershell' || '"\\$`'.includes(next) ? [next, 1] : undefined;
}

/**
 * Splits a line that may stop anywhere, even inside a quote. The last word is the one at its end,
 * which is empty after a blank.
 */
export function wordsOf(line: string, dialect: Dialect): Word[] {
  const words: Word[] = [];
  const escapeMark = dialect === 'powershell' ? '`' : '\\';
  const dollarQuotes = dialect === 'bash' || dialect === 'zsh';
  const begin = (start: number, redirected: boolean): Word => ({
    text: '',
    start,
    end: start,
    redirected,
  });
  let word = begin(0, false);
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    const { quote } = word;
    const redirects = dialect !== 'repl' && '<>'.includes(char);
    if (!quote && (redirects || ' \t\r\n'.includes(char))) {
      const empty = word.start === at;
      if (!empty && !(redirects && /^[\d&]$/.test(word.text))) words.push(word);
      word = begin(at + 1, redirects || (empty && word.redirected));
      continue;
    }
    const meant = char === escapeMark && escaped(line.slice(at + 1, at + 4), quote, dialect);
    if (meant) {
      word.text += meant[0];
      at += meant[1];
    } else if (char === quote && dialect === 'powershell' && line[at + 1] === char) {
      word.text += line[++at];
    } else if (char === quote?.at(-1)) {
      word.quote = undefined;
    } else if (!quote && `'"`.includes(char)) {
      word.quote = char;
    } else if (!quote && dollarQuotes && line.startsWith("$'", at)) {
      word.quote = "$'";
      at++;
    } else {
      word.text += char;
    }
    word.end = Math.min(at + 1, line.length);
  }
  return [...words, word];
}

/** The word at the end of a line, and those before it. */
export function splitAtEnd(line: string, dialect: Dialect): { before: Word[]; last: Word } {
  const before = wordsOf(line, dialect);
  return { last: before.pop() as Word, before };
}
