import { join, sep } from 'node:path';
import type { LintBackend, LintItem } from '../backends/backend.ts';
import { type ExclusionOptions, Exclusions } from './exclusions.ts';

/** An item, with its name as names are compared. */
export interface Listed extends LintItem {
  readonly normal: string;
}

/** A folder of the tree that is being read. */
export class Folder {
  /** The way from `cwd`: empty, or with a slash at its end. */
  readonly way: string;
  /** Where it is, with all links followed. */
  readonly real: string;
  /** Whether a link lies on the way to it. */
  readonly linked: boolean;
  readonly #backend: LintBackend;
  readonly #gitignore: boolean;
  readonly #path: string;
  readonly #prefix: string;
  #exclusions: Exclusions;

  private constructor(backend: LintBackend, where: Where) {
    this.#backend = backend;
    this.#path = where.path;
    this.#prefix = join(where.path, '_').slice(0, -1);
    this.#gitignore = where.gitignore;
    this.#exclusions = where.exclusions;
    this.way = where.way;
    this.real = where.real;
    this.linked = where.linked;
  }

  /** The folder `cwd`. */
  static async top(backend: LintBackend, path: string, options: ExclusionOptions): Promise<Folder> {
    const real = (await backend.realPath?.(path)) ?? path;
    const exclusions = await Exclusions.start(backend, path, options);
    const { gitignore = false } = options;
    return new Folder(backend, { path, way: '', real, linked: false, gitignore, exclusions });
  }

  async child({ name, link }: LintItem): Promise<Folder> {
    const path = this.pathOf(name);
    const plain = this.real.endsWith(sep) ? this.real + name : this.real + sep + name;
    const real = link === false ? plain : ((await this.#backend.realPath?.(path)) ?? plain);
    return new Folder(this.#backend, {
      path,
      way: `${this.way}${name}/`,
      real,
      linked: this.linked || real !== plain,
      gitignore: this.#gitignore,
      exclusions: this.#exclusions,
    });
  }

  pathOf(name: string): string {
    return this.#prefix + name;
  }

  /** Its items, without those that are ignored. */
  async list(): Promise<Listed[]> {
    const items = await this.#backend.getAllItems(this.#path);
    const way = this.way.normalize('NFC');
    if (this.#gitignore && items.some((one) => one.name === '.gitignore' && one.type === 'file')) {
      this.#exclusions = await this.#exclusions.withGitignore(this.#backend, this.#path, way);
    }
    if (this.#gitignore && way !== '' && items.some((one) => one.name === '.git')) {
      await this.#exclusions.keepTracked(this.#backend, this.#path, way);
    }
    const listed: Listed[] = [];
    for (const { name, type, link } of items) {
      const normal = name.normalize('NFC');
      if (this.#exclusions.excludes(way, normal, type === 'directory')) continue;
      listed.push({ name, type, link, normal });
    }
    return listed;
  }

  /** Whether an item would be ignored, if it were there. */
  ignores(name: string, isFolder: boolean): boolean {
    return this.#exclusions.excludes(this.way.normalize('NFC'), name, isFolder);
  }
}

interface Where {
  readonly path: string;
  readonly way: string;
  readonly real: string;
  readonly linked: boolean;
  readonly gitignore: boolean;
  readonly exclusions: Exclusions;
}
