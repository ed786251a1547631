import type { Typed } from '@polyverb/contracts';
import { bodyOf } from './body.ts';
import { broken } from './failure.ts';
import { resultOf } from './reply.ts';
import type { CallOptions, Client, ClientOptions } from './types.ts';

const given = async <T>(value: T | (() => T | Promise<T>)): Promise<T> =>
  typeof value === 'function' ? (value as () => T)() : value;

/** Calls the program that is served at a URL. Name its type: `createClient<typeof program>(url)`. */
export function createClient<Program extends Typed>(
  url: string | URL,
  options: ClientOptions = {},
): Client<Program> {
  const base = String(url).replace(/\/+$/, '');

  async function run(
    path: string,
    args?: object,
    ...calls: (CallOptions | undefined)[]
  ): Promise<unknown> {
    const body = await bodyOf(args);
    const token = await given(options.token);
    const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
    for (const more of [await given(options.headers), ...calls.map((call) => call?.headers)]) {
      new Headers(more).forEach((value, name) => void headers.set(name, value));
    }
    headers.set('accept', 'text/event-stream');
    if (typeof body === 'string') headers.set('content-type', 'application/json');
    else headers.delete('content-type');

    const route = path.split(' ').map(encodeURIComponent).join('/');
    const signal = calls.findLast((call) => call?.signal)?.signal;
    const request = new Request(`${base}/${route}`, { method: 'POST', headers, body, signal });
    // A browser's `fetch` refuses to be called as another object's method.
    const { fetch: send = fetch } = options;
    try {
      const response = await send(request);
      signal?.throwIfAborted();
      return await resultOf(response, request, path);
    } catch (error) {
      throw broken(error, request);
    }
  }

  const api = (path: string, shared?: CallOptions): unknown =>
    new Proxy((args?: object, own?: CallOptions) => run(path, args, shared, own), {
      // `await` and `JSON.stringify` look for these two on whatever they are given.
      get: (_, name) =>
        typeof name === 'symbol' || name === 'then' || name === 'toJSON'
          ? undefined
          : api(`${path} ${name}`.trim(), shared),
    });

  return { run, api: (shared?: CallOptions) => api('', shared) } as Client<Program>;
}
