import type { Redaction } from '@polyverb/contracts';
import { redactStream } from '@polyverb/lib-text';

const KEPT = 4000;

/** The end of what some streams wrote, in the order of writing. It is masked before it is cut. */
export class Tail {
  readonly #redactor: Redaction;
  readonly #endings: (() => void)[] = [];
  #text = '';

  constructor(redactor: Redaction) {
    this.#redactor = redactor;
  }

  /** Makes the sink of one more stream. */
  sink(): (text: string) => unknown {
    const { write, end } = redactStream(this.#redactor, (text) => {
      this.#text = (this.#text + text).slice(-KEPT);
    });
    this.#endings.push(end);
    return write;
  }

  /** Ends the streams, and gives the text. */
  end(): string {
    for (const end of this.#endings) end();
    return this.#text;
  }
}
