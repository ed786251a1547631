import { definitionError, quote } from '@polyverb/contracts';
import { hostOf } from './hosts.ts';
import type { HandlerOptions } from './options.ts';
import { refusal } from './refusal.ts';
import type { ExtraHeaders } from './response-headers.ts';

/** An origin as a browser writes it, whatever its letter case or trailing slash. */
function normalOrigin(text: string): string {
  if (text === '*') return text;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.host && !url.host.includes('*')) return `${url.protocol}//${url.host}`;
  throw definitionError(
    `a CORS origin is "*" or one such as "https://app.example.com" (got ${quote(text)})`,
  );
}

/** Makes the function that gives the CORS headers for an origin, if that origin may call. */
export function corsPolicy(
  cors: HandlerOptions['cors'],
): (origin: string | null) => ExtraHeaders | undefined {
  const allowed = new Set([cors === true ? '*' : cors || []].flat().map(normalOrigin));
  const any = allowed.has('*');
  return (origin) =>
    origin !== null && (any || allowed.has(origin))
      ? { 'access-control-allow-origin': any ? '*' : origin, 'access-control-expose-headers': '*' }
      : undefined;
}

/** The answer to a browser that asks whether it may send a request, if this is that question. */
export function preflight({ method, headers }: Request): Response | undefined {
  if (method !== 'OPTIONS' || !headers.has('access-control-request-method')) return undefined;
  return new Response(null, {
    status: 204,
    headers: {
      'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
      'access-control-allow-headers': headers.get('access-control-request-headers') ?? '',
      'access-control-max-age': '600',
    },
  });
}

/** Refuses what a page of another origin made a browser send. */
export function requireOwnOrigin(request: Request): void {
  const origin = request.headers.get('origin');
  const site = request.headers.get('sec-fetch-site');
  // The browser knows best: a proxy may have changed both the host and the scheme on the way.
  if (site === 'same-origin') return;
  const foreignSite = site === 'cross-site' || site === 'same-site';
  if (!foreignSite && (origin === null || origin.split('://')[1] === hostOf(request))) return;
  throw refusal(
    403,
    'forbidden',
    `this server takes no requests from ${origin === null ? 'pages of other sites' : `the origin ${quote(origin)}`}`,
    'If that page is yours, add its origin to cors (--cors) and call with fetch().',
  );
}
