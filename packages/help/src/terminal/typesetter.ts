import { paint, printableLine } from '@polyverb/lib-text';
import type { Span } from '../rows.ts';
import type { Styles } from './themes.ts';

/** A span that goes to the next line whole rather than being split, if it fits there. */
export interface Piece extends Span {
  readonly whole?: boolean;
}

/** Turns spans into styled lines that fit a terminal, with control characters spelled out. */
export class Typesetter {
  readonly columns: number;
  readonly #styles: Styles | undefined;
  readonly #measure: (text: string) => number;

  constructor(columns: number, styles: Styles | undefined, measure: (text: string) => number) {
    this.columns = columns;
    this.#styles = styles;
    this.#measure = measure;
  }

  /** The columns that some spans take on one line. */
  width(spans: readonly Span[]): number {
    return this.#measure(printableLine(spans.map(({ text }) => text).join('')));
  }

  /** Spans as one line, however long. */
  line(spans: readonly Span[]): string {
    const runs: Span[] = [];
    for (const { text, role } of spans) {
      const before = runs.length > 0 && runs.at(-1)?.role === role ? runs.pop()?.text : '';
      runs.push({ text: before + text, role });
    }
    return runs
      .map(({ text, role }) =>
        paint(printableLine(text), ...((role && this.#styles?.[role]) || [])),
      )
      .join('');
  }

  /** Spans as lines that start at one column and go on at another. Line breaks are kept. */
  wrap(pieces: readonly Piece[], start: number, indent: number = start): string[] {
    const lines: string[] = [];
    let line: Span[] = [];
    let gap: Span = { text: '' };
    let margin = start;
    let hanging = indent;
    let used = start;
    const breakLine = (): void => {
      lines.push(line.length > 0 ? ' '.repeat(margin) + this.line(line) : '');
      line = [];
      gap = { text: '' };
      used = margin = hanging;
    };
    const place = ({ text, role }: Span): void => {
      const width = this.width([{ text }]);
      if (line.length > 0 && used + gap.text.length + width > this.columns) breakLine();
      line.push(gap, { text, role });
      used += gap.text.length + width;
      gap = { text: '' };
    };
    for (const { text, role, whole } of pieces) {
      const kept =
        whole && !text.includes('\n') && hanging + this.width([{ text }]) <= this.columns;
      for (const word of kept
        ? [text]
        : (text.match(/\r?\n|[ \t]+|(?:[^ \t\r\n]|\r(?!\n))+/g) ?? [])) {
        if (word.endsWith('\n')) {
          hanging = indent;
          breakLine();
        } else if (/^[ \t]+$/.test(word)) {
          const spaces = word.replaceAll('\t', '  ');
          if (line.length > 0) gap = { text: gap.text + spaces, role };
          // A line that the author indented stays so where it wraps.
          else
            used =
              margin =
              hanging =
                Math.min(margin + spaces.length, Math.max(margin, this.columns >> 1));
        } else {
          for (const part of this.#parts(word, this.columns - hanging)) place({ text: part, role });
        }
      }
    }
    if (line.length > 0) breakLine();
    return lines;
  }

  /**
   * A word whole or, where no line could hold it, in pieces that end at punctuation, or else as its
   * characters. So wraps text without spaces.
   */
  #parts(word: string, room: number): string[] {
    if (this.width([{ text: word }]) <= room) return [word];
    const pieces = word.split(/(?<=\w[|/=,.-]|\[=)(?=[\w<])/);
    if (pieces.length > 1) return pieces.flatMap((piece) => this.#parts(piece, room));
    if (isAscii(word)) return [...word];
    return Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
  }
}

/** Whether each character of a text takes one column. */
export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}
