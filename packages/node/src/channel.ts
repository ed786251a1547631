import { PolyverbError, type Writer } from '@polyverb/contracts';
import { onFirstUse, type StreamName } from './first-use.ts';

/** What any pipe takes without blocking. A blocked write would keep signals from being heard. */
const DIRECT_BYTES = 8192;

/** The milliseconds for which a stream may write before signals and errors get their turn. */
const TIME_SLICE = 20;

/** The codes that mean that the reader has left, as `head` does. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

/**
 * Node's `realpathSync` looks at the last plain `stat` of anything. After that of a pipe it stops
 * following links, and the next import fails under pnpm. A `bigint` result is kept apart.
 */
const APART = { bigint: true } as const;

type Chunk = string | Uint8Array;

/** Writes to stdout or stderr, with back-pressure, and knows whether that has failed. */
export class Channel {
  readonly writer: Writer;
  /** Whether the reader has left. */
  closed = false;
  /** Why a write failed, if it was for any other reason. */
  failure: PolyverbError | undefined;
  readonly #name: StreamName;
  /** The stream, once it is in use during `watch`. */
  #watched: NodeJS.WriteStream | undefined;
  /** What may still be written straight to the descriptor. */
  #directBytes = 0;
  #onEnd: (() => void) | undefined;
  #pause: Promise<void> | undefined;
  #resume: (() => void) | undefined;
  #hurried = false;
  #sliceEnd = 0;

  constructor(name: StreamName) {
    this.#name = name;
    this.writer = Object.defineProperties((text: string) => this.#write(text), {
      isTTY: { get: () => this.#terminal() !== undefined },
      columns: { get: () => this.#terminal()?.columns || undefined },
      bytes: { value: (data: Uint8Array) => this.#write(data) },
    });
  }

  /** Tells when a write fails, be it the program's own `console.log`. Returns what stops that. */
  watch(onEnd: () => void): () => void {
    const fail = (error: unknown): void => this.#fail(error);
    this.closed = this.#hurried = false;
    this.failure = undefined;
    this.#onEnd = onEnd;
    this.#directBytes = DIRECT_BYTES;
    const stopWaiting = onFirstUse(this.#name, () => {
      this.#directBytes = 0;
      this.#watched = process[this.#name].on('error', fail);
    });
    return () => {
      stopWaiting();
      // Abandoned work may go on writing to a dead stream, and an unheard error would crash it.
      if (!this.closed && !this.failure) this.#watched?.off('error', fail);
      this.#watched = this.#onEnd = undefined;
      this.#directBytes = 0;
    };
  }

  /** Stops holding writers back, so that a reader who has stalled cannot keep the program alive. */
  hurry(): void {
    this.#hurried = true;
    this.#resume?.();
  }

  /** Resolves once all that was written has left the process, or cannot. */
  flush(): Promise<void> | undefined {
    const stream = this.#watched;
    if (!stream?.writableLength || this.closed || this.failure) return undefined;
    return new Promise((resolve) => stream.write('', () => resolve()));
  }

  /** The stream, if it is a terminal. A pipe or a file is told apart without making the stream. */
  #terminal(): NodeJS.WriteStream | undefined {
    const { fstatSync } = process.getBuiltinModule('node:fs');
    if (
      this.#directBytes > 0 &&
      process.platform !== 'win32' &&
      !fstatSync(this.#descriptor, APART).isCharacterDevice()
    )
      return undefined;
    return process[this.#name].isTTY ? process[this.#name] : undefined;
  }

  get #descriptor(): number {
    return this.#name === 'stdout' ? 1 : 2;
  }

  #write(chunk: Chunk): Promise<void> | undefined {
    let flowing = true;
    try {
      const rest = this.closed || this.failure ? '' : this.#writeDirectly(chunk);
      if (rest.length > 0) flowing = process[this.#name].write(rest);
    } catch (error) {
      this.#fail(error);
    }
    if (!flowing && !this.#hurried) return this.#wait('drain');
    const now = Date.now();
    this.#sliceEnd ||= now + TIME_SLICE;
    return this.failure || now > this.#sliceEnd ? this.#wait('turn') : undefined;
  }

  /**
   * Making `process.stdout` takes milliseconds, which a short output can do without. Until it is
   * made, nothing can be queued in it, so the order holds. Returns what is left to write.
   */
  #writeDirectly(chunk: Chunk): Chunk {
    const data = typeof chunk === 'string' && this.#directBytes > 0 ? Buffer.from(chunk) : chunk;
    // A Windows console needs the stream to translate UTF-8.
    const fits = data.length <= this.#directBytes && process.platform !== 'win32';
    if (typeof data === 'string' || !fits) return chunk;
    this.#directBytes -= data.length;
    try {
      return data.subarray(process.getBuiltinModule('node:fs').writeSync(this.#descriptor, data));
    } catch (error) {
      if (Object(error).code === 'EAGAIN') return chunk;
      throw error;
    }
  }

  /** One promise for all who write meanwhile. It rejects if the result could not be written. */
  #wait(until: 'drain' | 'turn'): Promise<void> {
    if (this.#pause) return this.#pause;
    this.#pause = new Promise((resolve, reject) => {
      const stream = until === 'drain' ? process[this.#name] : undefined;
      // A drain can come without the event loop having turned, so a turn always follows.
      const resume = (): void => {
        stream?.off('drain', resume).off('close', resume);
        this.#resume = undefined;
        setImmediate(() => {
          this.#pause = undefined;
          this.#sliceEnd = 0;
          if (this.failure && this.#name === 'stdout') reject(this.failure);
          else resolve();
        });
      };
      this.#resume = resume;
      if (stream) stream.on('drain', resume).on('close', resume);
      else resume();
    });
    // Most writers do not wait, and hear of a failure through `watch`.
    this.#pause.catch(() => {});
    return this.#pause;
  }

  #fail(cause: unknown): void {
    if (this.closed || this.failure) return;
    const { code, message } = Object(cause);
    this.closed = READER_LEFT.includes(code);
    if (!this.closed) {
      const full = code === 'ENOSPC' || code === 'EDQUOT';
      const reason = full ? 'no space is left on the device' : message;
      this.failure = new PolyverbError(`cannot write to ${this.#name}: ${reason}`, {
        code: 'write_failed',
        suggestions: full ? ['Free some space, or send the output somewhere else.'] : [],
        cause,
      });
    }
    this.#resume?.();
    this.#onEnd?.();
  }
}
