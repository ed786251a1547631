import type { ActionContext, Awaitable } from '@polyverb/contracts';
import type { Catalog } from '../catalog.ts';
import type { OpenApiOptions } from '../options.ts';

/** An access token that OAuth gave. */
export interface Token {
  readonly value: string;
  /** In milliseconds since 1970. */
  readonly expires: number;
}

/** The headers that go with each request to the base URL's origin. */
export interface OwnHeaders {
  readonly names: readonly string[];
  /** Their values, and the parts of those that are known to be secret. */
  read(ctx: ActionContext): Awaitable<{
    readonly headers: Readonly<Record<string, string>>;
    readonly secrets?: readonly string[];
  }>;
}

/** What all the commands of one document share. */
export interface Api {
  readonly catalog: Catalog;
  readonly options: Pick<OpenApiOptions, 'fetch' | 'envPrefix'>;
  readonly headers: OwnHeaders;
  readonly base: URL | undefined;
  /** By the request that gave each. */
  readonly tokens: Map<string, Token>;
}
