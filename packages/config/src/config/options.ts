import type { InvocationContext, StandardSchemaV1 } from '@polyverb/contracts';

/** Turns the text of a file into its settings, or a promise of them. */
export type Loader = (text: string, path: string) => unknown;

/** What `withConfig` takes. */
export interface ConfigOptions {
  /** Replaces the search: the first of these that exists is used. `~/` is the home folder. */
  readonly files?: string | readonly string[];
  /** Checks the settings of all files together, and may reshape them. */
  readonly schema?: StandardSchemaV1;
  /** The name of the option that names a file: `config` by default, `false` for none. */
  readonly flag?: string | boolean;
  /** `false` keeps it from subcommands. */
  readonly inherit?: boolean;
  /** Turns off a parent's `withConfig`. */
  readonly disabled?: boolean;
  /** More formats, or other parsers for ours, by extension: `{ '.ini': parse }`. */
  readonly loaders?: Readonly<Record<string, Loader>>;
  /** Gives the settings in place of any file. `files` is that of `--config`, or else the option. */
  readonly loadConfig?: (files: readonly string[], ctx: InvocationContext) => unknown;
  /** The most that a file may hold. 10 MiB by default. */
  readonly maxBytes?: number;
  /** How deep its values may nest. 100 levels by default. */
  readonly maxDepth?: number;
}
