import { ValidationError } from '@polyverb/contracts';

const BLANKS = ' \t\r\n';
const ESCAPED_IN_QUOTES = '"\\$`';

/** Splits a line into words by the quoting rules of a POSIX shell. Nothing is expanded. */
export function split(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let open: string | undefined;
  let openedAt = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (char === open) {
      open = undefined;
    } else if (char === '\\' && open !== "'" && at + 1 < line.length) {
      const next = line.charAt(++at);
      if (next === '\n') continue;
      word = (word ?? '') + (open && !ESCAPED_IN_QUOTES.includes(next) ? char + next : next);
    } else if (!open && (char === '"' || char === "'")) {
      open = char;
      openedAt = at;
      word ??= '';
    } else if (!open && BLANKS.includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + char;
    }
  }
  if (open) throw unclosedQuote(open, openedAt);
  if (word !== undefined) words.push(word);
  return words;
}

function unclosedQuote(mark: string, at: number): ValidationError {
  return new ValidationError(`unclosed quote: the ${mark} at character ${at + 1} has no partner`, {
    suggestions: [`Close it with another ${mark}, or write \\${mark} for the character itself.`],
  });
}
