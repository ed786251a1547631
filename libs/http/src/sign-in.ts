import {
  type Command,
  definitionError,
  type Gate,
  type PolyverbError,
  type RemoteSurface,
} from '@polyverb/contracts';
import { type HandlerOptions, normalBasePath, serverLog } from './options.ts';

/** The sign-in of a server, if its program has `withAuth()`. */
export function gateOf(
  root: Command,
  surface: RemoteSurface,
  options: HandlerOptions,
): Gate | undefined {
  const { auth } = root.services;
  if (!auth) return undefined;
  if (options.token !== undefined) {
    throw definitionError(
      'this program has withAuth(), so it takes no token (--token, POLYVERB_TOKEN): to accept a fixed token too, check it in verify',
    );
  }
  // Only a mounted MCP handler answers at any path.
  const unknown = surface === 'mcp' && options.basePath === undefined;
  const basePath = unknown ? undefined : normalBasePath(options.basePath);
  return auth.open({ root, surface, basePath, log: serverLog(options) });
}

/** The `WWW-Authenticate` that a response lacks. Every 401 needs one, whoever made it. */
export function missingChallenge(
  request: Request,
  response: Response,
  error: PolyverbError | undefined,
  gate: Gate | undefined,
): string | undefined {
  const { status } = response;
  const due = status === 401 || (gate && status === 403 && error?.code === 'insufficient_scope');
  if (!due || response.headers.has('www-authenticate')) return undefined;
  return gate?.challenge(request, error) ?? 'Bearer';
}
