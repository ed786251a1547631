import { ActionError, cancelled } from '@polyverb/contracts';
import type { Output } from './outcome.ts';

/** The steps of one run that live until it ends. */
export class Background {
  /** The failure of one of them that has stopped the run. */
  failure: Output | undefined;
  readonly #failing = new AbortController();
  readonly #running = new Map<AbortController, Promise<unknown>>();
  #needed = true;

  /** Aborts when there is a `failure`. */
  get failed(): AbortSignal {
    return this.#failing.signal;
  }

  /** Whether the end of one of them still counts. `finally` may stop them itself. */
  get needed(): boolean {
    return this.#needed;
  }

  /** Starts work, which gets the signal that tells it to end. */
  keep(work: (signal: AbortSignal) => Promise<unknown>): void {
    const controller = new AbortController();
    this.#running.set(controller, work(controller.signal));
  }

  /** Stops the run. */
  fail(failure: Output): void {
    this.failure ??= failure;
    const { code = 'step_failed', message = '' } = failure.error ?? {};
    this.#failing.abort(new ActionError(message, { code, exitCode: failure.exitCode }));
  }

  /** Says that the steps which relied on them are over. */
  release(): void {
    this.#needed = false;
  }

  /** Ends them all, each within its grace period. */
  async end(): Promise<void> {
    this.release();
    for (const controller of this.#running.keys()) controller.abort(cancelled('the run is over'));
    await Promise.allSettled(this.#running.values());
  }
}
