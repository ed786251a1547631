import { definitionError, quote } from '@polyverb/contracts';
import { refusal } from './refusal.ts';

const LOOPBACK = /^(localhost|[\w.-]+\.localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

/** Whether a host name or an address, without a port, can only mean this machine. */
export function isLoopback(name: string): boolean {
  return LOOPBACK.test(name);
}

/** The host that a request was sent to, with its port if it names one. */
export function hostOf(request: Request): string {
  return (request.headers.get('host') ?? new URL(request.url).host).toLowerCase();
}

const withoutPort = (host: string): string => host.replace(/:\d*$/, '');

/**
 * Makes the check of `Host`. It stops DNS rebinding, where a page's own name is pointed at this
 * machine, and the page then counts as being of the server's origin.
 */
export function hostCheck(allowedHosts: readonly string[]): (request: Request) => void {
  const mistaken = allowedHosts.find((host) => /[/*]/.test(host));
  if (mistaken) {
    throw definitionError(
      `an allowed host is a plain name such as "api.example.com" (got ${quote(mistaken)})`,
    );
  }
  const allowed = new Set(allowedHosts.map((host) => withoutPort(host.toLowerCase())));
  let lastAccepted: string | undefined;
  return (request) => {
    const host = hostOf(request);
    if (host === lastAccepted) return;
    const name = withoutPort(host);
    if (!isLoopback(name) && !allowed.has(name))
      throw refusal(
        403,
        'forbidden',
        `this server does not answer to the host ${quote(name)}`,
        'If that name is yours, add it to allowedHosts (--allowed-host).',
      );
    lastAccepted = host;
  };
}
