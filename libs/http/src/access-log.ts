import { type AccessEntry, type HandlerOptions, serverLog } from './options.ts';
import { withHeaders } from './response-headers.ts';
import { whenSent } from './sent.ts';

type Handler = (request: Request) => Promise<Response>;

/** What only the handler can know of a request. */
type Notes = Pick<AccessEntry, 'command' | 'rpc' | 'error' | 'errorId'>;

const NOTES = Symbol.for('polyverb.access');

/** Adds to a request's line in the access log, if it is to have one. */
export function note(request: Request | undefined, more: Notes): void {
  const notes = (request as { [NOTES]?: Notes } | undefined)?.[NOTES];
  if (notes) Object.assign(notes, more);
}

/** A proxy's own id is kept, so that its log and this one can be joined. */
function idOf({ headers }: Request): string {
  const given = headers.get('x-request-id') ?? '';
  return /^[\w.:=-]{1,128}$/.test(given) ? given : crypto.randomUUID();
}

/** A handler that logs each request. The path is left out, since a route may have values in it. */
export function withAccessLog(handler: Handler, options: HandlerOptions): Handler {
  const { accessLog } = options;
  const log = serverLog(options);
  const write = async (entry: AccessEntry): Promise<void> => {
    try {
      await (typeof accessLog === 'function'
        ? accessLog(entry)
        : log(`${JSON.stringify(entry)}\n`));
    } catch (error) {
      log(`accessLog failed: ${Object(error).message}\n`);
    }
  };
  return async (request) => {
    const began = performance.now();
    const head = {
      time: new Date().toISOString(),
      requestId: idOf(request),
      method: request.method,
    };
    const notes: Notes = {};
    Object.assign(request, { [NOTES]: notes });
    const response = withHeaders(await handler(request), { 'x-request-id': head.requestId });
    const { status } = response;
    return whenSent(request, response, () => {
      const ms = Math.round((performance.now() - began) * 10) / 10;
      write({ ...head, ...notes, status, ms });
    });
  };
}
