/** Counts the work that a server has to wait for when it shuts down. */
export class Tally {
  #count = 0;
  readonly #waiting: (() => void)[] = [];

  /** Counts a promise until it settles, and gives it back. */
  add<T>(work: Promise<T>): Promise<T> {
    this.#count++;
    work.then(this.#subtract, this.#subtract);
    return work;
  }

  readonly #subtract = (): void => {
    if (--this.#count === 0) while (this.#waiting.length > 0) this.#waiting.pop()?.();
  };

  /** Resolves once nothing is counted. */
  async settled(): Promise<void> {
    if (this.#count > 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }
}
