/** A text and a place in it. The cursor is an index, and never inside a grapheme. */
export interface Buffer {
  readonly text: string;
  readonly cursor: number;
}

/** Finds a place, seen from the cursor. */
export type Motion = (buffer: Buffer) => number;

const segmenter = new Intl.Segmenter();

/** What a reader takes for the characters of a text. */
export function graphemes(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** A buffer with the cursor after its text. */
export function atEnd(text: string): Buffer {
  return { text, cursor: text.length };
}

/** One grapheme back. */
export const left: Motion = ({ text, cursor }) =>
  segmenter.segment(text).containing(cursor - 1)?.index ?? 0;

/** One grapheme on. */
export const right: Motion = ({ text, cursor }) => {
  const next = segmenter.segment(text).containing(cursor);
  return next ? next.index + next.segment.length : text.length;
};

/** The start of the cursor's line. */
export const lineStart: Motion = ({ text, cursor }) => text.slice(0, cursor).lastIndexOf('\n') + 1;

/** The end of the cursor's line. */
export const lineEnd: Motion = ({ text, cursor }) => `${text}\n`.indexOf('\n', cursor);

/** The cursor's column, or the nearest one, in the line that holds an index. */
function sameColumn(buffer: Buffer, index: number): number {
  const { text, cursor } = buffer;
  if (index < 0 || index > text.length) return cursor;
  const column = graphemes(text.slice(lineStart(buffer), cursor)).length;
  const start = lineStart({ text, cursor: index });
  const line = graphemes(text.slice(start, lineEnd({ text, cursor: index })));
  return start + line.slice(0, column).join('').length;
}

/** One line up. */
export const lineAbove: Motion = (buffer) => sameColumn(buffer, lineStart(buffer) - 1);

/** One line down. */
export const lineBelow: Motion = (buffer) => sameColumn(buffer, lineEnd(buffer) + 1);

/** Steps over what is no part of a word, and then over the word. */
function byWord(step: Motion, part: RegExp): Motion {
  return ({ text, cursor }) => {
    let at = cursor;
    let inWord = false;
    for (;;) {
      const next = step({ text, cursor: at });
      const belongs = part.test(text.slice(Math.min(at, next), Math.max(at, next)));
      if (next === at || (inWord && !belongs)) return at;
      inWord = belongs;
      at = next;
    }
  };
}

const LETTER = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

/** The start of the word before the cursor. */
export const wordLeft: Motion = byWord(left, LETTER);

/** The end of the word after the cursor. */
export const wordRight: Motion = byWord(right, LETTER);

/** The start of all that stands before the cursor without a space. */
export const argumentLeft: Motion = byWord(left, /\S/);

/** Puts text in place of a range, and the cursor after it. */
export function replace({ text }: Buffer, start: number, end: number, added: string): Buffer {
  const result = text.slice(0, start) + added + text.slice(end);
  const cursor = start + added.length;
  // What was added may have joined what follows it into one grapheme.
  return { text: result, cursor: cursor && right({ text: result, cursor: cursor - 1 }) };
}

/** The graphemes with which all of these texts start. */
export function sharedStart([first = '', ...others]: readonly string[]): string {
  let shared = '';
  for (const grapheme of graphemes(first)) {
    if (!others.every((other) => other.startsWith(shared + grapheme))) break;
    shared += grapheme;
  }
  return shared;
}
