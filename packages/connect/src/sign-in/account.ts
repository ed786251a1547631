import {
  auth,
  computeScopeUnion,
  extractWWWAuthenticateParams,
  type FetchLike,
} from '@modelcontextprotocol/client';
import {
  type ActionContext,
  ActionError,
  type InvocationContext,
  PolyverbError,
} from '@polyverb/contracts';
import { labelOf } from '../connection/failures.ts';
import type { McpUrl } from '../options.ts';
import { canBrowse, signInWithBrowser } from './in-browser.ts';
import { Keeping, type Kept } from './keeping.ts';
import { providerOf } from './provider.ts';

/** A server's refusal of a token, or of a request without one. */
export class Challenge extends ActionError {
  readonly token: string | undefined;
  readonly demand: ReturnType<typeof extractWWWAuthenticateParams>;

  constructor(server: McpUrl, response: Response, token: string | undefined) {
    super(`${labelOf(server)} needs you to sign in`, {
      code: 'sign_in_failed',
      status: 502,
      suggestions: ['Run one of its commands at a terminal, or give it an Authorization header.'],
    });
    this.token = token;
    this.demand = extractWWWAuthenticateParams(response);
  }
}

/** The user's sign-in to one server. The vault is opened only once the server asks for a token. */
export class Account {
  readonly #server: McpUrl;
  readonly #keeping: Keeping;
  #kept: Kept = {};
  #turn: Promise<unknown> = Promise.resolve();

  constructor(server: McpUrl) {
    this.#server = server;
    this.#keeping = new Keeping(new URL(server.url));
  }

  /** Adds the token to each request, and throws a `Challenge` where another is needed. */
  signing(send: FetchLike): FetchLike {
    return async (url, init) => {
      const token = this.#kept.tokens?.access_token;
      const headers = new Headers(init?.headers);
      if (token) headers.set('authorization', `Bearer ${token}`);
      const response = await send(url, { ...init, headers });
      const lacksScope =
        response.status === 403 &&
        extractWWWAuthenticateParams(response).error === 'insufficient_scope';
      if (response.status !== 401 && !lacksScope) return response;
      await response.body?.cancel();
      throw new Challenge(this.#server, response, token);
    };
  }

  /** Gets another token. Calls take turns, since a refresh token may be good only once. */
  answer(challenge: Challenge, ctx: ActionContext | undefined): Promise<void> {
    const turn = this.#turn.then(() => this.#replaceToken(challenge, ctx));
    this.#turn = turn.catch(() => {});
    return turn.catch((error) => {
      ctx?.signal.throwIfAborted();
      if (error instanceof PolyverbError) throw error;
      throw new ActionError(
        `cannot sign in to ${labelOf(this.#server)}: ${Object(error).message}`,
        {
          code: 'sign_in_failed',
          status: 502,
          suggestions: [
            'Try again. If the server takes a fixed token, give it an Authorization header.',
          ],
        },
      );
    });
  }

  async #replaceToken(challenge: Challenge, ctx: ActionContext | undefined): Promise<void> {
    const isNew = ({ tokens }: Kept): boolean =>
      !!tokens && tokens.access_token !== challenge.token;
    if (isNew(this.#kept)) return;
    // Another process may have renewed it.
    this.#kept = (await this.#keeping.read(ctx)) ?? this.#kept;
    if (!isNew(this.#kept)) {
      this.#kept = await this.#authorize(challenge, ctx);
      await this.#keeping.write(ctx, this.#kept);
    }
    const { access_token, refresh_token } = this.#kept.tokens ?? {};
    (ctx as InvocationContext | undefined)?.redactor.add([access_token, refresh_token]);
  }

  async #authorize(challenge: Challenge, ctx: ActionContext | undefined): Promise<Kept> {
    const { url: serverUrl, signIn: options = {} } = this.#server;
    const { resourceMetadataUrl, scope: named, error } = challenge.demand;
    const kept = { ...this.#kept };
    const stepsUp = error === 'insufficient_scope';
    const scope = stepsUp
      ? computeScopeUnion(kept.tokens?.scope, named)
      : (options.scopes?.join(' ') ?? named);
    const fetchFn: FetchLike = (url, init) => fetch(url, { ...init, signal: ctx?.signal });
    const request = { serverUrl, resourceMetadataUrl, scope, fetchFn };
    const renewable = !stepsUp && kept.tokens?.refresh_token;
    if (renewable && (await auth(providerOf(kept, options), request)) === 'AUTHORIZED') return kept;
    if (!canBrowse(ctx, options)) throw challenge;
    return signInWithBrowser(ctx, request, options, kept);
  }
}
