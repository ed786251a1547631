import type { AbortSource } from '@polyverb/contracts';

interface NodeRequest extends Request {
  readonly runtime?: { readonly node?: { readonly res?: { readonly destroyed: boolean } } };
}

/**
 * Stands in for `request.signal`, which srvx makes at some cost when it is first read. A command
 * that never waits only asks whether the client has left, and Node's response can tell that.
 */
export class Departure implements AbortSource {
  readonly #request: NodeRequest;

  constructor(request: Request) {
    this.#request = request;
  }

  get aborted(): boolean {
    return this.#request.runtime?.node?.res?.destroyed !== false && this.#request.signal.aborted;
  }

  get reason(): unknown {
    return this.#request.signal.reason;
  }

  addEventListener(type: 'abort', listener: () => void): void {
    this.#request.signal.addEventListener(type, listener);
  }

  removeEventListener(type: 'abort', listener: () => void): void {
    this.#request.signal.removeEventListener(type, listener);
  }
}
