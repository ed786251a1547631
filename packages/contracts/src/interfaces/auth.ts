import type { PolyverbError } from '../errors.ts';
import type { Command } from './command.ts';
import type { Awaitable } from './field.ts';
import type { RemoteSurface } from './metadata.ts';

/** A caller who has signed in. It is plain JSON and holds no token, so it can be stored. */
export interface Auth {
  /** Who it is: a user, or a client that acts for itself. It is unique within its `issuer`. */
  readonly subject: string;
  readonly scopes: readonly string[];
  readonly issuer?: string;
  /** The application that the call came through. */
  readonly clientId?: string;
  /** When its token ends, in seconds since 1970. Work that has begun goes on past it. */
  readonly expiresAt?: number;
  /** All that the token says, such as `email`. */
  readonly claims?: Readonly<Record<string, unknown>>;
}

/** A server that callers sign in to. */
export interface Site {
  readonly root: Command;
  readonly surface: RemoteSurface;
  /** The path that its routes start with, if it knows where it is mounted. */
  readonly basePath: string | undefined;
  /** Takes what callers are not told, with its line ending. */
  log(text: string): unknown;
}

/** The sign-in of one server. */
export interface Gate {
  /** Whether a request asks how to sign in, and so needs no token. */
  isDiscovery(request: Request): boolean;
  /** The answer to such a request. */
  discovery(request: Request): Promise<Response>;
  /** Who sent a request. It throws an `ActionError` with the status that refuses it. */
  identify(request: Request): Awaitable<Auth>;
  /** The `WWW-Authenticate` of a 401, or of a 403 for the error `insufficient_scope`. */
  challenge(request: Request, error?: PolyverbError): string;
}

/** Knows who a remote caller is. */
export interface SignIn {
  /** The URL of the authorization server. */
  readonly issuer: string;
  open(site: Site): Gate;
}
