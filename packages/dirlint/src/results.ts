/** A file or a folder that a schema matched or generated. */
export interface LintPath {
  readonly type: 'file' | 'directory';
  readonly name: string;
  /** `cwd`, joined with the names that lead here. */
  readonly path: string;
  readonly children?: Readonly<Record<string, LintPath>>;
}

/** What `validate` and `generate` resolve to. */
export interface LintResult {
  readonly cwd: string;
  /** By their names in the tree, also where a pattern matched them. */
  readonly paths: Readonly<Record<string, LintPath>>;
}

/** One way in which a tree differs from its schema. */
export interface Finding {
  /** From `cwd`, with `/` between the names. */
  readonly path: string;
  readonly kind: 'missing' | 'wrong_type' | 'forbidden' | 'unlisted' | 'unreadable' | 'content';
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** What `check` resolves to. */
export interface CheckResult extends LintResult {
  readonly ok: boolean;
  /** Sorted by path. */
  readonly findings: readonly Finding[];
  /** Reasons why the check may have missed something, if there are any. */
  readonly warnings?: readonly string[];
}

/** Adds an entry to `paths`, also where its name is `__proto__`. */
export function addPath(paths: Record<string, LintPath>, value: LintPath): void {
  if (value.name !== '__proto__') paths[value.name] = value;
  else Object.defineProperty(paths, value.name, { value, enumerable: true, configurable: true });
}

/** The words for each type of item. */
export const NOUNS = {
  file: 'a file',
  directory: 'a folder',
  other: 'a broken link or a special file',
} as const;
