import type { LineCompletion } from '@polyverb/contracts';
import { type Buffer, replace, sharedStart } from '@polyverb/lib-line';

/** The candidates for a word, of which one may be on trial in the line. */
export interface Menu {
  /** The line that the completion's range refers to. */
  readonly base: Buffer;
  readonly completion: LineCompletion;
  readonly selected: number | undefined;
}

/** The line with a text in place of the word that is being completed. */
export function filledIn({ base, completion }: Menu, text: string): Buffer {
  const spaced = text.endsWith(' ') && base.text[completion.end] === ' ';
  return replace(base, completion.start, completion.end + (spaced ? 1 : 0), text);
}

/** The line with as much as all candidates have in common, if that is more than was typed. */
export function extended(menu: Menu): Buffer {
  const { base, completion } = menu;
  const inserts = completion.candidates.map(({ insert }) => insert);
  // Half of an escape would swallow the next character that is typed.
  const shared = sharedStart(inserts).replace(/\\$/, '');
  return shared.length > completion.end - completion.start ? filledIn(menu, shared) : base;
}

/** Selects the next or the previous candidate, round the ends. */
export function stepped(menu: Menu, by: 1 | -1): Menu {
  const count = menu.completion.candidates.length;
  const from = menu.selected ?? (by === 1 ? -1 : 0);
  return { ...menu, selected: (from + by + count) % count };
}
