import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A page on loopback that the browser is sent back to. */
export interface Redirect {
  readonly url: string;
  /** What the request must carry, so that no other page can finish the sign-in. */
  readonly state: string;
  /** The query of that request. */
  readonly arrived: Promise<URLSearchParams>;
  close(): void;
}

/** Listens on a port, or with 0 on any that is free. */
export async function awaitRedirect(port: number): Promise<Redirect> {
  const state = randomUUID();
  const server = createServer();
  const arrived = new Promise<URLSearchParams>((resolve) => {
    server.on('request', ({ url = '' }, response) => {
      const query = new URLSearchParams(/^\/callback(\?.*)/.exec(url)?.[1]);
      const ours = query.get('state') === state;
      response.writeHead(ours ? 200 : 400, { 'content-type': 'text/plain', connection: 'close' });
      if (!ours) return response.end('This is not the sign-in that was started.\n');
      response.on('close', () => resolve(query));
      return response.end('You can close this page, and go back to the terminal.\n');
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`;
  return { url, state, arrived, close: () => server.close().closeAllConnections() };
}
