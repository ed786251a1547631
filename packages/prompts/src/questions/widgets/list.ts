import type { TerminalSize } from '@polyverb/contracts';
import { cut, SYNONYMS } from '@polyverb/lib-line';
import type { Offer } from '../choices.ts';
import type { Pen } from '../pen.ts';

const STEPS: Readonly<Record<string, 1 | -1>> = { up: -1, left: -1, down: 1, right: 1 };
const LETTERS: Readonly<Record<string, 1 | -1>> = { k: -1, h: -1, j: 1, l: 1 };

/** The step of an arrow, or of one of vi's letters where a text is given. */
export function stepOf(name: string, text = ''): 1 | -1 | undefined {
  return STEPS[SYNONYMS[name] ?? name] ?? (name === 'text' ? LETTERS[text] : undefined);
}

/** A choice after its mark. The current one stands out, and shows its hint. */
export function offerRow(mark: string, offer: Offer, current: boolean, pen: Pen): string {
  if (!current) return `${mark} ${pen.style(offer.label, 'dim')}`;
  return `${mark} ${offer.label}${offer.hint ? pen.style(` (${offer.hint})`, 'dim') : ''}`;
}

/** Items of which one may be the current one, seen through a window that follows it. */
export class List<Item> {
  items: readonly Item[] = [];
  #at = -1;
  #top = 0;

  get current(): Item | undefined {
    return this.items[this.#at];
  }

  fill(items: readonly Item[], at: number): void {
    this.items = items;
    this.#at = at;
    this.#top = 0;
  }

  /** Goes to the next or the previous item, round the ends. */
  step(by: 1 | -1): void {
    const { length } = this.items;
    if (length > 0) this.#at = ((this.#at < 0 && by < 0 ? 0 : this.#at) + by + length) % length;
  }

  draw(
    { columns, rows }: TerminalSize,
    pen: Pen,
    row: (item: Item, current: boolean) => string,
  ): string[] {
    const { length } = this.items;
    const size = length > rows ? Math.max(rows - 1, 1) : length;
    this.#top = Math.max(Math.min(this.#top, this.#at, length - size), this.#at + 1 - size, 0);
    const lines = this.items
      .slice(this.#top, this.#top + size)
      .map((item, index) => row(item, this.#top + index === this.#at));
    if (size < length)
      lines.push(pen.style(`${pen.mark('more')} and ${length - size} more`, 'dim'));
    return lines.map((line) => cut(line, columns, true));
  }
}
