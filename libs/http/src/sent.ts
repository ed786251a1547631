import type { ServerResponse } from 'node:http';

interface NodeRequest extends Request {
  readonly runtime?: { readonly node?: { readonly res?: ServerResponse } };
}

/**
 * Calls `done` once a response's body has gone out, or its reader has left. Send the response that
 * this gives in its place.
 */
export function whenSent(request: NodeRequest, response: Response, done: () => void): Response {
  const outgoing = request.runtime?.node?.res;
  if (outgoing && !outgoing.destroyed) {
    outgoing.once('close', done);
    return response;
  }
  // Nobody reads the body of a reply to HEAD, or to a caller who has left.
  const unread = outgoing || request.method === 'HEAD' || request.signal.aborted;
  const reader = unread ? undefined : response.body?.getReader();
  if (!reader) {
    done();
    return response;
  }
  let ended = false;
  const end = (): void => {
    if (!ended) done();
    ended = true;
  };
  request.signal.addEventListener('abort', end);
  reader.closed.then(end, end);
  const body = new ReadableStream(
    {
      async pull(controller) {
        const step = await reader.read();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return new Response(body, response);
}

/**
 * Calls `tell` if a response's body fails on its way out, which srvx reports to nobody. A handler
 * that is mounted in another server leaves that to its host.
 */
export function whenBroken(request: NodeRequest, tell: (error: Error) => unknown): void {
  const outgoing = request.runtime?.node?.res;
  outgoing?.once('close', () => outgoing.errored && tell(outgoing.errored));
}
