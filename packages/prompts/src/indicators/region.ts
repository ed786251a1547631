/** One line of the region. */
export interface Row {
  /** The milliseconds after which it looks different. */
  readonly interval: number;
  render(columns: number): string;
}

const KEY = Symbol.for('polyverb.terminal.region');
const FRAME = 80;
/** So many changes in a row are drawn at once, as the last may be followed by blocking work. */
const BURST = 4;

const ERASE = '\r\x1b[J';
// With wrapping off, a line that is wider than it was measured cannot push the others down.
const BEGIN = '\x1b[?25l\x1b[?7l';
const END = '\x1b[?7h\x1b[?25h';

/** The region of this process's terminal. It is kept on the stream, which every copy of us shares. */
export function regionOfTerminal(): Region {
  const holder: NodeJS.WriteStream & { [KEY]?: Region } = process.stderr;
  holder[KEY] ??= new Region();
  return holder[KEY];
}

/**
 * The moving lines below all other output. Between frames the cursor is visible and rests on the
 * first of them, so nothing has to be counted to erase them or undone when the process is killed.
 */
export class Region {
  readonly #rows = new Set<Row>();
  #frame = '';
  #visible = false;
  #due = 0;
  #timer: NodeJS.Timeout | undefined;
  #undo: (() => void)[] = [];
  #writing = false;
  /** Someone has written the start of a line, which a frame would erase. */
  #midLine = false;
  #lentAt: number | undefined;
  #timeLent = 0;
  #queue: Promise<unknown> = Promise.resolve();

  /** A clock that stands still during prompts. */
  now(): number {
    return (this.#lentAt ?? performance.now()) - this.#timeLent;
  }

  add(row: Row): void {
    this.#rows.add(row);
    if (this.#rows.size === 1) this.#occupy();
    this.#schedule();
    if (this.#rows.size === 1) this.#draw();
    else this.changed();
  }

  remove(row: Row): void {
    this.#rows.delete(row);
    if (this.#rows.size === 0) this.#vacate();
    else this.#draw();
  }

  /** Redraws, unless it has just done so. A loop that never lets the timer run is drawn this way. */
  changed(): void {
    const now = performance.now();
    if (now < this.#due) return;
    this.#due = Math.max(this.#due, now - BURST * FRAME) + FRAME;
    this.#draw();
  }

  /** Clears the terminal for a prompt, and for one at a time. */
  lend<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(async () => {
      this.#erase();
      const lentAt = performance.now();
      this.#lentAt = lentAt;
      try {
        return await work();
      } finally {
        this.#timeLent += performance.now() - lentAt;
        this.#lentAt = undefined;
        this.#midLine = false;
        this.#draw();
      }
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  #schedule(): void {
    let interval = FRAME;
    for (const row of this.#rows) interval = Math.min(interval, row.interval);
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#draw(), interval).unref();
  }

  #occupy(): void {
    const { stdout, stderr } = process;
    // A row's worth of spaces wraps only if the line already has text, which is then left alone.
    if (this.#lentAt === undefined) this.#write(`${' '.repeat(stderr.columns || 0)}\r`);
    this.#midLine = false;
    const vacate = (): void => this.#vacate();
    process.on('exit', vacate);
    this.#undo = [stdout, stderr].filter(({ isTTY }) => isTTY).map((one) => this.#watch(one));
    this.#undo.push(() => process.off('exit', vacate));
  }

  #vacate(): void {
    clearInterval(this.#timer);
    this.#erase();
    this.#rows.clear();
    for (const undo of this.#undo.splice(0)) undo();
  }

  /** Makes room for whatever else is written to a stream. Returns the function that ends this. */
  #watch(stream: NodeJS.WriteStream): () => void {
    const original = stream.write;
    let active = true;
    const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const foreign = active && !this.#writing && chunk?.length > 0;
      if (foreign) this.#erase();
      const accepted = Reflect.apply(original, stream, [chunk, ...rest]);
      if (foreign) {
        this.#midLine = !endsLine(chunk, this.#midLine);
        this.#show();
      }
      return accepted;
    };
    stream.write = write;
    return () => {
      active = false;
      // Whoever wrapped it after us still calls ours, which now only passes the text on.
      if (stream.write === write) stream.write = original;
    };
  }

  #draw(): void {
    if (this.#rows.size === 0 || this.#lentAt !== undefined) return;
    const { columns, rows } = process.stderr;
    const room = Math.max((rows || 24) - 1, 2);
    const fitting = this.#rows.size > room ? room - 1 : room;
    const lines: string[] = [];
    for (const row of this.#rows) {
      if (lines.push(row.render((columns || 80) - 1)) === fitting) break;
    }
    if (this.#rows.size > room) lines.push(`… and ${this.#rows.size - fitting} more`);
    const [first, ...others] = lines;
    const below = others.length > 0 ? `\n${others.join('\n')}\x1b[${others.length}A\r` : '';
    const frame = `${BEGIN}${ERASE}${below}${first}${END}`;
    if (this.#visible && frame === this.#frame) return;
    this.#frame = frame;
    this.#show();
  }

  #show(): void {
    if (this.#midLine || this.#lentAt !== undefined) return;
    this.#write(this.#frame);
    this.#visible = true;
  }

  #erase(): void {
    if (this.#visible) this.#write(ERASE);
    this.#visible = false;
  }

  #write(text: string): void {
    this.#writing = true;
    try {
      process.stderr.write(text);
    } finally {
      this.#writing = false;
    }
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const TRAILING_STYLES = /(?:\x1b\[[\d;]*m)+$/;

/** Whether the cursor is at the start of a line after this text. */
function endsLine(chunk: string | Uint8Array, midLine: boolean): boolean {
  const tail =
    typeof chunk === 'string' ? chunk.slice(-64) : String.fromCharCode(...chunk.subarray(-64));
  const text = tail.replace(TRAILING_STYLES, '');
  return text === '' ? !midLine : text.endsWith('\n');
}
