import { CUTS, DELETES, type Key, MOVES, SYNONYMS } from './bindings.ts';
import { atEnd, type Buffer, type Motion, replace } from './buffer.ts';

/** A text that is being typed. It draws nothing and waits for nothing. */
export class TextEditor {
  buffer: Buffer = atEnd('');
  #cut = '';

  /** Adds, deletes, cuts or moves, as a key says. Any other key does nothing. */
  edit(key: Key): void {
    const { buffer } = this;
    const name = SYNONYMS[key.name] ?? key.name;
    const [move, erase, cut] = [MOVES[name], DELETES[name], CUTS[name]];
    const added = name === 'ctrl+y' ? this.#cut : key.text;
    if (added) this.buffer = replace(buffer, buffer.cursor, buffer.cursor, added);
    else if (erase) this.#remove(erase);
    else if (cut) this.#cut = this.#remove(cut) || this.#cut;
    else if (move) this.buffer = { ...buffer, cursor: move(buffer) };
  }

  #remove(motion: Motion): string {
    const { buffer } = this;
    const start = Math.min(buffer.cursor, motion(buffer));
    const end = Math.max(buffer.cursor, motion(buffer));
    this.buffer = replace(buffer, start, end, '');
    return buffer.text.slice(start, end);
  }
}
