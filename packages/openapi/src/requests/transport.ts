import type { OpenApiOptions } from '../options.ts';
import type { Outgoing } from './call.ts';
import { isPlain, overNodeHttp } from './node-http.ts';
import type { Reply } from './reply.ts';

/** Where `fetch` keeps its connections once it is loaded. A proxy or a mock is put there too. */
const DISPATCHERS = ['undici.globalDispatcher.1', 'undici.globalDispatcher.2'];

/** Whether the global `fetch` is Node's own, and nothing has loaded it or set it up. */
function isFetchUntouched(): boolean {
  return (
    String(globalThis.fetch).includes("require('internal/deps/undici/undici')") &&
    !DISPATCHERS.some((name) => Symbol.for(name) in globalThis)
  );
}

/**
 * Makes one request, and follows no redirect: `fetch` would carry an API key along to wherever that
 * leads. Loading Node's `fetch` takes longer than Node's start, so it is avoided where it can be.
 */
export async function transport(
  request: Outgoing,
  signal: AbortSignal,
  given: OpenApiOptions['fetch'],
): Promise<Reply> {
  if (!given && isFetchUntouched() && isPlain(request)) return overNodeHttp(request, signal);
  const { url, method, body } = request;
  const headers = new Headers([...request.headers]);
  return (given ?? fetch)(url.href, { method, headers, body, redirect: 'manual', signal });
}
