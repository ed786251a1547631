import { type Gate, isThenable, type PolyverbError, type Site } from '@polyverb/contracts';
import { printableLine, Redactor } from '@polyverb/lib-text';
import type { Identify } from './identify.ts';
import type { AuthOptions } from './options.ts';
import { noToken } from './refusals.ts';
import { metadata, metadataUrl, scopesOf, WELL_KNOWN } from './resource.ts';

const BEARER = /^bearer +/i;

function tokenOf(request: Request): string | undefined {
  const header = request.headers.get('authorization') ?? '';
  const scheme = BEARER.exec(header)?.[0];
  return scheme && header.slice(scheme.length);
}

/** `fetch` says only "fetch failed", and keeps the reason in the error's cause. */
function causesOf(error: unknown, depth = 3): string {
  if (!(error instanceof Error)) return String(error);
  const more = error.cause !== undefined && depth > 0;
  return more ? `${error.message}: ${causesOf(error.cause, depth - 1)}` : error.message;
}

/** The parameters of a challenge that tell what was wrong. A request with no token gets none. */
function complaintOf(request: Request, error: PolyverbError | undefined): Record<string, string> {
  if (error?.code !== 'insufficient_scope')
    return tokenOf(request) ? { error: 'invalid_token' } : {};
  const { scopes } = Object(error.details);
  return { error: error.code, ...(Array.isArray(scopes) && { scope: scopes.join(' ') }) };
}

/** The sign-in of one server. */
export function openGate(site: Site, options: AuthOptions, identify: Identify): Gate {
  let scopes: string[] | undefined;

  const report = (error: PolyverbError, token: string): never => {
    if (error.code === 'issuer_unavailable') {
      const redactor = new Redactor();
      redactor.add(token);
      const reason = printableLine(redactor.text(causesOf(error.cause)));
      site.log(`error: a token of ${options.issuer} cannot be checked: ${reason}\n`);
    }
    throw error;
  };

  return {
    isDiscovery: ({ url, method }) =>
      url.includes(WELL_KNOWN) &&
      (method === 'GET' || method === 'HEAD') &&
      `${new URL(url).pathname}/`.startsWith(`${WELL_KNOWN}/`),

    async discovery(request) {
      scopes ??= await scopesOf(site);
      return Response.json(metadata(options, site, request, scopes));
    },

    identify(request) {
      const token = tokenOf(request);
      if (!token) throw noToken(options.issuer);
      const auth = identify(token);
      return isThenable(auth) ? auth.then(undefined, (error) => report(error, token)) : auth;
    },

    challenge(request, error) {
      const parameters = {
        ...complaintOf(request, error),
        resource_metadata: metadataUrl(options, site, request),
      };
      const written = Object.entries(parameters).map(
        ([name, value]) => `${name}="${value.replace(/[^ -~]|["\\]/g, '')}"`,
      );
      return `Bearer ${written.join(', ')}`;
    },
  };
}
