import type { Progress, ProgressBar, ProgressEvent, Spinner } from '@polyverb/contracts';

type Change = Progress & Pick<ProgressEvent, 'indicator'>;
type Send = (type: ProgressEvent['type'], change?: Change) => void;

/** The spinners and bars of one invocation, as events. Drawing them is someone else's job. */
export class Indicators {
  readonly #emit: (event: ProgressEvent) => void;
  readonly #running = new Set<Send>();
  #own: Send | undefined;
  #count = 0;
  #closed = false;

  constructor(emit: (event: ProgressEvent) => void) {
    this.#emit = emit;
  }

  #start(kind: ProgressEvent['kind'], first: Progress): Send {
    const id = this.#count++;
    let { message, progress, total } = first;
    const send: Send = (type, change) => {
      if (!this.#running.has(send)) return;
      if (type !== 'start' && type !== 'update') this.#running.delete(send);
      message = change?.message ?? message;
      progress = change?.progress ?? progress;
      total = change?.total ?? total;
      const event = { id, kind, type, message, progress, total };
      const indicator = change?.indicator;
      this.#emit(indicator === undefined ? event : { ...event, indicator });
    };
    if (!this.#closed) this.#running.add(send);
    send('start');
    return send;
  }

  /** Updates the command's own indicator, which the first update starts. */
  update(change: Progress): void {
    if (this.#own) this.#own('update', change);
    else this.#own = this.#start('command', change);
  }

  /** Ends the command's own indicator, if it was started. */
  end(type: ProgressEvent['type'], last?: Change): void {
    this.#own?.(type, last);
  }

  spinner(text: string): Spinner {
    const send = this.#start('spinner', { message: text });
    return {
      update: (message) => send('update', { message }),
      succeed: (message) => send('succeed', { message }),
      fail: (message) => send('fail', { message }),
      stop: () => send('stop'),
    };
  }

  bar(label: string | undefined, total: number | undefined): ProgressBar {
    let progress = 0;
    const send = this.#start('bar', { message: label, progress, total });
    const update = (reached: number, message?: string): void => {
      progress = reached;
      send('update', { progress, message });
    };
    return {
      update,
      increment: (by = 1) => update(progress + by),
      done: (message) => send('succeed', { message, progress: total }),
      fail: (message) => send('fail', { message }),
    };
  }

  /** Stops whatever was left running, and lets nothing start later. */
  close(): void {
    this.#closed = true;
    for (const send of this.#running) send('stop');
  }
}
