import type { LiveLines, TerminalFrame, TerminalSize } from '@polyverb/contracts';
import widthOf from 'fast-string-width';

const FRAME = 80;
/** So many changes in a row are drawn at once, as the last may be followed by blocking work. */
const BURST = 4;

/** All live lines as one frame, and the times at which it is drawn. */
export class LiveArea {
  readonly #parts = new Set<LiveLines>();
  readonly #redraw: () => void;
  #due = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  get empty(): boolean {
    return this.#parts.size === 0;
  }

  add(part: LiveLines): void {
    this.#parts.add(part);
    let interval = FRAME;
    for (const one of this.#parts) interval = Math.min(interval, one.interval);
    clearInterval(this.#timer);
    this.#timer = setInterval(this.#redraw, interval).unref();
    if (this.#parts.size === 1) this.#redraw();
    else this.changed();
  }

  remove(part: LiveLines): void {
    this.#parts.delete(part);
    if (this.empty) clearInterval(this.#timer);
    this.#redraw();
  }

  /** Redraws, unless it has just done so. A loop that never lets the timer run is drawn this way. */
  changed(): void {
    const now = performance.now();
    if (now < this.#due) return;
    this.#due = Math.max(this.#due, now - BURST * FRAME) + FRAME;
    this.#redraw();
  }

  /** The cursor stays visible and on the last line, so a process that is killed leaves no harm. */
  readonly render = ({ columns, rows }: TerminalSize): TerminalFrame => {
    const room = Math.max(rows - 1, 2);
    const lines: string[] = [];
    let unseen = 0;
    for (const part of this.#parts) {
      if (lines.length >= room) unseen++;
      else lines.push(...part.render({ columns: columns - 1, rows: room - lines.length }));
    }
    const count = lines.length + unseen;
    if (count > room) lines.splice(room - 1, Infinity, `… and ${count - room + 1} more`);
    return { lines, cursor: { x: widthOf(lines.at(-1) ?? ''), y: Math.max(lines.length - 1, 0) } };
  };
}
