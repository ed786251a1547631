import { printableLine } from '@polyverb/lib-text';
import stringWidth from 'fast-string-width';

/** The code of a style, as a group to split on. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
export const STYLE: RegExp = /(\x1b\[[\d;]*m)/;
const RESET = '\x1b[0m';

/** The cells that a text takes on a terminal. */
export function widthOf(text: string): number {
  return stringWidth(text);
}

/** One line of at most this width, with its styles kept or dropped and other controls spelled out. */
export function cut(text: string, columns: number, keepStyles: boolean): string {
  // Splitting on a group leaves the text at the even places and the styles at the odd ones.
  const parts = text
    .split(STYLE)
    .map((part, index) => (index % 2 === 0 ? printableLine(part) : keepStyles ? part : ''));
  const whole = parts.join('');
  const reset = STYLE.test(whole) ? RESET : '';
  if (widthOf(whole) <= columns) return whole + reset;
  let kept = '';
  let room = columns - 1;
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 1) kept += part;
    for (const { segment } of index % 2 === 0 ? new Intl.Segmenter().segment(part) : []) {
      room -= widthOf(segment);
      if (room < 0) return `${kept}…${reset}`;
      kept += segment;
    }
  }
  return kept + reset;
}
