import type { Server as NodeServer, Socket } from 'node:net';

/** The part of a srvx server that is used here. */
export interface Listener {
  readonly url?: string;
  readonly node?: { readonly server?: NodeServer & { closeIdleConnections?(): void } };
  serve(): unknown;
  close(closeActiveConnections?: boolean): Promise<void>;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs `work` with a signal that SIGINT and SIGTERM abort. A second one ends the process. */
export async function underProcessSignals(
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const stop = (): void => {
    for (const name of SIGNALS) process.off(name, stop);
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, stop);
  await work(controller.signal).finally(stop);
}

/**
 * Makes the function that closes a server: running requests get `timeout` milliseconds, and are
 * then cut off, which aborts each `request.signal`.
 */
export function closer(server: Listener): (timeout: number) => Promise<void> {
  const node = server.node?.server;
  const sockets = new Set<Socket>();
  node?.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  return async (timeout) => {
    const deadline = performance.now() + timeout;
    // Node waits for connections that fall idle later, and for those that a browser opens ahead.
    const sweep = setInterval(() => {
      node?.closeIdleConnections?.();
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      if (performance.now() >= deadline) server.close(true).catch(() => {});
    }, 25);
    await server.close().finally(() => clearInterval(sweep));
    // What was handed to `request.waitUntil` during the shutdown is waited for here.
    if (node) await server.close(true);
  };
}
