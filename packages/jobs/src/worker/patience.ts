import { isOutage } from '../store/connection.ts';
import { pause } from '../time.ts';

/** Waits out a store that is down or full, and says so once. */
export class Patience {
  /** When the store last failed. */
  failedAt = 0;
  readonly #report: (text: string) => void;
  #deadline = Number.POSITIVE_INFINITY;
  #down = false;

  constructor(report: (text: string) => void) {
    this.#report = report;
  }

  /** Gives up waiting so many milliseconds from now. */
  limit(length: number): void {
    this.#deadline = Math.min(this.#deadline, Date.now() + length);
  }

  /** Does something with the store. It gives nothing if the store is down. */
  async once<T>(work: () => Promise<T>): Promise<{ value: T } | undefined> {
    try {
      const value = await work();
      // A store that is full can still be read, so one success says little.
      if (this.#down && Date.now() - this.failedAt > 1000) {
        this.#down = false;
        this.#report('the job store is back');
      }
      return { value };
    } catch (error) {
      if (!isOutage(error) || Date.now() > this.#deadline) throw error;
      if (!this.#down) this.#report(`warning: ${Object(error).message}. Waiting for it.`);
      this.#down = true;
      this.failedAt = Date.now();
      return undefined;
    }
  }

  /** Does something with the store, again and again until that works. */
  async insist<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      const done = await this.once(work);
      if (done) return done.value;
      await pause(200);
    }
  }
}
