import { cancelled } from '@polyverb/contracts';
import { interrupted } from '../errors.ts';
import type { Claim } from '../store/claims.ts';
import type { Answer, Beginning } from '../store/step-log.ts';
import type { Store } from '../store/store.ts';
import type { Patience } from './patience.ts';

/** A worker's hold on a job while it runs it, and the writes that need that hold. */
export class Lease {
  readonly claim: Claim;
  /**
   * `leaving` lets steps finish, and `aborted` does not; both then hand the job over. One that is
   * `lost` was taken over by another worker.
   */
  state: 'held' | 'leaving' | 'aborted' | 'cancelled' | 'lost' = 'held';
  readonly #store: Store;
  readonly #patience: Patience;
  readonly #controller = new AbortController();
  #beating = false;
  #forgiven: boolean;
  #cleanup: Promise<Claim | undefined> | undefined;

  constructor(claim: Claim, store: Store, patience: Patience) {
    this.claim = claim;
    this.#store = store;
    this.#patience = patience;
    this.#forgiven = claim.crashes === 0;
  }

  /** Aborts when the job must stop at once. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  handOver(): void {
    if (this.state === 'held' && !this.claim.cancelled) this.state = 'leaving';
  }

  abort(state: 'aborted' | 'cancelled' | 'lost' = 'aborted'): void {
    if (this.signal.aborted) return;
    this.state = state;
    this.#controller.abort(
      state === 'cancelled' ? cancelled('the job was cancelled') : interrupted(),
    );
  }

  async #findOutWhy(): Promise<void> {
    const { id, holder, header } = this.claim;
    const job = await this.#patience.insist(() => this.#store.runs.get(id));
    if (job && job.status !== 'cancelled') return this.abort('lost');
    if (!job || !header.cleansUp) return this.abort('cancelled');
    // Another worker may have begun to clean up, if this one was silent.
    this.#cleanup ??= this.#patience.insist(() => this.#store.claims.cleanUp(holder, id));
    this.abort((await this.#cleanup) ? 'cancelled' : 'lost');
  }

  async beat(): Promise<void> {
    if (this.#beating || this.signal.aborted || this.claim.cancelled) return;
    this.#beating = true;
    try {
      const renewed = await this.#patience.once(() => this.#store.claims.renew(this.claim));
      if (renewed?.value === false) await this.#findOutWhy();
    } catch {
      // The worker is stopping, and has given up on the store.
    }
    this.#beating = false;
  }

  async #write<T>(change: () => Promise<T | undefined>): Promise<T | undefined> {
    if (this.signal.aborted) return undefined;
    try {
      const done = await this.#patience.insist(change);
      if (done === undefined) await this.#findOutWhy();
      return done;
    } catch {
      // The worker is stopping, and has given up on the store. That is no failure of the job.
      this.abort('lost');
      return undefined;
    }
  }

  begin(name: string, beginning: Beginning): Promise<string | undefined> {
    return this.#write(() => this.#store.steps.begin(this.claim, name, beginning));
  }

  /** Stores the end of a step, unless the job has been aborted meanwhile. */
  async end(step: string, output?: string): Promise<void> {
    await this.#write(() => this.#store.steps.end(this.claim, step, output));
  }

  /** Notes that the job has got further, so that earlier crashes no longer count against it. */
  async forgive(): Promise<void> {
    if (this.#forgiven) return;
    this.#forgiven = true;
    await this.#write(() => this.#store.claims.forgive(this.claim));
  }

  async answerFor(step: string): Promise<Answer | undefined> {
    const ask = async (): Promise<{ answer?: Answer }> => ({
      answer: await this.#store.steps.answerFor(this.claim.id, step),
    });
    return (await this.#write(ask))?.answer;
  }
}
