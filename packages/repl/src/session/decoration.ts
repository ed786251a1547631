import type { Writer } from '@polyverb/core';
import type { paint } from '@polyverb/core/terminal';
import widthOf from 'fast-string-width';

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const REDRAWS = /\r(?!\n)|\x1b\[[\d;?]*[A-Za-ln-z]/;

/** A line across the output. */
export function rule(pattern: string, columns: number | undefined, style: typeof paint): string {
  const width = widthOf(pattern);
  const count = width && Math.floor((columns ?? 80) / width);
  return `${style(pattern.repeat(count), 'dim')}\n`;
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
