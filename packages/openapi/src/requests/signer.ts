import { ConfigError, type InvocationContext, servesRemote } from '@polyverb/contracts';
import type { Scheme } from '../catalog.ts';
import { neededFor } from '../commands/credentials.ts';
import type { Call, Outgoing } from './call.ts';
import { accessToken, basicOf } from './oauth.ts';
import { fitsHeader, trimmed } from './outgoing.ts';
import { percentEncode } from './styles.ts';

/** The headers of the options whose values are masked, as those of secret fields are. */
const SECRET_HEADER = /auth|cookie|key|secret|token/i;

function setHeader(headers: Map<string, string>, name: string, value: string): void {
  // `fetch` would refuse it too, with the value in its message.
  if (!fitsHeader(value.trim())) {
    throw new ConfigError(`the value for the header ${name} is not one line of Latin letters`, {
      suggestions: ['Check that the credential was copied whole, and alone.'],
    });
  }
  headers.set(name.toLowerCase(), trimmed(value));
}

/** Adds a call's credentials to those of its requests that go to the base URL's origin. */
export class Signer {
  readonly #call: Call;
  readonly #values: ReadonlyMap<string, string>;
  readonly #schemes: readonly Scheme[];

  constructor(call: Call) {
    this.#call = call;
    this.#values = call.credentials.values(call.args, call.ctx);
    const isMet = (scheme: Scheme): boolean =>
      neededFor(scheme).every((name) => this.#values.has(name));
    const met = call.operation.security.filter((schemes) => schemes.every(isMet));
    this.#schemes = met.sort((a, b) => b.length - a.length)[0] ?? [];
  }

  /** Whether a new token might do where the last was refused. */
  get canRenew(): boolean {
    return this.#schemes.some(({ kind }) => kind === 'client');
  }

  /** What to tell someone whose request was refused. */
  advice(): string[] {
    const { operation, credentials, ctx } = this.#call;
    if (this.#schemes.length > 0 || operation.security.length === 0 || servesRemote(ctx)) return [];
    const variableOf = (name: string): string => credentials.variable(name, ctx.command);
    const ways = operation.security.map((all) =>
      all.flatMap(neededFor).map(variableOf).join(' and '),
    );
    return [`No credentials were given. Set ${[...new Set(ways)].join(', or ')}.`];
  }

  async signed(request: Outgoing, renew: boolean): Promise<Outgoing> {
    const { api, ctx } = this.#call;
    if (request.url.origin !== api.base?.origin) return request;
    const own = await api.headers.read(ctx);
    for (const secret of own.secrets ?? []) this.#masked(secret);
    const url = new URL(request.url);
    const headers = new Map(request.headers);
    const addCookie = (cookie: string): void =>
      setHeader(headers, 'cookie', [headers.get('cookie'), cookie].filter(Boolean).join('; '));
    for (const [name, value] of Object.entries(own.headers)) {
      if (SECRET_HEADER.test(name)) this.#masked(value.replace(/^(bearer|basic|token) /i, ''));
      if (/^cookie$/i.test(name)) addCookie(value);
      else if (/^accept$/i.test(name) || !headers.has(name.toLowerCase()))
        setHeader(headers, name, value);
    }
    for (const scheme of this.#schemes) {
      if (scheme.kind !== 'key') {
        setHeader(headers, 'authorization', await this.#authorization(scheme, renew));
        continue;
      }
      const key = this.#values.get(scheme.field) ?? '';
      const [name, value] = [scheme.name, key].map(percentEncode);
      if (scheme.in === 'header') setHeader(headers, scheme.name, key);
      else if (scheme.in === 'cookie') addCookie(`${name}=${/[\s;]/.test(key) ? value : key}`);
      else if (!url.searchParams.has(scheme.name))
        url.search += `${url.search && '&'}${name}=${value}`;
    }
    return { ...request, url, headers };
  }

  /** Takes the keys out of a URL that leads elsewhere, since a server may pass its query on. */
  withoutKeys(url: URL): URL {
    if (url.origin === this.#call.api.base?.origin) return url;
    const bare = new URL(url);
    for (const scheme of this.#schemes) {
      if (
        scheme.kind !== 'key' ||
        bare.searchParams.get(scheme.name) !== this.#values.get(scheme.field)
      )
        continue;
      bare.searchParams.delete(scheme.name);
    }
    return bare;
  }

  async #authorization(scheme: Scheme, renew: boolean): Promise<string> {
    const value = (name: string): string => this.#values.get(name) ?? '';
    if (scheme.kind === 'client') {
      return `Bearer ${this.#masked(await accessToken(this.#call, scheme, this.#values, renew))}`;
    }
    if (scheme.kind === 'bearer') return `Bearer ${value('auth-token')}`;
    return `Basic ${this.#masked(basicOf(value('auth-username'), value('auth-password')))}`;
  }

  #masked(secret: string): string {
    (this.#call.ctx as InvocationContext).redactor.add(secret);
    return secret;
  }
}
