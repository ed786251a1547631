import type { Extension } from '../types/builder.ts';
import type { AnyProgram } from '../types/program.ts';
import type { ActionContext } from './context.ts';
import type { Awaitable } from './field.ts';
import type { Runtime } from './runtime.ts';

/** What can become a tool with no code. Each is an option of `polyverb add`. */
export type ImportKind = 'mcp' | 'openapi';

/** Where an imported tool comes from. */
export interface ImportSource {
  /** The tool's name. */
  readonly name: string;
  /** A URL; or else a document's absolute path, or a server's command line. */
  readonly location: string;
  /** The folder in which a command line is started. */
  readonly cwd: string;
  /** Where requests go: `--base-url`, or what was pinned. */
  readonly baseUrl?: string;
  /** The tool's environment, and the headers for its URL, with their secrets filled in. */
  access(ctx: ActionContext): Promise<{
    readonly env: Runtime['env'];
    readonly headers: Readonly<Record<string, string>>;
    /** The values in those that must not be shown. */
    readonly secrets: readonly string[];
  }>;
}

/** One command of an imported tool, as `info` and `update` tell of it. */
export interface ImportedCommand {
  /** Such as `issues list-for-repo`. */
  readonly path: string;
  readonly description?: string;
  readonly mutation?: boolean;
  /** Any text that differs when the command does. Only its hash is kept. */
  readonly definition: string;
}

/** What an importer made of a source. */
export interface ImportIndex {
  readonly version?: string;
  readonly description?: string;
  /** Where requests go. It is pinned. */
  readonly baseUrl?: string;
  /** What the pin's integrity is taken over. It must depend on the source, and not on our release. */
  readonly content: string | Uint8Array;
  /** JSON for the lockfile, from which `index` can do without the source. */
  readonly snapshot?: unknown;
  /** The files that `open` will find, by their relative paths. They need a version of their own. */
  readonly files: Readonly<Record<string, string>>;
  readonly commands: readonly ImportedCommand[];
  /** The variables that its commands read secrets from, for `info` and for masking. */
  readonly secrets?: readonly string[];
}

/** Makes tools of one kind of source. */
export interface Importer {
  /** Reads a source. `snapshot` is the pinned one, where a pin is being installed. */
  index(ctx: ActionContext, source: ImportSource, snapshot?: unknown): Promise<ImportIndex>;
  /** The commands, from the files in `folder`. Every run and Tab calls it, so it reads little. */
  open(source: ImportSource, folder: string): Awaitable<Extension>;
}

/** What imported tools need from the program that has them. */
export interface Importers {
  /** Loads the importer of each kind. */
  readonly kinds: { readonly [Kind in ImportKind]?: () => Awaitable<Importer> };
  /** Makes the program in which one tool's commands run. */
  program(name: string, commands: Extension): AnyProgram;
}
