import type { TerminalKey } from '@polyverb/contracts';
import { keyDecoder } from './keys.ts';

/** The milliseconds that a terminal gets to say where its cursor is. */
const REPORT_DELAY = 250;

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const CURSOR_REPORT = /\x1b\[\d+;(\d+)R/;

/** The one reader of the terminal's input. */
export class Keyboard {
  readonly #take: (keys: readonly TerminalKey[]) => void;
  readonly #decode: (chunk: string | Uint8Array) => void;
  #reading = false;
  /** The stream on which pastes were asked to be marked. */
  #marking: NodeJS.WriteStream | undefined;
  #onReport: ((column: number) => void) | undefined;

  constructor(take: (keys: readonly TerminalKey[]) => void) {
    this.#take = take;
    this.#decode = keyDecoder(take);
  }

  /** Takes the input: raw, and with pastes marked. */
  start(output: NodeJS.WriteStream): void {
    if (this.#reading) return;
    this.#reading = true;
    const { stdin } = process;
    stdin.on('data', this.#read).on('end', this.#hangUp).on('error', this.#hangUp);
    stdin.setRawMode(true);
    stdin.ref?.();
    stdin.resume();
    if (stdin.readableEnded || stdin.destroyed) queueMicrotask(this.#hangUp);
    this.#marking = output.isTTY && process.env.TERM !== 'dumb' ? output : undefined;
    this.#marking?.write('\x1b[?2004h');
  }

  /** Gives the input back as it was. */
  stop(): void {
    if (!this.#reading) return;
    this.#reading = false;
    const { stdin } = process;
    this.#marking?.write('\x1b[?2004l');
    stdin.setRawMode(false);
    stdin.pause();
    stdin.off('data', this.#read).off('end', this.#hangUp).off('error', this.#hangUp);
  }

  /** Asks the terminal for the cursor's column, counted from 0. It has to be reading. */
  cursorColumn(): Promise<number | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, REPORT_DELAY, undefined);
      this.#onReport = (column) => {
        clearTimeout(timer);
        resolve(column);
      };
      this.#marking?.write('\x1b[6n');
    });
  }

  readonly #hangUp = (): void => this.#take([{ name: 'hangup', sequence: '' }]);

  readonly #read = (chunk: string | Uint8Array): void => {
    const report = this.#onReport && CURSOR_REPORT.exec(String(chunk));
    if (report) {
      this.#onReport?.(Number(report[1]) - 1);
      this.#onReport = undefined;
    }
    this.#decode(report ? report.input.replace(report[0], '') : chunk);
  };
}
