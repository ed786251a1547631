import type { TerminalFrame, TerminalSize } from '@polyverb/contracts';
import widthOf from 'fast-string-width';

/** A frame as it stands on the screen. */
export interface Drawn extends TerminalFrame {
  readonly columns: number;
  /** What draws it from the start of an empty row. */
  readonly text: string;
}

// An erase from the screen's first cell would make tmux copy the screen to its scrollback.
const ERASE_DOWN = '\x1b[2G\x1b[J\r\x1b[2K';
const SHOW_CURSOR = '\x1b[?25h';

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');

/** A hidden cursor rests on the last row: xterm.js misplaces it when rows below it are rewrapped. */
function restOf({ lines, cursor }: TerminalFrame): { x: number; y: number } {
  return cursor ?? { x: 0, y: Math.max(lines.length - 1, 0) };
}

/** Fits a frame to the window, since what scrolls off cannot be drawn again. */
export function fit(frame: TerminalFrame, { columns, rows }: TerminalSize): Drawn {
  const top = Math.min(Math.max(frame.lines.length - rows, 0), frame.cursor?.y ?? Infinity);
  const lines = frame.lines.slice(top, top + rows);
  const cursor = frame.cursor && { x: frame.cursor.x, y: frame.cursor.y - top };
  const { x, y } = restOf({ lines, cursor });
  const rest = `${up(lines.length - 1 - y)}\x1b[${x + 1}G${cursor ? SHOW_CURSOR : ''}`;
  // With wrapping off, a line that is wider than it was measured cannot push the others down.
  const text = `\x1b[?25l\x1b[?7l${lines.join('\r\n')}\x1b[?7h${rest}`;
  return { lines, cursor, columns, text };
}

/** What takes a frame off a screen that is now so wide, and may have wrapped its lines again. */
export function erasure(drawn: Drawn, columns: number, wrapsCursorRow: boolean): string {
  const { x, y } = restOf(drawn);
  let rows = y;
  if (columns < drawn.columns) {
    for (const line of drawn.lines.slice(0, y)) {
      rows += Math.max(Math.ceil(Math.min(widthOf(line), drawn.columns) / columns) - 1, 0);
    }
    if (wrapsCursorRow) rows += Math.floor(x / columns);
  }
  return `${up(rows)}${ERASE_DOWN}${SHOW_CURSOR}`;
}

/** Spaces that wrap only after output that lacks its line break, which a frame would erase. */
export function freshRow(columns: number): string {
  return `${' '.repeat(columns)}\r\x1b[2K`;
}

/** Has a terminal show a text at once, so that a frame does not blink as it is replaced. */
export function atOnce(text: string): string {
  return `\x1b[?2026h${text}\x1b[?2026l`;
}
