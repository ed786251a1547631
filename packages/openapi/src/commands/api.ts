import type { Catalog } from '../catalog.ts';
import type { OpenApiOptions } from '../options.ts';

/** An access token that OAuth gave. */
export interface Token {
  readonly value: string;
  /** In milliseconds since 1970. */
  readonly expires: number;
}

/** What all the commands of one document share. */
export interface Api {
  readonly catalog: Catalog;
  readonly options: OpenApiOptions;
  readonly base: URL | undefined;
  /** By the request that gave each. */
  readonly tokens: Map<string, Token>;
}
