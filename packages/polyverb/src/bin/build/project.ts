import { basename, extname, relative } from 'node:path';
import { positionAt } from '@polyverb/lib-files';
import { type Package, Packages } from './packages.ts';

/** The program that is being built, and what there is to say about it. */
export class Project {
  readonly packages: Packages = new Packages();
  readonly warnings: Set<string> = new Set();
  /** Why the program cannot be an executable. */
  readonly obstacles: Set<string> = new Set();
  readonly isExecutable: boolean;
  readonly entry: string;
  /** The name of the built file that starts the program. */
  readonly launcher: string;
  /** The package that holds the entry. */
  readonly own: Package | undefined;
  readonly #cwd: string;

  constructor(entry: string, cwd: string, isExecutable: boolean) {
    this.isExecutable = isExecutable;
    this.entry = entry;
    this.launcher = `${basename(entry, extname(entry))}.js`;
    this.own = this.packages.of(entry);
    this.#cwd = cwd;
  }

  /** The package that a module comes from, unless it is the program's own. */
  dependencyOf(id: string): Package | undefined {
    const found = this.packages.of(id);
    return found === this.own ? undefined : found;
  }

  /** A module as its user knows it: a dependency by its name, and any other file by its path. */
  nameOf(id: string): string {
    return this.dependencyOf(id)?.name ?? relative(this.#cwd, id);
  }

  /** As `nameOf`, with the line in a file of the program's own. */
  placeOf(id: string, code: string, offset: number): string {
    const name = this.nameOf(id);
    return this.dependencyOf(id) ? name : `${name}:${positionAt(code, offset).line}`;
  }
}
