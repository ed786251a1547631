/** Deeper data could not be written into the summary. */
const MAX_DEPTH = 1000;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function nestsWithin(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => nestsWithin(item, levels - 1));
}

/** An id that a double cannot hold would silently become another, so it is kept as text. */
function quoteLongIntegers(text: string): string {
  if (!/\d{16}/.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

/** The value that a text spells. The parser's own message is not passed on: it quotes the text. */
export function jsonOf(written: string, notJson: (reason: string) => Error): unknown {
  const text = written.trim();
  let value: unknown;
  try {
    value = JSON.parse(quoteLongIntegers(text));
  } catch {
    throw notJson(text === '' ? 'is empty, and should be JSON' : 'is not JSON');
  }
  if (!nestsWithin(value, MAX_DEPTH)) throw notJson(`is JSON of over ${MAX_DEPTH} levels`);
  return value;
}
