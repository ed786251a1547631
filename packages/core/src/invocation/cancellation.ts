import { PolyverbError } from '../errors.ts';

/** The error that ends an invocation which was cancelled: by a signal, a caller, or at a prompt. */
export function cancelled(cause?: unknown, exitCode = 130): PolyverbError {
  return new PolyverbError('cancelled', { code: 'cancelled', exitCode, cause });
}

/** Stops an invocation. Most never look at their `AbortSignal`, so it is made on demand. */
export class Cancellation {
  reason: PolyverbError | undefined;
  #controller: AbortController | undefined;
  readonly #waiting = new Set<(reason: PolyverbError) => void>();

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.reason) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    if (this.reason) return;
    this.reason = reason instanceof PolyverbError ? reason : cancelled(reason);
    this.#controller?.abort(this.reason);
    for (const notify of this.#waiting) notify(this.reason);
  }

  /** Aborts when the caller's signal does. Returns the function that stops listening. */
  follow(signal: AbortSignal): () => void {
    const abort = (): void => this.abort(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    return () => signal.removeEventListener('abort', abort);
  }

  throwIfAborted(): void {
    if (this.reason) throw this.reason;
  }

  /** Waits for work, but no longer than `grace` milliseconds past an abort. */
  race<T>(work: () => T | Promise<T>, grace: number): T | Promise<T> {
    this.throwIfAborted();
    const pending = work();
    if (typeof Object(pending).then !== 'function' || grace === Number.POSITIVE_INFINITY) {
      return pending;
    }
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const giveUp = (reason: PolyverbError): void => {
        timer = setTimeout(reject, grace, reason);
      };
      const settle =
        <V>(finish: (value: V) => void) =>
        (value: V): void => {
          clearTimeout(timer);
          this.#waiting.delete(giveUp);
          finish(value);
        };
      if (this.reason) giveUp(this.reason);
      else this.#waiting.add(giveUp);
      Promise.resolve(pending).then(settle(resolve), settle(reject));
    });
  }
}
