import type { ImportKind } from '@polyverb/contracts';

const KINDS: readonly ImportKind[] = ['mcp', 'openapi'];

/** How an imported tool reaches its source. It holds the names of secrets, and never their values. */
export interface Settings {
  readonly baseUrl?: string;
  /** Where its command line is started. */
  readonly cwd?: string;
  /** The variables that it needs. */
  readonly env?: readonly string[];
  /** A variable's name, in braces after a dollar sign, stands for its value. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** An imported tool's source, as it is recorded. In a project, its paths start there. */
export interface Origin extends Settings {
  /** Such as `openapi:github.json`. */
  readonly source: string;
}

/** Finds the variables in a header's value. */
export const VARIABLE: RegExp = /\$\{([a-z_]\w*)\}/gi;

/** Whether a location is a web address. */
export const isUrl = (location: string): boolean => /^https?:\/\//i.test(location);

/** The parts of a recorded source, if it is an imported tool's. */
export function importOf(source: string): { kind: ImportKind; location: string } | undefined {
  const kind = KINDS.find((one) => source.startsWith(`${one}:`));
  return kind && { kind, location: source.slice(kind.length + 1) };
}

/** The variables without which a tool cannot reach its source. */
export function variablesOf({ env = [], headers = {} }: Settings): string[] {
  const used = Object.values(headers).flatMap((value) => [...value.matchAll(VARIABLE)]);
  return [...new Set([...env, ...used.map(([, name]) => String(name))])];
}
