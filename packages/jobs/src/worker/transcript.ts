import type { Progress, ProgressEvent, Redaction, Runtime } from '@polyverb/contracts';
import { redactStream } from '@polyverb/lib-text';
import type { Piece } from '../store/store.ts';

/** The milliseconds for which output is gathered, so that it takes few writes. */
const GATHER = 250;

/** The characters that are kept of what one run of a job prints. */
const MAX_LENGTH = 16 * 2 ** 20;

/** Stores output, and progress if that has changed. */
type Save = (pieces: readonly Piece[], progress: Progress | undefined) => Promise<unknown>;

/** What a job prints and how far it says that it is, on the way to the store. */
export class Transcript {
  /** What takes the place of the terminal. */
  readonly runtime: Pick<Runtime, 'output' | 'error' | 'progress'>;
  readonly summarize: (text: string) => void;
  readonly #save: Save;
  readonly #streams: ReturnType<typeof redactStream>[];
  #pieces: [Piece[0], string][] = [];
  #progress: Progress | undefined;
  #length = 0;
  #timer: NodeJS.Timeout | undefined;
  #saving: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(redactor: Redaction, save: Save) {
    const output = redactStream(redactor, (text) => this.#add('output', text));
    const error = redactStream(redactor, (text) => this.#add('error', text));
    this.#save = save;
    this.#streams = [output, error];
    this.summarize = (text) => this.#add('summary', redactor.text(text));
    this.runtime = {
      output: (text) => void output.write(text),
      error: (text) => void error.write(text),
      progress: (event) => this.#note(event),
    };
  }

  #add(stream: Piece[0], text: string): void {
    if (this.#length > MAX_LENGTH) return;
    const kept = text.slice(0, MAX_LENGTH - this.#length);
    const last = this.#pieces.at(-1);
    if (last?.[0] === stream) last[1] += kept;
    else this.#pieces.push([stream, kept]);
    this.#length += text.length;
    if (this.#length > MAX_LENGTH) {
      const warning = `\nwarning: a job keeps ${MAX_LENGTH} characters of output, and the rest is lost\n`;
      this.#pieces.push(['error', warning]);
    }
    this.#saveSoon();
  }

  #note({ message, progress, total }: ProgressEvent): void {
    this.#progress = { message, progress, total };
    this.#saveSoon();
  }

  #saveSoon(): void {
    if (!this.#closed) this.#timer ??= setTimeout(() => this.#flush(), GATHER);
  }

  #flush(): void {
    const [pieces, progress] = [this.#pieces, this.#progress];
    clearTimeout(this.#timer);
    [this.#pieces, this.#progress, this.#timer] = [[], undefined, undefined];
    this.#saving = this.#saving.then(() => this.#save(pieces, progress));
    this.#saving.catch(() => {});
  }

  /** Saves the rest. */
  close(): Promise<unknown> {
    for (const stream of this.#streams) stream.end();
    this.#closed = true;
    this.#flush();
    return this.#saving;
  }
}
