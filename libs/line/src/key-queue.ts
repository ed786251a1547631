import type { TerminalKey } from '@polyverb/contracts';

/** Keys that wait for one reader. */
export class KeyQueue {
  #keys: TerminalKey[] = [];
  #wake: (() => void) | undefined;

  /** Whether a key is waiting. */
  get busy(): boolean {
    return this.#keys.length > 0;
  }

  readonly add = (keys: readonly TerminalKey[]): void => {
    this.#keys = this.#keys.concat(keys);
    this.#wake?.();
  };

  /** Resolves once a key is waiting. */
  async pressed(): Promise<void> {
    while (!this.busy) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  async next(): Promise<TerminalKey> {
    await this.pressed();
    return this.#keys.shift() as TerminalKey;
  }

  /** Takes all that are waiting. */
  drain(): TerminalKey[] {
    return this.#keys.splice(0);
  }
}
