import type { Extension } from '@polyverb/contracts';

/** An operation, as `include` sees it. */
export interface OperationSummary {
  /** The path of its command, such as `issues list-for-repo`. */
  readonly command: string;
  readonly operationId: string | undefined;
  readonly tags: readonly string[];
  /** In capitals. */
  readonly method: string;
  readonly path: string;
}

/** What `fromOpenApi` takes. */
export interface OpenApiOptions {
  /** Where requests go, in place of the document's servers. */
  readonly baseUrl?: string | URL;
  /** Sent with each request to the base URL's origin, and to no other. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** Makes the requests, that for the document too. */
  readonly fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
  /** The operations to keep: tags, `operationId`s and commands' paths, or a test of each. */
  readonly include?: readonly string[] | ((operation: OperationSummary) => boolean);
  /** What the credentials' variables start with. By default, the name of the extended command. */
  readonly envPrefix?: string;
  /** The origins and folders that a `$ref` may lead to, beside the document's own. */
  readonly allowRefs?: readonly string[];
  /** The most that the document, or a file that it refers to, may hold. 100 MiB by default. */
  readonly maxBytes?: number;
  /** Told of each operation that is left out. `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

/** The headers of the options that have a value. */
export function definedHeaders({ headers = {} }: OpenApiOptions): [string, string][] {
  return Object.entries(headers).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
}

/** An extension that is its own `default`, so that `.lazy()` takes it for a module. */
export type OpenApiExtension = Extension & { readonly default: Extension };
