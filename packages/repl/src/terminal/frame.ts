import type { paint } from '@polyverb/lib-text';
import type { Editor } from '../editor/editor.ts';
import type { Menu } from '../editor/menu.ts';
import { placeOf } from '../editor/search.ts';
import { type Span, shown, type Wrapped, wrap } from './wrap.ts';

const MENU_ROWS = 8;

/** All that decides what the input line looks like. */
export interface Scene {
  readonly editor: Editor;
  readonly prompt: string;
  readonly usage: string;
  readonly style: typeof paint;
}

/** A scene, cut to a terminal. */
export interface Frame extends Wrapped {
  readonly choices: readonly { value: string; description?: string; selected: boolean }[];
  /** The dim line at the bottom. */
  readonly note: string;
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

/** The page of candidates that holds the selected one. */
function pageOf({ completion, selected }: Menu, size: number): Pick<Frame, 'choices' | 'note'> {
  const { candidates } = completion;
  const first = Math.floor((selected ?? 0) / size) * size;
  const choices = candidates
    .slice(first, first + size)
    .map((candidate, at) => ({ ...candidate, selected: first + at === selected }));
  const range = `  ${first + 1}-${first + choices.length} of ${candidates.length}`;
  return { choices, note: candidates.length > size ? range : '' };
}

/** Lays a scene out. It stays shorter than the terminal, since what scrolls off cannot be redrawn. */
export function frameOf(scene: Scene, columns: number, height: number): Frame {
  const { menu, search, leaving } = scene.editor;
  const page = menu && pageOf(menu, Math.max(1, Math.min(MENU_ROWS, height - 4)));
  const choices = page?.choices ?? [];
  const hint = leaving ? 'Ctrl+C again, Ctrl+D or .exit to leave' : search ? '' : scene.usage;

  const { rows, cursor } = wrap(spansOf(scene), columns);
  const room = Math.max(1, height - 2 - choices.length);
  const top = Math.max(0, cursor.y + 1 - room);
  return {
    rows: rows.slice(top, top + room),
    cursor: { x: cursor.x, y: cursor.y - top },
    choices,
    note: page?.note || hint,
  };
}
