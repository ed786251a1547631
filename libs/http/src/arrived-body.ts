import type { IncomingMessage } from 'node:http';
import type { FetchHandler } from './guard.ts';

interface NodeRequest extends Request {
  readonly runtime?: { readonly node?: { readonly req: IncomingMessage & { rawBody?: Buffer } } };
}

const nextTurn = Promise.resolve();

/**
 * A small body comes in one packet with its headers, and Node has it a moment after it announces the
 * request. Taking it from there costs far less than the events of a stream. srvx then serves it as
 * `rawBody` to whoever reads the request; any other body stays a stream. Without this, REST answers
 * about a tenth fewer calls in the benchmark.
 */
export function withArrivedBody(request: NodeRequest, handler: FetchHandler): Promise<Response> {
  const incoming = request.runtime?.node?.req;
  const length = Number(incoming?.headers['content-length']);
  if (!incoming || !(length > 0)) return handler(request);
  return nextTurn.then(() => {
    if (incoming.readableLength === length) incoming.rawBody = incoming.read();
    return handler(request);
  });
}

/** The body that `withArrivedBody` has taken. Reading it through the request would cost REST 5% more. */
export function arrivedBody(request: NodeRequest): Uint8Array | undefined {
  const body = request.runtime?.node?.req.rawBody;
  return body instanceof Uint8Array ? body : undefined;
}
