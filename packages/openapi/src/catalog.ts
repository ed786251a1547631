// What is kept of a document. It is plain data, the same for every version of OpenAPI.
import type { JsonSchema } from '@polyverb/contracts';

/** How a list or an object is written as text. */
export interface Spelling {
  readonly style: string;
  readonly explode: boolean;
  readonly allowReserved?: boolean;
  /** The value is written as a whole in this media type, and has no style. */
  readonly mediaType?: string;
}

/** One field of a command, and where its value goes. */
export interface Input {
  /** Its key in `args`. */
  readonly field: string;
  /** What the API calls it. */
  readonly name: string;
  /** `property` is one of the body, and `body` is all of it. */
  readonly in: 'path' | 'query' | 'header' | 'cookie' | 'property' | 'body';
  readonly required: boolean;
  readonly schema: JsonSchema;
  readonly file?: 'one' | 'many';
  readonly spelling?: Spelling;
}

/** The body of a request. */
export interface Body {
  readonly kind: 'json' | 'form' | 'multipart' | 'raw';
  readonly mediaType: string;
  readonly required: boolean;
  /** What the properties must meet together, where their own schemas do not say it all. */
  readonly schema?: JsonSchema;
}

/** A way to sign in. `field` holds an API key; the other kinds have fields of fixed names. */
export type Scheme =
  | { readonly kind: 'basic' | 'bearer' }
  | { readonly kind: 'client'; readonly tokenUrl: string; readonly scopes: readonly string[] }
  | {
      readonly kind: 'key';
      readonly in: 'header' | 'query' | 'cookie';
      readonly name: string;
      readonly field: string;
    };

/** All that is needed to define a command and to make its request. */
export interface Operation {
  readonly method: string;
  readonly path: string;
  readonly description?: string;
  /** Its own server, where that is not the document's. */
  readonly server?: string;
  readonly inputs: readonly Input[];
  readonly body?: Body;
  readonly accept?: string;
  /** The alternatives, each a list of schemes that are used together. */
  readonly security: readonly (readonly Scheme[])[];
  /** It is a Polyverb program's, whose replies are `{ ok, result }`. */
  readonly enveloped?: boolean;
}

/** An operation as its parent's help lists it. */
export interface Listing {
  readonly name: string;
  readonly method: string;
  readonly summary?: string;
  readonly deprecated?: boolean;
  operation(): Operation;
}

/** The operations of one tag. Those without a tag are in a group whose name is empty. */
export interface Group {
  readonly name: string;
  readonly description?: string;
  listings(): readonly Listing[];
}

/** An API, of which only the parts that are asked for are worked out or read. */
export interface Catalog {
  readonly title?: string;
  readonly version?: string;
  /** The document's first server, if that is a whole URL. */
  readonly server?: string;
  /** Whether the document has any security scheme. */
  readonly secured: boolean;
  readonly groups: readonly Group[];
  /** The schema that a `$ref` in an operation, or in another such schema, stands for. */
  definition(ref: string): JsonSchema;
}
