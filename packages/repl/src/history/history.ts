import { appendEntry, MAX_ENTRIES, readEntries } from './file.ts';

/** The lines of a session and of those before it, oldest first. */
export class History {
  /** Off until a person sits at the prompt: a piped script is no one's history. */
  recording = false;
  #entries: readonly string[];
  #lingering: string | undefined;
  #file: string | undefined;
  readonly #warn: (text: string) => void;

  constructor(first: readonly string[] | undefined, warn: (text: string) => void) {
    this.#entries = first ?? [];
    this.#warn = warn;
  }

  get entries(): readonly string[] {
    return this.#entries;
  }

  /** What the keys can bring back: the entries, and then a lingering line. */
  get recallable(): readonly string[] {
    return this.#lingering === undefined ? this.#entries : [...this.#entries, this.#lingering];
  }

  /** Holds a line that is not kept until the next one, so that a typo in it can be mended. */
  linger(line: string | undefined): void {
    this.#lingering = line;
  }

  /** Starts recording, after the entries of a file. */
  async start(file: string | undefined): Promise<void> {
    this.recording = true;
    this.#file = file;
    await this.#withFile(async (path) => {
      this.#entries = [...this.#entries, ...(await readEntries(path))];
    });
  }

  /** As in a shell, a line that starts with a space is not kept. */
  async add(line: string): Promise<void> {
    const entry = line.trimEnd();
    this.#lingering = undefined;
    if (!this.recording || line.startsWith(' ') || entry === this.#entries.at(-1)) return;
    this.#entries = [...this.#entries, entry].slice(-MAX_ENTRIES);
    await this.#withFile((path) => appendEntry(path, entry));
  }

  /** A file that fails is worth one warning, and not the session. */
  async #withFile(use: (path: string) => Promise<void>): Promise<void> {
    try {
      if (this.#file) await use(this.#file);
    } catch (error) {
      this.#file = undefined;
      this.#warn(`history is not saved: ${Object(error).message}`);
    }
  }
}
