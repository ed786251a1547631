// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape codes are what it reads
import type { TerminalFrame } from '@polyverb/contracts';

const TAKES_BACK = /^(?:\x1b\[(?:\?25l|\d*[ABG]|2K|J))*/;
const PLACES_CURSOR = /(?:\x1b\[(\d+)A)?\x1b\[(\d+)G\x1b\[\?25h$/;

/**
 * Reads frames out of what Ink writes to a stream that is no terminal. Ink erases each frame before
 * it writes again, so a text that it does not erase, such as that of `<Static>`, is meant to stay.
 */
export class InkOutput {
  #text = '';
  #cursor: { x: number; up: number } | undefined;

  get frame(): TerminalFrame {
    const text = this.#text.replace(/\n$/, '');
    const lines = text === '' ? [] : text.split('\n');
    if (!this.#cursor) return { lines };
    const y = Math.max(0, lines.length - this.#cursor.up);
    return { lines: y < lines.length ? lines : [...lines, ''], cursor: { x: this.#cursor.x, y } };
  }

  /** Takes one write, and gives the text that has turned out to stay. */
  read(written: string): string {
    if (written === '') return '';
    const placed = PLACES_CURSOR.exec(written);
    const rest = written.slice(0, placed?.index);
    const [moves = ''] = TAKES_BACK.exec(rest) ?? [];
    this.#cursor = placed ? { x: Number(placed[2]) - 1, up: Number(placed[1] ?? 0) } : undefined;
    if (/[JK]/.test(moves)) this.#text = '';
    if (moves === rest) return '';
    const staying = this.#text;
    this.#text = rest.slice(moves.length);
    return staying;
  }
}
