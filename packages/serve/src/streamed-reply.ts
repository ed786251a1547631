import type { UnderlyingSource } from 'node:stream/web';
import { cancelled, type Outcome } from '@polyverb/contracts';
import { hasFiles, stringifyJson } from '@polyverb/lib-text';
import type { StreamFormat } from './stream-format.ts';

/** How long the response waits for a first item, so that an early failure gets its own status. */
const PATIENCE = 1000;
const HEARTBEAT = 15_000;
const BUFFERED_BYTES = 16 * 1024;

interface Listeners {
  /** The response can go out, with this body. */
  begin(body: ReadableStream<Uint8Array>): void;
  /** Whoever reads the body has given up. */
  cancel(): void;
  /** Gives an item with the files in it as data. */
  readFiles(item: unknown): Promise<unknown>;
}

const utf8 = new TextEncoder();

/** The body of a response that carries a stream. It takes items no faster than they are read. */
export class StreamedReply {
  readonly #format: StreamFormat;
  readonly #signal: AbortSignal;
  readonly #listeners: Listeners;
  #body: ReadableStreamDefaultController<Uint8Array> | undefined;
  #closed = false;
  #wake = (): void => {};

  constructor(format: StreamFormat, signal: AbortSignal, listeners: Listeners) {
    this.#format = format;
    this.#signal = signal;
    this.#listeners = listeners;
  }

  /** Whether the status has gone out. */
  get begun(): boolean {
    return this.#body !== undefined;
  }

  /** Sends the items as they come. */
  async write(items: AsyncIterable<unknown>): Promise<void> {
    const fill = (): void => {
      if (!this.#full && !this.#signal.aborted) this.#send(this.#format.filler);
    };
    const impatience = setTimeout(() => this.begun || fill(), PATIENCE);
    const heartbeat = setInterval(fill, HEARTBEAT);
    const stop = (): void => {
      clearTimeout(impatience);
      clearInterval(heartbeat);
      this.#signal.removeEventListener('abort', stop);
      this.#wake();
    };
    this.#signal.addEventListener('abort', stop);
    try {
      for await (const item of items) {
        const data = hasFiles(item) ? await this.#listeners.readFiles(item) : item;
        this.#send(this.#format.item(stringifyJson(data)));
        if (this.#full && !this.#signal.aborted) await this.#room();
        if (this.#closed) throw cancelled();
      }
    } finally {
      stop();
    }
  }

  /** Ends the body. There is a result where an interceptor gave one in place of a failure. */
  end({ result, exitCode }: Outcome & { ok: true }): void {
    const json = stringifyJson({ ok: true, result, exitCode: exitCode || undefined });
    this.#close(this.#format.end(json, result === undefined && exitCode === 0));
  }

  /** Ends the body with the JSON of a failure. */
  fail(json: string): void {
    this.#close(this.#format.failure(json));
  }

  get #full(): boolean {
    return !this.#closed && (this.#body?.desiredSize ?? 1) <= 0;
  }

  /** It also lets the event loop turn, which a generator that never waits would not. */
  async #room(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    await new Promise((resolve) => setTimeout(resolve));
  }

  #begin(): void {
    const source: UnderlyingSource<Uint8Array> = {
      start: (controller) => {
        this.#body = controller;
      },
      pull: () => this.#wake(),
      cancel: () => {
        this.#closed = true;
        this.#listeners.cancel();
        this.#wake();
      },
    };
    const strategy = new ByteLengthQueuingStrategy({ highWaterMark: BUFFERED_BYTES });
    this.#listeners.begin(new ReadableStream(source, strategy));
  }

  #send(text: string): void {
    if (!this.begun) this.#begin();
    if (!this.#closed) this.#body?.enqueue(utf8.encode(text));
  }

  #close(text: string): void {
    this.#send(text);
    if (!this.#closed) this.#body?.close();
    this.#closed = true;
  }
}
