import {
  type JSONRPCMessage,
  ProtocolErrorCode,
  parseJSONRPCMessage,
  type Transport,
} from '@modelcontextprotocol/server';
import { PolyverbError } from '@polyverb/contracts';
import {
  type HandlerOptions,
  MAX_REQUEST_BYTES,
  requireShallow,
  tooLarge,
} from '@polyverb/lib-http';
import { withUsualArguments } from '../arguments.ts';
import { LineReader } from './lines.ts';
import type { ReservedStdout } from './stdout.ts';

const ID = String.raw`"id"\s*:\s*(-?(?:0|[1-9]\d*)|"[\w .:-]*")`;

/** A request's id, where it comes before all that is nested, or last of all. */
const ID_AT_AN_END = new RegExp(String.raw`^\{[^{[]*${ID}\s*,|${ID}\s*\}$`);

/**
 * One message a line, over the process's stdin. Unlike the SDK's own, it answers a line that it cannot
 * take and goes on, and it leaves time to answer what was asked just before the input ended.
 */
export class LineTransport implements Transport {
  onmessage?: (message: JSONRPCMessage) => void;
  onclose?: () => void;
  /** Resolves when the client has no more to say, or no longer listens. */
  readonly ended: Promise<void>;
  readonly #write: ReservedStdout['write'];
  readonly #limits: HandlerOptions;
  readonly #maxBytes: number;
  readonly #lines: LineReader;
  readonly #unanswered = new Set<unknown>();
  #onEnded = (): void => {};
  #onAnswered = (): void => {};

  constructor(write: ReservedStdout['write'], limits: HandlerOptions) {
    this.#write = write;
    this.#limits = limits;
    this.#maxBytes = limits.maxRequestBytes ?? MAX_REQUEST_BYTES;
    this.#lines = new LineReader(this.#maxBytes, (text, whole) => this.#receive(text, whole));
    this.ended = new Promise((resolve) => {
      this.#onEnded = resolve;
    });
  }

  readonly #onData = (chunk: Buffer | string): void =>
    this.#lines.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);

  readonly #onEnd = (): void => {
    this.#lines.flush();
    this.#onEnded();
  };

  async start(): Promise<void> {
    const { stdin, stdout } = process;
    stdin.on('data', this.#onData).on('end', this.#onEnd).on('error', this.#onEnd).resume();
    // This one stays, since a write that is under way can still fail after the close.
    stdout.on('error', this.#onEnded);
    if (stdin.readableEnded || stdin.destroyed) this.#onEnd();
  }

  async send(message: JSONRPCMessage): Promise<void> {
    await this.#write(`${JSON.stringify(message)}\n`);
    if (!('method' in message)) this.#settle(message.id);
  }

  /** Resolves once no request waits for its answer. */
  answered(): Promise<void> {
    return new Promise((resolve) => {
      this.#onAnswered = resolve;
      if (this.#unanswered.size === 0) resolve();
    });
  }

  async close(): Promise<void> {
    process.stdin
      .off('data', this.#onData)
      .off('end', this.#onEnd)
      .off('error', this.#onEnd)
      .pause();
    this.onclose?.();
  }

  #settle(id: unknown): void {
    this.#unanswered.delete(id);
    if (this.#unanswered.size === 0) this.#onAnswered();
  }

  #receive(text: string, whole: boolean): void {
    let message: JSONRPCMessage;
    try {
      if (!whole) throw tooLarge(this.#maxBytes);
      const value = withUsualArguments(JSON.parse(text));
      requireShallow(value, this.#limits);
      message = parseJSONRPCMessage(value);
    } catch (error) {
      this.#refuse(text, error);
      return;
    }
    if ('method' in message) {
      if ('id' in message) this.#unanswered.add(message.id);
      if (message.method === 'notifications/cancelled') this.#settle(message.params?.requestId);
    }
    this.onmessage?.(message);
  }

  #refuse(text: string, cause: unknown): void {
    const [, first, last] = ID_AT_AN_END.exec(text) ?? [];
    const error = {
      code: ProtocolErrorCode.InvalidRequest,
      message: 'this is no JSON-RPC message',
    };
    if (cause instanceof PolyverbError) {
      error.message = [cause.message, ...cause.suggestions].join('\n');
    } else if (cause instanceof SyntaxError) {
      error.code = ProtocolErrorCode.ParseError;
      error.message = `the line is not valid JSON: ${cause.message}`;
    }
    const id = first ?? last;
    void this.send({ jsonrpc: '2.0', ...(id && { id: JSON.parse(id) }), error });
  }
}
