import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { gitignoreLines, readText } from '@polyverb/lib-files';
import { findProgram } from '../launch/programs.ts';
import { runGit } from '../sources/git.ts';

/** The rules in one folder. */
interface Rules {
  /** Those of its `.gitignore` files. None where git was asked, whose answer holds below it too. */
  readonly lines?: readonly string[];
  /** A folder's path ends in a slash. */
  ignores(path: string): boolean;
}

/** What git ignores in a folder. Without git or a repository, its `.gitignore` files are read. */
export class Ignored {
  readonly #ctx: ActionContext;
  readonly #root: string;
  readonly #rules = new Map<string, Promise<Rules>>();

  constructor(ctx: ActionContext, root: string) {
    this.#ctx = ctx;
    this.#root = root;
  }

  /** Of a path and the folders on the way to it, the first that is ignored. */
  async firstOn(path: string, isFolder: boolean): Promise<string | undefined> {
    const parent = posix.dirname(path);
    const above = parent === '.' ? undefined : await this.firstOn(parent, true);
    if (above !== undefined) return above;
    return (await this.#rulesIn(parent)).ignores(isFolder ? `${path}/` : path) ? path : undefined;
  }

  #rulesIn(folder: string): Promise<Rules> {
    const rules = this.#rules.get(folder) ?? this.#read(folder);
    this.#rules.set(folder, rules);
    return rules;
  }

  async #read(folder: string): Promise<Rules> {
    const outer = folder === '.' ? undefined : await this.#rulesIn(posix.dirname(folder));
    // The repository around a submodule says nothing of what that holds.
    if (outer && !existsSync(join(this.#root, folder, '.git'))) {
      const adds = outer.lines && existsSync(join(this.#root, folder, '.gitignore'));
      return adds ? this.#withGitignore(folder, outer.lines) : outer;
    }
    return (await this.#askGit(folder)) ?? this.#withGitignore(folder, []);
  }

  async #askGit(folder: string): Promise<Rules | undefined> {
    if (!findProgram('git', this.#ctx.runtime.env)) return undefined;
    // A repository's settings may name a program for git to start as its file monitor.
    const git = (...words: string[]) =>
      runGit(this.#ctx, ['-C', join(this.#root, folder), '-c', 'core.fsmonitor=', ...words]);
    // A repository that ignores the whole folder has no view on what belongs to the tool.
    if ((await git('check-ignore', '--quiet', '.')).exitCode !== 1) return undefined;
    const listing = await git(
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    );
    if (listing.exitCode !== 0) return undefined;
    const names = listing.stdout.split('\0').filter(Boolean);
    const paths = new Set(names.map((name) => posix.join(folder, name).normalize('NFC')));
    return { ignores: (path) => paths.has(path.normalize('NFC')) };
  }

  async #withGitignore(folder: string, outer: readonly string[]): Promise<Rules> {
    const file = join(this.#root, folder, '.gitignore');
    const own = existsSync(file) ? await readText(file, { file }) : '';
    const lines = [...outer, ...gitignoreLines(own, folder === '.' ? '' : `${folder}/`)].filter(
      Boolean,
    );
    if (lines.length === 0) return { lines, ignores: () => false };
    const { default: ignore } = await import('ignore');
    const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return { lines, ignores: (path) => matcher.ignores(path) };
  }
}
