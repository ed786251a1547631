import { type AbortSource, cancelled, isThenable, PolyverbError } from '@polyverb/contracts';

/** Stops an invocation. Most never wait or look at their `AbortSignal`, and pay for neither. */
export class Cancellation {
  #reason: PolyverbError | undefined;
  #controller: AbortController | undefined;
  #waiting: Set<(reason: PolyverbError) => void> | undefined;
  #caller: AbortSource | undefined;
  #listener: (() => void) | undefined;

  /** It follows the caller's signal until `release`. */
  constructor(caller: AbortSource | undefined) {
    this.#caller = caller;
  }

  get reason(): PolyverbError | undefined {
    if (this.#caller?.aborted) this.abort(this.#caller.reason);
    return this.#reason;
  }

  get signal(): AbortSignal {
    this.#listen();
    this.#controller ??= new AbortController();
    if (this.reason) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    if (this.#reason) return;
    this.#reason = reason instanceof PolyverbError ? reason : cancelled(reason);
    this.#controller?.abort(this.#reason);
    for (const notify of this.#waiting ?? []) notify(this.#reason);
  }

  #listen(): void {
    if (this.#listener || !this.#caller) return;
    this.#listener = () => this.abort(this.#caller?.reason);
    this.#caller.addEventListener('abort', this.#listener);
  }

  release(): void {
    if (this.#listener) this.#caller?.removeEventListener('abort', this.#listener);
    this.#caller = undefined;
  }

  throwIfAborted(): void {
    if (this.reason) throw this.reason;
  }

  /** Waits for work, but no longer than `grace` milliseconds past an abort. */
  race<T>(work: () => T | Promise<T>, grace: number): T | Promise<T> {
    this.throwIfAborted();
    const pending = work();
    if (!isThenable(pending) || grace === Number.POSITIVE_INFINITY) return pending;
    this.#listen();
    this.#waiting ??= new Set();
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const giveUp = (reason: PolyverbError): void => {
        timer = setTimeout(reject, grace, reason);
      };
      const settle =
        <V>(finish: (value: V) => void) =>
        (value: V): void => {
          clearTimeout(timer);
          this.#waiting?.delete(giveUp);
          finish(value);
        };
      if (this.reason) giveUp(this.reason);
      else this.#waiting?.add(giveUp);
      Promise.resolve(pending).then(settle(resolve), settle(reject));
    });
  }
}
