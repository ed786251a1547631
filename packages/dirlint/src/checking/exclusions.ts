import { basename, dirname, join } from 'node:path';
import { quote } from '@polyverb/contracts';
import { gitignoreLines } from '@polyverb/lib-files';
import type { Ignore } from 'ignore';
import { type LintBackend, reasonOf } from '../backends/backend.ts';
import type { ValidateOptions } from '../schema/types.ts';
import { readTextFrom } from './text.ts';

/** What is left out, and who is told if git cannot be asked. */
export interface ExclusionOptions extends Pick<ValidateOptions, 'ignore' | 'gitignore'> {
  readonly warn?: (warning: string) => void;
}

const PLAIN_NAME = /^[^*?[\\/!]+$/;

async function matcher(): Promise<Ignore> {
  return (await import('ignore')).default({ ignorecase: false, allowRelativePaths: true });
}

/** What `ignore` and `.gitignore` files leave out of one folder. */
export class Exclusions {
  /** Plain names are looked up, which is much faster than matching globs. */
  #names: ReadonlySet<string> = new Set();
  #globs: Ignore | undefined;
  #git: Ignore | undefined;
  /** The way from the top of the repository to `cwd`, with a slash at its end. */
  #lead = '';
  /** The files that git tracks and their folders, by their ways from `cwd`. One set serves a walk. */
  #tracked = new Set<string>();
  #warn: ExclusionOptions['warn'];

  /** Those that hold in `cwd`, before its own `.gitignore` is read. */
  static async start(
    backend: LintBackend,
    cwd: string,
    options: ExclusionOptions,
  ): Promise<Exclusions> {
    const start = new Exclusions();
    start.#warn = options.warn;
    const patterns = [options.ignore ?? []].flat().map((pattern) => pattern.normalize('NFC'));
    const plain = patterns.every((pattern) => PLAIN_NAME.test(pattern));
    start.#names = new Set([...(plain ? patterns : []), ...(options.gitignore ? ['.git'] : [])]);
    if (!plain) {
      const globs = patterns.map((glob) => glob.replace(/^(!?)\.\//, '$1/').replace(/^#/, '\\#'));
      start.#globs = (await matcher()).add(globs);
    }
    return options.gitignore ? start.#withParents(backend, cwd) : start;
  }

  /** `folder` is the way from `cwd`: empty, or with a slash at its end. Both are in NFC. */
  excludes(folder: string, name: string, isFolder: boolean): boolean {
    if (this.#names.has(name)) return true;
    if (!this.#globs && !this.#git) return false;
    const path = `${folder}${name}${isFolder ? '/' : ''}`;
    if (this.#globs?.ignores(path)) return true;
    return Boolean(this.#git?.ignores(this.#lead + path)) && !this.#tracked.has(folder + name);
  }

  /** From now on, no `.gitignore` leaves out what git tracks in a folder. */
  async keepTracked(backend: LintBackend, path: string, folder: string): Promise<void> {
    try {
      for (const file of (await backend.trackedFiles?.(path)) ?? []) {
        let way = folder + file.normalize('NFC');
        while (way !== '' && !this.#tracked.has(way)) {
          this.#tracked.add(way);
          way = way.slice(0, Math.max(0, way.lastIndexOf('/')));
        }
      }
    } catch (thrown) {
      const where = quote(folder || '.');
      this.#warn?.(
        `tracked files in ${where} that a .gitignore names are not checked: ${reasonOf(thrown)}`,
      );
    }
  }

  /** These, and those of the `.gitignore` in a folder. */
  async withGitignore(backend: LintBackend, path: string, folder: string): Promise<Exclusions> {
    const file = join(path, '.gitignore');
    const text = await readTextFrom(backend, file, { file });
    const lines = gitignoreLines(text.normalize('NFC'), this.#lead + folder);
    const next = new Exclusions();
    next.#names = this.#names;
    next.#globs = this.#globs;
    next.#lead = this.#lead;
    next.#tracked = this.#tracked;
    next.#warn = this.#warn;
    next.#git = (await matcher()).add(this.#git ?? []).add(lines);
    return next;
  }

  async #withParents(backend: LintBackend, cwd: string): Promise<Exclusions> {
    const steps: { parent: string; name: string }[] = [];
    let top = (await backend.realPath?.(cwd)) ?? cwd;
    for (; !(await backend.exists(join(top, '.git'))); top = dirname(top)) {
      if (top === dirname(top)) return this;
      steps.unshift({ parent: dirname(top), name: basename(top).normalize('NFC') });
    }
    await this.keepTracked(backend, cwd, '');
    let all: Exclusions = this;
    let lead = '';
    for (const { parent, name } of steps) {
      if (await backend.exists(join(parent, '.gitignore'))) {
        all = await all.withGitignore(backend, parent, lead);
      }
      lead += `${name}/`;
      // Whoever asks about an ignored folder wants it checked, not passed as empty.
      if (all.#git?.ignores(lead)) return this;
    }
    all.#lead = lead;
    return all;
  }
}
