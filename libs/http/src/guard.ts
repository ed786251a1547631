import {
  type Auth,
  type Awaitable,
  type Gate,
  isThenable,
  type PolyverbError,
  toPolyverbError,
} from '@polyverb/contracts';
import { withAccessLog } from './access-log.ts';
import { atMost } from './concurrency.ts';
import { hostCheck } from './hosts.ts';
import { checkOptions, type HandlerOptions } from './options.ts';
import { corsPolicy, preflight, requireOwnOrigin } from './origins.ts';
import { withHeaders } from './response-headers.ts';
import { missingChallenge } from './sign-in.ts';
import { tokenCheck } from './token.ts';

/** A web-standard handler. */
export type FetchHandler = (request: Request) => Promise<Response>;

/** What a guard stands in front of. */
export interface Guarded {
  /** The names of its options beside the common ones, so that a misspelt one is noticed. */
  readonly ownOptions?: readonly string[];
  /** The program's sign-in, if it has one. */
  gate?(): Gate | undefined;
  /** Answers a request that passed. `auth` is its caller, where there is a `gate`. */
  handle(request: Request, auth?: Auth): Awaitable<Response>;
  /** Words a refusal, or whatever a hook or `handle` threw, usually through `publicError`. */
  fail(error: PolyverbError, request: Request): Awaitable<Response>;
  /** Whether a request runs and reveals nothing, so that it needs no token and may be linked to. */
  isOpen?(request: Request): boolean;
}

/** Not `instanceof`, since frameworks bring their own `Response`. */
function isResponse(value: unknown): value is Response {
  return typeof value === 'object' && value !== null && 'status' in value && 'headers' in value;
}

/**
 * Puts a handler behind the checks of `Host`, `Origin`, the token or sign-in, and `onRequest`, and does CORS.
 * `Host` is checked where `allowedHosts` is given, as `listen` does on loopback: a handler alone
 * cannot know the names of the server that it is mounted in.
 */
export function guard(options: HandlerOptions, guarded: Guarded): FetchHandler {
  checkOptions(options, guarded.ownOptions);
  const checkHost = options.allowedHosts && hostCheck(options.allowedHosts);
  const checkToken = options.token === undefined ? undefined : tokenCheck(options.token);
  const corsHeaders = corsPolicy(options.cors);
  const admit = options.maxConcurrent === undefined ? undefined : atMost(options.maxConcurrent);

  const answer = async (request: Request, invited: boolean, gate?: Gate): Promise<Response> => {
    checkHost?.(request);
    const discovering = gate?.isDiscovery(request) ? gate : undefined;
    const open = discovering !== undefined || (guarded.isOpen?.(request) ?? false);
    const followsLink = open && request.headers.get('sec-fetch-dest') === 'document';
    if (!invited && !followsLink) requireOwnOrigin(request);
    // A browser sends no credentials with its question.
    const permission = invited ? preflight(request) : undefined;
    if (permission) return permission;
    if (!open) checkToken?.(request);
    const caller = open ? undefined : gate?.identify(request);
    const auth = isThenable(caller) ? await caller : caller;
    const early = options.onRequest && (await options.onRequest(request));
    if (isResponse(early)) return early;
    if (admit && !open) return await admit(request, () => guarded.handle(request, auth));
    return await (discovering?.discovery(request) ?? guarded.handle(request, auth));
  };

  const handler: FetchHandler = async (request) => {
    const cors = options.cors ? corsHeaders(request.headers.get('origin')) : undefined;
    const gate = guarded.gate?.();
    let response: Response;
    let error: PolyverbError | undefined;
    try {
      response = await answer(request, cors !== undefined, gate);
    } catch (thrown) {
      error = toPolyverbError(thrown);
      response = await guarded.fail(error, request);
    }
    const challenge = missingChallenge(request, response, error, gate);
    if (challenge) response = withHeaders(response, { 'www-authenticate': challenge });
    return options.cors ? withHeaders(response, { ...cors, vary: 'Origin' }) : response;
  };
  return options.accessLog ? withAccessLog(handler, options) : handler;
}
