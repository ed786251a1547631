import { printableLine } from '@polyverb/lib-text';
import { graphemes } from './buffer.ts';
import { STYLE, widthOf } from './cut.ts';

/** A stretch of a line, and how it is painted. */
export interface Span {
  readonly text: string;
  readonly paint?: (text: string) => string;
  /** Whether the cursor stands at its start. */
  readonly cursor?: boolean;
}

/** Rows that each fit the terminal, and the cursor's cell in them. */
export interface Wrapped {
  readonly rows: readonly string[];
  readonly cursor: { readonly x: number; readonly y: number };
}

/** Typed text as it is shown, with what a terminal would act on spelled out. */
export function shown(text: string): string {
  return text.replaceAll('\t', ' ').split('\n').map(printableLine).join('\n');
}

/** Breaks spans at the terminal's edge as the terminal would, never inside a character. */
export function wrap(spans: readonly Span[], columns: number): Wrapped {
  const rows = [''];
  let x = 0;
  let cursor = { x, y: 0 };
  for (const { text, paint = String, cursor: marked } of spans) {
    let run = '';
    const flush = (): void => {
      rows[rows.length - 1] += paint(run);
      run = '';
    };
    const breakRow = (): void => {
      flush();
      rows.push('');
      x = 0;
    };
    const cells = text.split(STYLE).flatMap((part, at) => (at % 2 ? part : graphemes(part)));
    if (marked) {
      if (x + Math.max(1, widthOf(cells[0] ?? '')) > columns) breakRow();
      cursor = { x, y: rows.length - 1 };
    }
    for (const cell of cells) {
      const width = widthOf(cell);
      if (cell === '\n' || x + width > columns) breakRow();
      if (cell !== '\n') run += cell;
      x += width;
    }
    flush();
  }
  return { rows, cursor };
}
