import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

/** A package on the disk, with what its package.json says. */
export interface Package {
  readonly folder: string;
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly license?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The folders that hold a path, from the nearest to the root. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** Tells which package a file belongs to, reading each package.json once. */
export class Packages {
  readonly #read = new Map<string, Package | undefined>();

  /** A package.json with no name only sets the module type of its folder, and is passed over. */
  of(file: string): Package | undefined {
    if (!isAbsolute(file)) return undefined;
    return foldersAbove(file)
      .map((folder) => this.#at(folder))
      .find((found) => found?.name);
  }

  /** The package that a file gets by this name. */
  installed(name: string, file: string): Package | undefined {
    return foldersAbove(file)
      .map((folder) => this.#at(join(folder, 'node_modules', name)))
      .find(Boolean);
  }

  #at(folder: string): Package | undefined {
    if (!this.#read.has(folder)) this.#read.set(folder, read(folder));
    return this.#read.get(folder);
  }
}

function read(folder: string): Package | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8').trim()), folder };
  } catch {
    // The bundler reports one that the program depends on.
    return undefined;
  }
}
