import { emitKeypressEvents, type Key as Keypress } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { Key } from '../editor/bindings.ts';

/** The milliseconds after which a lone escape is the key, and not the start of a sequence. */
const ESCAPE_DELAY = 50;

/** The milliseconds that a terminal gets to say where its cursor is. */
const REPORT_DELAY = 250;

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const CURSOR_REPORT = /\x1b\[\d+;(\d+)R/;

/** Pasted text without what a terminal would act on. */
function inert(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '');
}

/**
 * The keys of the terminal, as a queue. It outlives each input line, which Ink's `useInput` does
 * not, so that nothing is lost of what was typed ahead.
 */
export class Keyboard {
  readonly #decoder = new PassThrough();
  readonly #queue: Key[] = [];
  #paste: string | undefined;
  #held = false;
  #wake: (() => void) | undefined;
  #onReport: ((column: number) => void) | undefined;

  constructor() {
    emitKeypressEvents(this.#decoder, { escapeCodeTimeout: ESCAPE_DELAY } as never);
    this.#decoder.on('keypress', (_, key: Keypress) => this.#take(key));
  }

  /** Whether a key is waiting. */
  get busy(): boolean {
    return this.#queue.length > 0;
  }

  /** Takes the terminal's input: raw, and with pastes marked. */
  hold(): void {
    if (this.#held) return;
    this.#held = true;
    process.stdin.setRawMode(true);
    process.stdin.on('data', this.#read).on('end', this.#hangUp).on('error', this.#hangUp);
    process.stdin.ref().resume();
    process.stdout.write('\x1b[?2004h');
  }

  /** Gives the terminal back as it was. */
  release(): void {
    if (!this.#held) return;
    this.#held = false;
    process.stdout.write('\x1b[?2004l');
    process.stdin.setRawMode(false).pause();
    process.stdin.off('data', this.#read).off('end', this.#hangUp).off('error', this.#hangUp);
  }

  push(key: Key): void {
    this.#queue.push(key);
    this.#wake?.();
  }

  /** Resolves once a key is waiting. */
  async pressed(): Promise<void> {
    if (this.busy) return;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
  }

  async next(): Promise<Key> {
    await this.pressed();
    return this.#queue.shift() as Key;
  }

  /** Asks the terminal for the cursor's column, counted from 0. */
  cursorColumn(): Promise<number | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, REPORT_DELAY, undefined);
      this.#onReport = (column) => {
        clearTimeout(timer);
        resolve(column);
      };
      process.stdout.write('\x1b[6n');
    });
  }

  readonly #hangUp = (): void => this.push({ name: 'hangup' });

  readonly #read = (chunk: string | Uint8Array): void => {
    const report = this.#onReport && CURSOR_REPORT.exec(chunk.toString());
    if (!report) return void this.#decoder.write(chunk);
    this.#onReport?.(Number(report[1]) - 1);
    this.#onReport = undefined;
    this.#decoder.write(report.input.replace(report[0], ''));
  };

  #take({ name, sequence = '', ctrl, meta, shift }: Keypress): void {
    if (name === 'paste-start') {
      this.#paste = '';
    } else if (name === 'paste-end') {
      this.push({ name: 'text', text: inert(this.#paste ?? '').replace(/\n+$/, '') });
      this.#paste = undefined;
    } else if (this.#paste !== undefined) {
      if (!sequence.startsWith('\x1b')) this.#paste += sequence;
    } else if (!/\p{Cc}/u.test(sequence)) {
      this.push({ name: 'text', text: sequence });
    } else {
      const alt = meta && name !== 'escape';
      this.push({ name: `${ctrl ? 'ctrl+' : alt ? 'alt+' : shift ? 'shift+' : ''}${name}` });
    }
  }
}
