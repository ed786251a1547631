import type { Progress, ProgressEvent } from '@polyverb/contracts';
import { isContent } from './content.ts';
import { textOf } from './results.ts';

/** The protocol wants every notification to be further on, also one with only a new message. */
const NUDGE = 1e-6;

/** Past this many unsent notifications, the client is too slow to need more. */
const BACKLOG = 100;

/** The characters of an item that its notification shows. The result has all of it. */
const PREVIEW = 1000;

/** Turns one call's indicators and stream items into progress that only ever increases. */
export class ProgressReporter {
  readonly #send: (progress: Progress & { progress: number }) => Promise<void>;
  #sent = -NUDGE;
  /** The last count that the action gave, and where it stands on the scale that is sent. */
  #counted: { value: number; base: number } | undefined;
  #last: Progress | undefined;
  #items = 0;
  #unsent = 0;

  constructor(send: (progress: Progress & { progress: number }) => Promise<void>) {
    this.#send = send;
  }

  /** Reports an event of `ctx.progress`, a spinner or a bar. */
  event({ type, message, progress, total }: ProgressEvent): void {
    const last = this.#last;
    const same =
      last && last.message === message && last.progress === progress && last.total === total;
    if (type === 'stop' || same || this.#unsent >= BACKLOG) return;
    this.#last = { message, progress, total };
    if (progress === undefined || !Number.isFinite(progress)) {
      void this.#report(0, total, message);
      return;
    }
    // A count that starts again, as a second bar's does, goes on from where the first one ended.
    const restarted = progress < (this.#counted?.value ?? this.#items);
    const base = restarted ? Math.floor(this.#sent) : (this.#counted?.base ?? 0);
    this.#counted = { value: progress, base };
    void this.#report(base + progress, total === undefined ? total : base + total, message);
  }

  /** Reports an item of a stream. Items are counted, unless the action keeps a count of its own. */
  item(item: unknown): Promise<void> {
    const message = isContent(item) ? undefined : textOf(item).slice(0, PREVIEW);
    if (!this.#counted) return this.#report(++this.#items, this.#last?.total, message);
    const total = this.#last?.total;
    return this.#report(0, total === undefined ? total : this.#counted.base + total, message);
  }

  async #report(reached: number, total?: number, message?: string): Promise<void> {
    this.#sent = Math.max(reached, this.#sent + Math.max(NUDGE, this.#sent * Number.EPSILON));
    this.#unsent++;
    try {
      await this.#send({
        progress: this.#sent,
        ...(Number.isFinite(total) && { total }),
        ...(message && { message }),
      });
    } catch {
      // The client has left, which the action hears through its signal.
    } finally {
      this.#unsent--;
    }
  }
}
