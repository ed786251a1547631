import { fileError, positionAt } from './file-error.ts';

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. Its lines end in `\n`.
 * Any other bytes are an error that gives their line.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const whole = decode(bytes, encoding);
  const text = withPlainLines(whole ?? readableStart(bytes, encoding));
  // A zero is valid in both, but means UTF-32, two encodings in one file, or no text at all.
  const zero = text.indexOf('\0');
  if (whole !== undefined && zero < 0) return text;
  const position = positionAt(text, zero < 0 ? text.length : zero);
  throw fileError(file, position, 'the text here is neither UTF-8 nor UTF-16', {
    suggestions: ['Save the file as UTF-8.'],
  });
}

/** A text without byte-order mark, whose lines all end in `\n`. */
export function withPlainLines(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

/** Without a mark, UTF-16 shows in its first character, which in these formats is a Latin one. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** The text before the first bad byte. The decoder does not say where that is, so this bisects. */
function readableStart(bytes: Uint8Array, encoding: string): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    const start = decode(bytes.subarray(0, middle), encoding, true);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return text;
}
