import type { CommandConfig, JsonSchema } from '@polyverb/contracts';

/** The names of a tool's manifest, in the order in which they are looked for. */
export const MANIFEST_FILES: readonly string[] = ['polyverb.json', 'cli4ai.json'];

/** The programs that can run a tool's entry. */
export const RUNTIMES = ['node', 'bun', 'deno'] as const;

/** An argument or an option of a tool's command. */
export interface Parameter {
  readonly name: string;
  readonly description?: string;
  readonly required: boolean;
  readonly type: 'string' | 'number' | 'boolean';
  // Only an inspected program's have the rest.
  readonly choices?: readonly string[];
  readonly variadic?: boolean;
  /** An option as it is written. */
  readonly flag?: string;
  /** How many words of the command's path come before an option. */
  readonly depth?: number;
  /** The words that would be taken for a subcommand in this argument's place. */
  readonly reserved?: readonly string[];
}

/** One command of a tool. Only a Polyverb program's have an `inputSchema`. */
export interface ToolCommand extends Pick<CommandConfig, 'description' | 'mutation' | 'expose'> {
  /** The words that name it. */
  readonly path: readonly string[];
  readonly args: readonly Parameter[];
  readonly options: readonly Parameter[];
  readonly inputSchema?: JsonSchema;
  readonly outputSchema?: JsonSchema;
  /** Whether it may have a question for a person before it runs. */
  readonly confirm?: boolean;
  /** Whether its result is a stream, of which `outputSchema` describes one item. */
  readonly streams?: boolean;
  readonly mayReturnNothing?: boolean;
}

/** An environment variable that a tool declares. */
export interface Variable {
  readonly name: string;
  readonly description?: string;
  readonly required: boolean;
  readonly secret: boolean;
  readonly default?: string;
}

/** A system program that a tool needs. */
export interface Peer {
  readonly name: string;
  /** A version, or how to get it. It is shown and not checked. */
  readonly note?: string;
}

/** A tool's manifest, checked and with its defaults. */
export interface ToolManifest {
  /** The name of the file that it was read from. */
  readonly file: string;
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  readonly entry: string;
  readonly runtime: (typeof RUNTIMES)[number];
  /** Whether the entry is a Polyverb program, which can be called without a command line. */
  readonly polyverb: boolean;
  /** Whether its commands are what `--inspect` found in a program on commander. */
  readonly commander?: boolean;
  /** Whether the entry is a package's program that starts by itself, with no runtime. */
  readonly executable?: boolean;
  readonly commands: readonly ToolCommand[];
  readonly env: readonly Variable[];
  readonly dependencies: Readonly<Record<string, string>>;
  readonly peers: readonly Peer[];
  /** Whether `mcp` and `serve` may expose it. */
  readonly served: boolean;
}

/** What `isToolName` asks for, to follow "must be". */
export const NAME_RULE = 'lower-case letters and digits, with "-", "_" or "." between them';

/** Whether a name makes one and the same folder on every platform. */
export function isToolName(name: string): boolean {
  const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/;
  return (
    /^[a-z\d]([a-z\d._-]{0,98}[a-z\d_-])?$/.test(name) &&
    !reservedOnWindows.test(name) &&
    name !== 'node_modules'
  );
}
