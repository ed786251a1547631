import { cancelled, type TerminalKey } from '@polyverb/contracts';
import type { Picture } from './screen.ts';

/** What one holder wants of the terminal. */
export interface Holder {
  readonly stream: NodeJS.WriteStream;
  readonly yields: boolean;
  render?: Picture['render'];
  take?: (keys: readonly TerminalKey[]) => void;
}

/** Whose turn it is. Holders wait in the order of coming, unless the present one yields. */
export class Turns {
  /** The last has the terminal, and the others have stepped aside. */
  readonly #admitted: Holder[] = [];
  readonly #waiting = new Map<Holder, () => void>();
  #heldSince: number | undefined;
  #timeHeld = 0;

  get current(): Holder | undefined {
    return this.#admitted.at(-1);
  }

  /** A clock that stands still while there is a holder. */
  now(): number {
    return (this.#heldSince ?? performance.now()) - this.#timeHeld;
  }

  /** Resolves when it is the holder's turn. */
  enter(holder: Holder, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(cancelled(signal?.reason));
      if (signal?.aborted) return giveUp();
      signal?.addEventListener('abort', giveUp);
      this.#waiting.set(holder, () => {
        signal?.removeEventListener('abort', giveUp);
        resolve();
      });
      this.#admit();
    });
  }

  /** Ends a turn, or the wait for one. */
  leave(holder: Holder): void {
    this.#waiting.delete(holder);
    const place = this.#admitted.indexOf(holder);
    if (place >= 0) this.#admitted.splice(place, 1);
    this.#admit();
    if (this.current || this.#heldSince === undefined) return;
    this.#timeHeld += performance.now() - this.#heldSince;
    this.#heldSince = undefined;
  }

  #admit(): void {
    for (const [holder, begin] of this.#waiting) {
      if (this.current?.yields === false) return;
      this.#waiting.delete(holder);
      this.#admitted.push(holder);
      this.#heldSince ??= performance.now();
      begin();
    }
  }
}
