import type { StandardSchemaV1 } from '@polyverb/contracts';

/**
 * Checks a file. A function refuses it by throwing, or by returning a message, `false` or `null`.
 * A Standard Schema gets its parsed JSON or YAML.
 */
export type Validator =
  | ((text: string, file: { readonly path: string }) => unknown)
  | StandardSchemaV1
  | RegExp
  | `/${string}`
  | 'json'
  | 'strict-json'
  | 'yaml';

/** What a schema says of a file. */
export interface FileEntry {
  readonly type: 'file';
  /** On by default. A pattern then needs one match. */
  readonly required?: boolean;
  readonly forbidden?: boolean;
  readonly validate?: Validator;
  /** What `generate` writes. */
  readonly content?: string | Uint8Array;
}

/** What a schema says of a folder. */
export interface DirectoryEntry {
  readonly type: 'directory';
  /** On by default. A pattern then needs one match. */
  readonly required?: boolean;
  readonly forbidden?: boolean;
  /** Allows nothing in it that `children` does not list. */
  readonly strict?: boolean;
  readonly children?: ValidateSchema;
}

/** What a schema says of a name. One that is forbidden needs no type. */
export type Entry =
  FileEntry | DirectoryEntry | { readonly type?: undefined; readonly forbidden: true };

/** The contents of a folder. A name is exact, a wildcard, a `/regex/` or `**`. */
export interface ValidateSchema {
  readonly [name: string]: Entry;
}

/** A schema whose names are all exact, but for the forbidden ones. */
export type GenerateSchema = ValidateSchema;

/** The options of `validate` and `check`. */
export interface ValidateOptions {
  /** Names or globs, written as in `.gitignore`, that are left out at every level. */
  readonly ignore?: readonly string[];
  /** Also leaves out `.git`, and what `.gitignore` files name unless git tracks it. */
  readonly gitignore?: boolean;
  /** Makes the top folder strict, and every folder that lists children. */
  readonly strict?: boolean;
  /** The largest file that a validator is given. 10 MiB by default. */
  readonly maxBytes?: number;
  /** How deep a validated JSON or YAML file may nest. 100 levels by default. */
  readonly maxDepth?: number;
  readonly signal?: AbortSignal;
}

/** The options of `generate`. */
export interface GenerateOptions {
  /** Replaces the existing files for which the schema has a `content`. */
  readonly overwrite?: boolean;
  /** Creates the missing parents of `cwd`. */
  readonly recursive?: boolean;
  /** Checks the plan and writes nothing. */
  readonly dryRun?: boolean;
  /** Leaves patterns out, where they would be an error. */
  readonly skipPatterns?: boolean;
}

/** What a `dirlint.config` file holds. */
export interface DirlintConfig extends Omit<ValidateOptions, 'signal'> {
  readonly version?: 1;
  readonly schema: ValidateSchema;
}
