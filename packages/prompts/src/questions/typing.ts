import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { cancelled, type TerminalKey, type TerminalTurn } from '@polyverb/contracts';
import { KeyQueue } from '@polyverb/lib-line';

/** The milliseconds without a key after which a paste that the terminal did not mark is over. */
const PASTE_GAP = 25;

const GIVING_UP = ['ctrl+c', 'escape', 'hangup'];

const isText = ({ name }: TerminalKey): boolean => ['text', 'tab', 'enter'].includes(name);

/** Not every terminal marks a paste. Nobody types a tab or a line break, and more text, at once. */
function withPastes(keys: TerminalKey[]): TerminalKey[] {
  if (keys.length === 1 || !keys.every(isText)) return keys;
  const sequence = keys.map((key) => key.sequence).join('');
  const text = sequence.replace(/\r\n?/g, '\n');
  if (/\n[^\n]/.test(text)) return [{ name: 'paste', text, sequence }];
  return keys.map((key) => (key.name === 'tab' ? { ...key, text: '\t' } : key));
}

/** The keys that are typed for one question. Whatever waits here fails once the person gives up. */
export class Typing {
  readonly #queue = new KeyQueue();
  readonly #quit = new AbortController();
  readonly #signal: AbortSignal;

  /** Starts to listen, and drops what was typed before: it was not meant for this question. */
  static async begin(turn: TerminalTurn, signal: AbortSignal | undefined): Promise<Typing> {
    const typing = new Typing(signal);
    turn.listen(typing.#take);
    do {
      // Two turns span one poll, which reads what the terminal has kept.
      await nextTurn();
      await nextTurn();
    } while (typing.#queue.drain().length > 0);
    return typing;
  }

  private constructor(signal: AbortSignal | undefined) {
    this.#signal = signal ? AbortSignal.any([signal, this.#quit.signal]) : this.#quit.signal;
  }

  /** Whether it was a key that ended the question. */
  get quit(): boolean {
    return this.#quit.signal.aborted;
  }

  /** The keys that come next, and came together. */
  async next(): Promise<TerminalKey[]> {
    await this.during(this.#queue.pressed());
    let keys: TerminalKey[] = [];
    while (this.#queue.busy) {
      keys = keys.concat(this.#queue.drain());
      const mayBePaste = keys.length > 1 && keys.some(({ name }) => name === 'enter');
      if (mayBePaste) await this.during(sleep(PASTE_GAP).then(() => nextTurn()));
    }
    return withPastes(keys);
  }

  /** Waits for work, unless the person gives up first. */
  during<T>(work: T | Promise<T>): Promise<T> {
    const signal = this.#signal;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(cancelled(signal.reason));
      if (signal.aborted) giveUp();
      signal.addEventListener('abort', giveUp);
      Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', giveUp));
    });
  }

  readonly #take = (keys: readonly TerminalKey[]): void => {
    if (keys.some(({ name }) => GIVING_UP.includes(name))) this.#quit.abort(cancelled());
    else this.#queue.add(keys);
  };
}
