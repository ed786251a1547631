import type { TerminalFrame, TerminalSize } from '@polyverb/contracts';
import { cut, wrap } from '@polyverb/lib-line';
import { printableLine } from '@polyverb/lib-text';
import type { Pen } from './pen.ts';
import type { Widget } from './widgets/widget.ts';

/** The cells before each row, where the marks stand. */
const MARGIN = 3;

/** All that decides what a question looks like. */
export interface Scene {
  readonly message: string;
  readonly widget: Widget;
  readonly pen: Pen;
  refusal?: string;
  checking?: boolean;
}

/** A question that is open. It stays shorter than the window, around the cursor. */
export function frameOf(scene: Scene, size: TerminalSize): TerminalFrame {
  const { widget, pen, refusal, checking } = scene;
  const { style, mark } = pen;
  const bar = mark('bar');
  const color = refusal ? 'yellow' : 'cyan';
  const columns = Math.max(size.columns - MARGIN, 2);
  const rowsOf = (text: string): readonly string[] => wrap([{ text }], columns).rows;
  const marked = (sign: string, row: string): string => style(sign, color) + (row && `  ${row}`);

  const title = rowsOf(printableLine(scene.message));
  const note = checking ? `Checking${mark('more')}` : (refusal ?? widget.hint ?? '');
  const notes = refusal ? rowsOf(note) : [cut(note, columns, false)];
  const room = Math.max(size.rows - 2 - title.length - notes.length, 1);
  const { lines, cursor } = widget.draw({ columns, rows: room }, pen);
  const top = Math.max(0, (cursor?.y ?? 0) + 1 - room);
  return {
    lines: [
      style(bar, 'gray'),
      ...title.map((row, at) => marked(at > 0 ? bar : mark(refusal ? 'refused' : 'open'), row)),
      ...lines.slice(top, top + room).map((row) => marked(bar, row)),
      ...notes.map((row, at) =>
        marked(at > 0 ? ' ' : mark('corner'), style(row, refusal ? color : 'dim')),
      ),
    ],
    cursor: cursor && { x: cursor.x + MARGIN, y: cursor.y - top + 1 + title.length },
  };
}

/** What stays of a question, once it is answered or given up. */
export function closed({ message, widget, pen }: Scene, answered: boolean): string {
  const { style, mark } = pen;
  const bar = style(mark('bar'), 'gray');
  const sign = answered ? style(mark('answered'), 'green') : style(mark('givenUp'), 'red');
  const answer = answered ? widget.summary.split('\n') : [];
  const rows = answer.map((row) => `${bar}  ${style(row, 'dim')}\n`);
  return `${bar}\n${sign}  ${printableLine(message)}\n${rows.join('')}`;
}
