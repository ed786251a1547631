import type { AnyProgram, Extension } from '@polyverb/contracts';

/** A server that is started as a program, and spoken to over its stdin and stdout. */
export interface McpCommand {
  /** The program. No shell reads it. */
  readonly command: string;
  readonly args?: readonly string[];
  /** Added to the few variables that any program needs, such as `PATH` and `HOME`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly cwd?: string;
}

/** How a server that asks for OAuth is signed in to. */
export interface SignInOptions {
  /** A program with `withSecrets()`, whose vault keeps the tokens before any command has run. */
  readonly vault?: AnyProgram;
  /** A client that was registered beforehand. By default, one registers itself. */
  readonly clientId?: string;
  readonly clientSecret?: string;
  /** The port of the redirect, `http://127.0.0.1:PORT/callback`. By default, any that is free. */
  readonly port?: number;
  /** What to ask for, in place of what the server names. */
  readonly scopes?: readonly string[];
  /** Shows the sign-in page, in place of the browser. */
  readonly open?: (url: string) => unknown;
}

/** A server that is reached over Streamable HTTP. */
export interface McpUrl {
  readonly url: string | URL;
  /** Sent to that URL's origin, and to no other. With `Authorization`, nobody is signed in. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  readonly signIn?: SignInOptions;
}

/** What `fromMcp` takes. */
export type McpServer = McpCommand | McpUrl;

/** An extension that is its own `default`, so that `.lazy()` takes it for a module. */
export type McpExtension = Extension & {
  readonly default: Extension;
  /** Ends the connection, and a server that was started. A later call connects again. */
  close(): Promise<void>;
};
