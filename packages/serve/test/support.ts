import { fileURLToPath } from 'node:url';
import { fetchHandler, serve } from '@polyverb/serve';
import { listeningWith } from '../../../tests/support/servers.ts';

export const main = fileURLToPath(new URL('fixtures/main.js', import.meta.url));

/** Serves a program on a free port of loopback. */
export const listening = (program, options) => listeningWith(serve, program, options);

/** The options of a POST of this value. */
export const posting = (value, headers) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(value),
});

/** A program's handler, called by path. `json` gives the status and the body; `log` is the server's. */
export function mounted(program, options) {
  const log = [];
  const runtime = { error: (text) => log.push(text), ...options?.runtime };
  const handler = fetchHandler(program, { ...options, runtime });
  const fetch = (path, init) => handler(new Request(`http://127.0.0.1${path}`, init));
  const json = async (path, init) => {
    const response = await fetch(path, init);
    return [response.status, await response.json()];
  };
  return { fetch, json, log };
}
