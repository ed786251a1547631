const SPECIAL = /[^\w@%+=:,./\u00a0-\uffff-]/g;

const isControl = (char: string): boolean => char < ' ' || char > '~';

/**
 * A text as it must be typed inside a quote, or outside any, for a POSIX shell to leave it
 * unchanged. Each character is written by itself, so texts that start alike still do afterwards.
 */
export function escapeText(
  text: string,
  quote: string | undefined,
  dialect: 'repl' | 'bash',
): string {
  const mark = quote?.at(-1) ?? '';
  const outside = (written: string): string => mark + written + (quote ?? '');
  return text.replace(SPECIAL, (char) => {
    if (isControl(char)) {
      if (dialect === 'repl') return quote ? char : `'${char}'`;
      const code = char.charCodeAt(0);
      return code > 0x7f ? char : outside(`$'\\x${code.toString(16).padStart(2, '0')}'`);
    }
    if (!quote) return `\\${char}`;
    if (quote === "$'") return `'\\`.includes(char) ? `\\${char}` : char;
    // Between double quotes a backslash stops history expansion, but stays in the word.
    if (quote === "'" ? char === "'" : char === '!') return outside(`\\${char}`);
    return quote === '"' && '"\\$`'.includes(char) ? `\\${char}` : char;
  });
}

/** A text as one literal word of PowerShell, which takes typographic quotes for quotes too. */
export function powershellQuote(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
