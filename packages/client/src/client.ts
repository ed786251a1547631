import type { Typed } from '@polyverb/contracts';
import { bodyOf } from './body.ts';
import { broken } from './failure.ts';
import { resultOf } from './reply.ts';
import type { CallOptions, Client, ClientOptions, Job } from './types.ts';

type Calls = (CallOptions | undefined)[];

/** A server without jobs refuses this, where it would otherwise run the command directly. */
const START: CallOptions = { headers: { prefer: 'respond-async; required' } };

const given = async <T>(value: T | (() => T | Promise<T>)): Promise<T> =>
  typeof value === 'function' ? (value as () => T)() : value;

/** Calls the program that is served at a URL. Name its type: `createClient<typeof program>(url)`. */
export function createClient<Program extends Typed>(
  url: string | URL,
  options: ClientOptions = {},
): Client<Program> {
  const base = String(url).replace(/\/+$/, '');

  /** Makes one request, and gives its result. It follows a job to its end, unless told to start one. */
  async function ask(
    method: string,
    route: string,
    calls: Calls,
    command: string,
    body?: string | FormData,
  ): Promise<unknown> {
    const token = await given(options.token);
    const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
    for (const more of [await given(options.headers), ...calls.map((call) => call?.headers)]) {
      new Headers(more).forEach((value, name) => void headers.set(name, value));
    }
    const key = calls.findLast((call) => call?.key !== undefined)?.key;
    if (key !== undefined) headers.set('idempotency-key', key);
    headers.set('accept', 'text/event-stream');
    if (typeof body === 'string') headers.set('content-type', 'application/json');
    else headers.delete('content-type');

    const signal = calls.findLast((call) => call?.signal)?.signal;
    const request = new Request(`${base}/${route}`, { method, headers, body, signal });
    // A browser's `fetch` refuses to be called as another object's method.
    const { fetch: send = fetch } = options;
    try {
      const response = await send(request);
      signal?.throwIfAborted();
      const result = await resultOf(response, request, command);
      const goesOn = response.headers.has('x-polyverb-job') && !calls.includes(START);
      return goesOn ? wait(result as Job, ...calls) : result;
    } catch (error) {
      throw broken(error, request);
    }
  }

  const run = async (path: string, args?: object, ...calls: Calls): Promise<unknown> =>
    ask('POST', path.split(' ').map(encodeURIComponent).join('/'), calls, path, await bodyOf(args));

  const atJob =
    (method: string, below = '') =>
    (job: Job | string, ...calls: Calls): Promise<unknown> => {
      const { id = job, command } = Object(job);
      return ask(method, `_jobs/${encodeURIComponent(id)}${below}`, calls, command);
    };
  const wait = atJob('GET', '/result');

  const api = (path: string, shared?: CallOptions): unknown =>
    new Proxy((args?: object, own?: CallOptions) => run(path, args, shared, own), {
      // `await` and `JSON.stringify` look for these two on whatever they are given.
      get: (_, name) =>
        typeof name === 'symbol' || name === 'then' || name === 'toJSON'
          ? undefined
          : api(`${path} ${name}`.trim(), shared),
    });

  return {
    run,
    api: (shared?: CallOptions) => api('', shared),
    start: (path: string, args?: object, call?: CallOptions) => run(path, args, call, START),
    wait,
    job: atJob('GET'),
    cancel: atJob('DELETE'),
  } as Client<Program>;
}
