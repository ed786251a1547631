/** The bytes that are kept of each end of a line that is too long. */
const EDGE = 200;

const NEWLINE = 10;

/** Cuts bytes into lines, and never holds more of one than a limit. */
export class LineReader {
  readonly #limit: number;
  readonly #take: (text: string, whole: boolean) => void;
  #parts: Buffer[] = [];
  #size = 0;

  /** Of a line past the limit, `take` gets only the start and the end. */
  constructor(limit: number, take: (text: string, whole: boolean) => void) {
    this.#limit = limit;
    this.#take = take;
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
      this.#add(chunk.subarray(start, end));
      this.flush();
      start = end + 1;
    }
    if (start < chunk.length) this.#add(chunk.subarray(start));
  }

  /** Ends the line that was begun. */
  flush(): void {
    const [first, second] = this.#parts;
    const text = (first && !second ? first : Buffer.concat(this.#parts)).toString().trim();
    const whole = this.#size <= this.#limit;
    this.#parts = [];
    this.#size = 0;
    if (text !== '') this.#take(text, whole);
  }

  #add(part: Buffer): void {
    this.#parts.push(part);
    this.#size += part.length;
    if (this.#size <= this.#limit) return;
    const all = Buffer.concat(this.#parts);
    if (all.length > 2 * EDGE) this.#parts = [all.subarray(0, EDGE), all.subarray(-EDGE)];
  }
}
