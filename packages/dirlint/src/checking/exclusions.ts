import { basename, dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import type { LintBackend } from '../backends/backend.ts';
import type { ValidateOptions } from '../schema/types.ts';
import { readTextFrom } from './text.ts';

type Options = Pick<ValidateOptions, 'ignore' | 'gitignore'>;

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

  /** Those that hold in `cwd`, before its own `.gitignore` is read. */
  static async start(backend: LintBackend, cwd: string, options: Options): Promise<Exclusions> {
    const start = new Exclusions();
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
    return Boolean(this.#globs?.ignores(path) || this.#git?.ignores(this.#lead + path));
  }

  /** These, and those of the `.gitignore` in a folder. */
  async withGitignore(backend: LintBackend, path: string, folder: string): Promise<Exclusions> {
    const file = join(path, '.gitignore');
    const text = await readTextFrom(backend, file, { file });
    const base = (this.#lead + folder).replace(/[\\*?[\]]/g, '\\$&');
    const lines = text.normalize('NFC').split('\n');
    const next = new Exclusions();
    next.#names = this.#names;
    next.#globs = this.#globs;
    next.#lead = this.#lead;
    next.#git = (await matcher()).add(this.#git ?? []).add(lines.map((one) => rebased(one, base)));
    return next;
  }

  async #withParents(backend: LintBackend, cwd: string): Promise<Exclusions> {
    const steps: { parent: string; name: string }[] = [];
    let top = (await backend.realPath?.(cwd)) ?? cwd;
    for (; !(await backend.exists(join(top, '.git'))); top = dirname(top)) {
      if (top === dirname(top)) return this;
      steps.unshift({ parent: dirname(top), name: basename(top).normalize('NFC') });
    }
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

/** A line of a nested `.gitignore` as the top one would have it, so that a later `!` can win. */
function rebased(line: string, base: string): string {
  const [, not, pattern = ''] = /^(!?)(.*)$/s.exec(line) ?? [];
  if (!base || line.startsWith('#') || /^[/\s]*$/.test(pattern)) return line;
  const anchored = pattern.trimEnd().slice(0, -1).includes('/');
  return `${not}/${base}${anchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
