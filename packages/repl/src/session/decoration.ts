import type { Writer } from '@polyverb/contracts';
import { type paint, printableLine } from '@polyverb/lib-text';
import widthOf from 'fast-string-width';

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const REDRAWS = /\r(?!\n)|\x1b\[[\d;?]*[A-Za-ln-z]/;

/** A line across the output. */
export function rule(pattern: string, columns: number | undefined, style: typeof paint): string {
  const width = widthOf(pattern);
  const count = width && Math.floor((columns ?? 80) / width);
  return `${style(pattern.repeat(count), 'dim')}\n`;
}

/** The column at which the descriptions of a list start. */
const INDENT = 20;

/** A name and what it does, which breaks between words and stays in its column. */
export function listRow(
  name: string,
  text: string,
  columns: number | undefined,
  style: typeof paint,
): string {
  const room = (columns ?? Infinity) - INDENT;
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean).map(printableLine)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  const label = `  ${style(printableLine(name), 'cyan')}`;
  const gap = INDENT - widthOf(label);
  const below = `\n${' '.repeat(INDENT)}`;
  return (label + (gap < 2 ? below : ' '.repeat(gap)) + lines.join(below)).trimEnd();
}

/** A writer that puts a prefix before each line. What redraws itself, as a spinner does, gets none. */
export function prefixed(writer: Writer, prefix: string): Writer {
  const width = widthOf(prefix);
  let atStart = true;
  const write = (text: string): unknown => {
    if (text === '') return undefined;
    const lead = atStart ? prefix : '';
    atStart = text.endsWith('\n');
    if (REDRAWS.test(text)) return writer(text);
    return writer(lead + text.replace(/\n(?!$)/g, () => `\n${prefix}`));
  };
  return Object.defineProperties(write, {
    isTTY: { get: () => writer.isTTY },
    columns: { get: () => writer.columns && Math.max(1, writer.columns - width) },
    bytes: { value: writer.bytes },
  });
}
