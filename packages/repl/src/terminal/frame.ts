import type { TerminalFrame, TerminalSize } from '@polyverb/contracts';
import { cut, type Span, shown, widthOf, wrap } from '@polyverb/lib-line';
import { type paint, printableLine } from '@polyverb/lib-text';
import type { Editor } from '../editor/editor.ts';
import type { Menu } from '../editor/menu.ts';
import { placeOf } from '../editor/search.ts';

const MENU_ROWS = 8;

/** All that decides what the input line looks like. */
export interface Scene {
  readonly editor: Editor;
  readonly prompt: string;
  readonly usage: string;
  readonly style: typeof paint;
}

function spansOf({ editor, prompt, style }: Scene): Span[] {
  const { buffer, search, suggestion } = editor;
  if (!search) {
    return [
      { text: prompt },
      { text: shown(buffer.text.slice(0, buffer.cursor)) },
      { text: shown(buffer.text.slice(buffer.cursor)), cursor: true },
      { text: shown(suggestion), paint: (text) => style(text, 'dim') },
    ];
  }
  const { query, match = '', failing } = search;
  const start = failing ? 0 : placeOf(query, match);
  const end = failing ? 0 : start + query.length;
  const lost = failing && query !== '';
  return [
    { text: prompt },
    { text: shown(match.slice(0, start)) },
    { text: shown(match.slice(start, end)), paint: (text) => style(text, 'yellow', 'underline') },
    { text: shown(match.slice(end)) },
    {
      text: lost ? '\nno match: ' : '\nsearch: ',
      paint: (text) => style(text, lost ? 'red' : 'dim'),
    },
    { text: shown(query) },
    { text: '', cursor: true },
  ];
}

/** The page of candidates that holds the selected one, and which page of how many it is. */
function pageOf(menu: Menu, size: number, style: typeof paint): { rows: string[]; note: string } {
  const { completion, selected } = menu;
  const { length } = completion.candidates;
  const first = Math.floor((selected ?? 0) / size) * size;
  const page = completion.candidates.slice(first, first + size);
  const width = Math.max(...page.map(({ value }) => widthOf(printableLine(value))));
  const rows = page.map(({ value, description = '' }, at) => {
    const name = printableLine(value);
    const about = description && ' '.repeat(width - widthOf(name) + 2) + printableLine(description);
    return first + at === selected
      ? style(`› ${name}`, 'cyan', 'bold') + style(about, 'cyan')
      : `  ${name}${style(about, 'dim')}`;
  });
  return { rows, note: length > size ? `  ${first + 1}-${first + page.length} of ${length}` : '' };
}

function hintOf({ editor, usage }: Scene): string {
  if (editor.leaving) return 'Ctrl+C again, Ctrl+D or .exit to leave';
  if (editor.search) return '';
  return editor.continued ? 'The line goes on. Ctrl+C drops it.' : usage;
}

/** Lays a scene out. It stays shorter than the terminal, since what scrolls off cannot be redrawn. */
export function frameOf(scene: Scene, { columns, rows: height }: TerminalSize): TerminalFrame {
  const { editor, style } = scene;
  const pageSize = Math.max(1, Math.min(MENU_ROWS, height - 4));
  const page = editor.menu && pageOf(editor.menu, pageSize, style);
  // The note's row is always there, so that the line does not jump at the bottom of the screen.
  const below = [...(page?.rows ?? []), style(printableLine(page?.note || hintOf(scene)), 'dim')];

  const { rows, cursor } = wrap(spansOf(scene), columns);
  const room = Math.max(1, height - 1 - below.length);
  const top = Math.max(0, cursor.y + 1 - room);
  return {
    lines: [...rows.slice(top, top + room), ...below.map((row) => cut(row, columns, true))],
    cursor: { x: cursor.x, y: cursor.y - top },
  };
}
