import { SdkHttpError, type Tool } from '@modelcontextprotocol/client';
import {
  type ActionContext,
  definitionError,
  type InvocationContext,
  quote,
  servesRemote,
} from '@polyverb/contracts';
import { foreignResult, toJson } from '@polyverb/lib-text';
import { resultOf } from '../commands/results.ts';
import type { McpServer } from '../options.ts';
import { Account, Challenge } from '../sign-in/account.ts';
import { untilAborted } from '../until-aborted.ts';
import { atEnd } from './at-end.ts';
import { causesOf, failureOf } from './failures.ts';
import { httpTransport } from './http.ts';
import { listingOf } from './listing.ts';
import { Session } from './session.ts';
import { ProcessTransport } from './stdio.ts';

/** A stored token, a renewed one, a new one, and one with more scopes. */
const MOST_TRIES = 5;

/** The one connection to a server. It is made again if it is lost, and closed when the process ends. */
export class Connection {
  readonly #server: McpServer;
  readonly #secrets: readonly string[];
  readonly #account: Account | undefined;
  #callOff: (() => void) | undefined;
  #session: Promise<Session> | undefined;

  /** `secrets` are masked in errors, and in what remote callers get. */
  constructor(server: McpServer, secrets: readonly string[] = []) {
    this.#server = server;
    this.#secrets = secrets;
    if (!('url' in server)) return;
    if (!/^https?:/i.test(String(server.url)) || !URL.canParse(String(server.url))) {
      throw definitionError(
        `the url of an MCP server starts with http:// or https:// (got ${quote(String(server.url))})`,
      );
    }
    const signed = Object.entries(server.headers ?? {}).some(
      ([name, value]) => /^authorization$/i.test(name) && value,
    );
    if (!signed) this.#account = new Account(server);
  }

  list(ctx: ActionContext | undefined): ReturnType<typeof listingOf> {
    return this.#use(ctx, ({ client }) => listingOf(client, ctx?.signal));
  }

  async call(ctx: ActionContext, tool: Tool, input: Record<string, unknown>): Promise<unknown> {
    const sent = toJson(input) as typeof input;
    const reply = await this.#use(ctx, (session) => session.call(ctx, tool, sent));
    const { redactor } = ctx as InvocationContext;
    const shown = servesRemote(ctx) ? (redactor.data(reply) as typeof reply) : reply;
    return foreignResult(ctx, resultOf(tool.name, shown, ctx.out.log));
  }

  async close(): Promise<void> {
    const session = this.#session;
    this.#forget(session);
    await session?.then((one) => one.close()).catch(() => {});
  }

  #forget(session: Promise<Session> | undefined): void {
    if (this.#session !== session) return;
    this.#session = undefined;
    this.#callOff?.();
  }

  async #handshake(mode: 'auto' | 'legacy'): Promise<Session> {
    const server = this.#server;
    const transport =
      'url' in server ? httpTransport(server, this.#account) : new ProcessTransport(server);
    const session = new Session(transport, mode);
    try {
      await session.client.connect(transport);
      return session;
    } catch (error) {
      const failure = failureOf(error, server, transport);
      const died = transport instanceof ProcessTransport && transport.end !== undefined;
      await transport.close();
      // Some servers of the 2025 revision end at any first request but `initialize`.
      if (died && mode === 'auto') return this.#handshake('legacy');
      throw failure;
    }
  }

  #open(): Promise<Session> {
    if (this.#session) return this.#session;
    const opening = this.#handshake('auto');
    const forget = (): void => this.#forget(opening);
    opening.then(({ client }) => Object.assign(client, { onclose: forget }), forget);
    this.#session = opening;
    this.#callOff = atEnd(() => this.close());
    return opening;
  }

  /** Only a request that the server has refused unread is sent again. */
  async #attempt<T>(
    ctx: ActionContext | undefined,
    work: (session: Session) => Promise<T>,
    left: number,
  ): Promise<T> {
    const opening = this.#open();
    let session: Session | undefined;
    try {
      session = await (ctx ? untilAborted(opening, ctx.signal) : opening);
      return await work(session);
    } catch (error) {
      ctx?.signal.throwIfAborted();
      const challenge = causesOf(error).find((one) => one instanceof Challenge);
      const expired =
        error instanceof SdkHttpError && error.status === 404 && session?.transport.sessionId;
      if (left === 0 || !(challenge || expired))
        throw failureOf(error, this.#server, session?.transport);
      if (challenge) await this.#account?.answer(challenge, ctx);
      else if (this.#session === opening) await this.close();
      return this.#attempt(ctx, work, left - 1);
    }
  }

  async #use<T>(
    ctx: ActionContext | undefined,
    work: (session: Session) => Promise<T>,
  ): Promise<T> {
    (ctx as InvocationContext | undefined)?.redactor.add(this.#secrets);
    // The connection itself does not keep this process alive, but a call must.
    const alive = setInterval(() => {}, 2 ** 30);
    return this.#attempt(ctx, work, MOST_TRIES).finally(() => clearInterval(alive));
  }
}
