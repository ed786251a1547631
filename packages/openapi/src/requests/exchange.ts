import { isIdempotent, onlyReads } from '../methods.ts';
import { MAX_REDIRECTS, redirectOf } from '../urls.ts';
import type { Call, Outgoing } from './call.ts';
import { failureOf, unreachable } from './failures.ts';
import type { Reply } from './reply.ts';
import type { Signer } from './signer.ts';
import { transport } from './transport.ts';

const MAX_RETRIES = 3;
const LONGEST_WAIT = 60_000;

/** A response that is a success, and the request that it answers. */
export interface Answer {
  readonly response: Reply;
  readonly request: Outgoing;
}

/** The milliseconds after which a request may be sent again, if that is asked for and does no harm. */
function delayOf({ method, headers }: Outgoing, response: Reply): number | undefined {
  const after = [429, 503].includes(response.status) && response.headers.get('retry-after');
  if (!after || !(isIdempotent(method) || headers.has('idempotency-key'))) return undefined;
  const delay = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  return delay <= LONGEST_WAIT ? Math.max(delay, 0) : undefined;
}

function sleep(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal.aborted ? 0 : delay);
    signal.addEventListener('abort', wake);
  });
}

/** A request that goes on to another URL. Its header and cookie parameters stay with their origin. */
export function movedTo(url: URL, request: Outgoing): Outgoing {
  const same = url.origin === request.url.origin;
  const kept = [...request.headers].filter(
    ([name]) => same || /^(accept|content-type)$/.test(name),
  );
  return { ...request, url, headers: new Map(kept) };
}

function redirected(request: Outgoing, status: number, url: URL): Outgoing {
  const next = movedTo(url, request);
  const { method } = request;
  if (status === 303 ? onlyReads(method) : status > 303 || method !== 'POST') return next;
  const headers = new Map([...next.headers].filter(([name]) => name !== 'content-type'));
  return { url, headers, method: 'GET', body: undefined };
}

async function send(call: Call, request: Outgoing): Promise<Reply> {
  try {
    return await transport(request, call.ctx.signal, call.api.options.fetch);
  } catch (error) {
    throw unreachable(call, request.url, error);
  }
}

/** Sends a request through its redirects and retries. It throws unless the end is a success. */
export async function exchange(call: Call, signer: Signer, first: Outgoing): Promise<Answer> {
  const { ctx } = call;
  let request = first;
  let [redirects, retries, refusals] = [0, 0, 0];
  for (let renew = false; ; ) {
    const response = await send(call, await signer.signed(request, renew));
    const { ok, status } = response;
    if (ok || status === 304) return { response, request };
    const url = redirectOf(response, request.url);
    const delay = retries < MAX_RETRIES ? delayOf(request, response) : undefined;
    renew = status === 401 && signer.canRenew && refusals++ === 0;
    if (!url && delay === undefined && !renew) {
      throw await failureOf(
        call,
        response,
        status === 401 || status === 403 ? signer.advice() : [],
      );
    }
    await response.body?.cancel();
    if (url) {
      if (++redirects > MAX_REDIRECTS) throw unreachable(call, url, 'it redirects without end');
      request = redirected(request, status, signer.withoutKeys(url));
    } else if (delay !== undefined) {
      retries++;
      if (delay >= 1000)
        ctx.out.warn(`the server is busy: trying again in ${Math.ceil(delay / 1000)} s`);
      await sleep(delay, ctx.signal);
      ctx.signal.throwIfAborted();
    }
  }
}
