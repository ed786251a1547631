import { Readable } from 'node:stream';
import { type FetchLike, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import type { McpUrl } from '../options.ts';
import type { Account } from '../sign-in/account.ts';

/** A GET that may stay open for ever, and yet does not keep this process alive as `fetch` would. */
async function listen(url: string | URL, { headers, signal }: RequestInit): Promise<Response> {
  const { get } = String(url).startsWith('https:')
    ? await import('node:https')
    : await import('node:http');
  const options = {
    headers: Object.fromEntries(new Headers(headers)),
    agent: false,
    signal: signal ?? undefined,
  };
  return new Promise((resolve, reject) => {
    const request = get(url, options, (response) => {
      if (response.statusCode === 200) {
        const events = Readable.toWeb(response) as ReadableStream;
        return resolve(new Response(events, { headers: { 'content-type': 'text/event-stream' } }));
      }
      response.destroy();
      // The stream is optional, and this is how a server says that it has none.
      resolve(new Response(null, { status: 405 }));
    });
    request.on('socket', (socket) => socket.unref()).on('error', reject);
  });
}

/** The transport to a URL. `account` signs its requests. */
export function httpTransport(
  { url, headers = {} }: McpUrl,
  account: Account | undefined,
): StreamableHTTPClientTransport {
  const send: FetchLike = (target, init = {}) =>
    (init.method === 'GET' ? listen : fetch)(target, init);
  const given = Object.entries(headers).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return new StreamableHTTPClientTransport(new URL(url), {
    requestInit: { headers: given },
    redirectPolicy: 'same-origin',
    fetch: account?.signing(send) ?? send,
    reconnectionScheduler(reconnect, delay) {
      const timer = setTimeout(reconnect, delay).unref();
      return () => clearTimeout(timer);
    },
  });
}
