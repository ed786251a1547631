import type { TerminalFrame, TerminalSize } from '@polyverb/contracts';
import { atOnce, type Drawn, erasure, fit, freshRow } from './frame.ts';
import { interceptWrites, leavesLineOpen } from './other-output.ts';

/** What is to be kept on the screen. */
export interface Picture {
  readonly stream: NodeJS.WriteStream;
  readonly render: (size: TerminalSize) => TerminalFrame;
  /** Whether it waits for the end of a line that someone has begun. Otherwise it ends that line. */
  readonly patient: boolean;
}

const sizeOf = ({ columns, rows }: NodeJS.WriteStream): TerminalSize => ({
  columns: columns || 80,
  rows: rows || 24,
});

/** Keeps one frame below all that the process writes, and takes it off without a trace. */
export class Screen {
  readonly #cursorColumn: () => Promise<number | undefined>;
  #picture: Picture | undefined;
  #frame: Drawn | undefined;
  #visible = false;
  #midLine = false;
  #writing = false;
  /** Whether the terminal is being asked what a resize did to the frame. */
  #asking = false;
  #wrapsCursorRow = false;
  #stopIntercepting: (() => void) | undefined;

  constructor(cursorColumn: () => Promise<number | undefined>) {
    this.#cursorColumn = cursorColumn;
  }

  /** Draws a picture in place of the last one. Without one, the screen is left to others. */
  show(picture: Picture | undefined): void {
    if (picture?.stream !== this.#picture?.stream) this.#vacate();
    if (!picture) return;
    const arriving = !this.#picture;
    this.#picture = picture;
    if (arriving) this.#occupy(picture.stream);
    this.#draw();
  }

  /** Writes a text where the frame stands, in one go. */
  replace(stream: NodeJS.WriteStream, text: string): void {
    this.unnoticed(() => stream.write(this.#erasure() + text));
    this.#frame = undefined;
    this.#midLine = leavesLineOpen(text) ?? this.#midLine;
  }

  /** Takes the frame for lost, after others have had the terminal. */
  forget(): void {
    this.#visible = false;
  }

  /** Runs work whose writes move no cursor, so that the frame need not make room. */
  unnoticed<T>(work: () => T): T {
    const before = this.#writing;
    this.#writing = true;
    try {
      return work();
    } finally {
      this.#writing = before;
    }
  }

  #occupy(stream: NodeJS.WriteStream): void {
    this.#write(freshRow(sizeOf(stream).columns));
    this.#midLine = false;
    stream.prependListener('resize', this.#resized);
    this.#stopIntercepting = interceptWrites((chunk, write) => {
      if (this.#writing) return write();
      this.#write(this.#erasure());
      const accepted = write();
      this.#midLine = leavesLineOpen(chunk) ?? this.#midLine;
      this.#paint();
      return accepted;
    });
  }

  #vacate(): void {
    this.#write(this.#erasure());
    this.#picture?.stream.off('resize', this.#resized);
    this.#stopIntercepting?.();
    this.#picture = this.#frame = undefined;
  }

  #draw(): void {
    if (!this.#picture || this.#asking) return;
    const size = sizeOf(this.#picture.stream);
    const frame = fit(this.#picture.render(size), size);
    const same = frame.text === this.#frame?.text && frame.columns === this.#frame.columns;
    if (same && this.#visible) return;
    const erase = this.#erasure();
    this.#frame = frame;
    this.#paint(erase);
  }

  #paint(erase = ''): void {
    const frame = this.#frame;
    const waits = this.#midLine && this.#picture?.patient;
    if (!frame?.lines.length || waits) {
      this.#write(erase);
      return;
    }
    this.#write(atOnce(`${erase}${this.#midLine ? '\n' : ''}${frame.text}`));
    this.#midLine = false;
    this.#visible = true;
  }

  /** What takes the frame off, which then counts as gone. */
  #erasure(): string {
    if (!this.#visible || !this.#frame || !this.#picture) return '';
    this.#visible = false;
    return erasure(this.#frame, sizeOf(this.#picture.stream).columns, this.#wrapsCursorRow);
  }

  readonly #resized = async (): Promise<void> => {
    if (!this.#picture || this.#asking) return;
    const { columns } = sizeOf(this.#picture.stream);
    // Some terminals rewrap the cursor's own row, and some cut it. The cursor's column tells which.
    if (this.#visible && (this.#frame?.cursor?.x ?? 0) >= columns) {
      this.#asking = true;
      const column = await this.#cursorColumn();
      this.#asking = false;
      this.#wrapsCursorRow = column !== undefined && column < columns - 1;
    }
    this.#draw();
  };

  #write(text: string): void {
    if (text) this.unnoticed(() => this.#picture?.stream.write(text));
  }
}
