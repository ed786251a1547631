import { type Awaitable, definitionError, PolyverbError, quote } from '@polyverb/contracts';
import { withArrivedBody } from './arrived-body.ts';
import type { FetchHandler } from './guard.ts';
import { isLoopback } from './hosts.ts';
import { normalBasePath, type ServerOptions, serverLog } from './options.ts';
import { closer, type Listener, underProcessSignals } from './shutdown.ts';
import { Tally } from './tally.ts';

/** The `serve` of srvx. */
export type Serve = (options: {
  fetch: FetchHandler;
  port: number;
  hostname: string;
  manual: true;
  silent: true;
  gracefulShutdown: false;
  node: { keepAliveTimeout: number };
  bun: { idleTimeout: number };
}) => Listener;

/** Above the 60 s of most load balancers, so that the server is not the one to close a connection. */
const KEEP_ALIVE = 65_000;

function listenError(cause: unknown, host: string, port: number): PolyverbError {
  const { code, name, message } = Object(cause);
  const reasons: Record<string, string> = {
    EADDRINUSE: `port ${port} is already in use on ${host}: choose another with --port`,
    EACCES: `port ${port} needs privileges: choose one above 1023 with --port`,
    EADDRNOTAVAIL: `${quote(host)} is no address of this machine: choose another with --host`,
    ENOTFOUND: `the host ${quote(host)} is unknown: choose another with --host`,
  };
  const reason = reasons[name === 'AddrInUse' ? 'EADDRINUSE' : code];
  return new PolyverbError(reason ?? `cannot listen on ${host}:${port}: ${message}`, {
    code: 'listen_failed',
    cause,
  });
}

/** Resolves once a signal has aborted. */
export function aborted(signal: AbortSignal): Promise<unknown> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
}

/**
 * Listens until `signal` aborts, and resolves once the last request has ended. `handlerFor` gets
 * the options to give to `guard`: on loopback they have `Host` checked. `signsIn` tells that the
 * handler knows its callers without a `token`.
 */
export async function listen<Options extends ServerOptions>(
  serve: Serve,
  options: Options,
  handlerFor: (options: Options) => Awaitable<FetchHandler>,
  signsIn = false,
): Promise<void> {
  const {
    port = 3000,
    signal,
    shutdownTimeout = 10_000,
    keepAliveTimeout = KEEP_ALIVE,
    onListen,
  } = options;
  if (!signal) {
    return underProcessSignals((own) =>
      listen(serve, { ...options, signal: own }, handlerFor, signsIn),
    );
  }
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw definitionError(`the port must be a whole number from 0 to 65535 (got ${quote(port)})`);
  }
  if (!Number.isInteger(keepAliveTimeout) || keepAliveTimeout < 0 || keepAliveTimeout > 2 ** 30) {
    throw definitionError(
      `keepAliveTimeout must be milliseconds, or 0 for no limit (got ${quote(keepAliveTimeout)})`,
    );
  }
  // To Node an empty host means every interface, which no one should get by accident.
  const host = (options.host || '127.0.0.1').replace(/^\[(.*)\]$/, '$1');
  const local = isLoopback(host);
  const allowedHosts = options.allowedHosts ?? (local ? [] : undefined);
  const handler = await handlerFor({ ...options, allowedHosts });
  if (signal.aborted) return;

  const running = new Tally();
  const server = serve({
    fetch: (request) => running.add(withArrivedBody(request, handler)),
    port,
    hostname: host,
    manual: true,
    silent: true,
    gracefulShutdown: false,
    node: { keepAliveTimeout },
    // Bun would cut off an action that is silent for ten seconds.
    bun: { idleTimeout: 0 },
  });
  const close = closer(server);
  try {
    await server.serve();
  } catch (cause) {
    throw listenError(cause, host, port);
  }

  try {
    const log = serverLog(options);
    if (!local && !signsIn && options.token === undefined && !options.onRequest) {
      log(
        `warning: anyone who can reach ${host} can run these commands. Require a token with --token, or check requests in onRequest.\n`,
      );
    }
    const url = server.url?.replace(/\/$/, '') + normalBasePath(options.basePath);
    if (onListen) await Promise.race([onListen({ url }), aborted(signal)]);
    else log(`Listening on ${url}\n`);
    await aborted(signal);
  } finally {
    await close(shutdownTimeout);
    await running.settled();
  }
}
