import { posix, sep } from 'node:path';
import type { LintBackend, LintItem } from './backend.ts';

type Folder = Map<string, Folder | string | Uint8Array>;

const stepsOf = (path: string): string[] =>
  posix
    .normalize(`/${path.replaceAll(sep, '/')}`)
    .split('/')
    .filter(Boolean);

const failure = (code: string, path: string): Error =>
  Object.assign(new Error(`${code}: ${path}`), { code });

/** A tree in memory. Relative paths start at its root. */
export class MemoryBackend implements LintBackend {
  readonly #root: Folder = new Map();

  /** `files` maps paths to contents. A path that ends in `/` is a folder. */
  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    for (const [path, content] of Object.entries(files)) {
      const isFolder = path.endsWith('/');
      this.makeDirectory(isFolder ? path : `${path}/..`, true);
      if (!isFolder) this.writeFile(path, content);
    }
  }

  getAllItems(path: string): LintItem[] {
    return Array.from(this.#folder(stepsOf(path), path), ([name, entry]) => ({
      name,
      type: entry instanceof Map ? 'directory' : 'file',
    }));
  }

  readFile(path: string): string | Uint8Array {
    const entry = this.#find(stepsOf(path));
    if (entry === undefined) throw failure('ENOENT', path);
    if (entry instanceof Map) throw failure('EISDIR', path);
    return entry;
  }

  writeFile(path: string, content: string | Uint8Array): void {
    const steps = stepsOf(path);
    if (this.#find(steps) instanceof Map) throw failure('EISDIR', path);
    const copy = typeof content === 'string' ? content : Uint8Array.from(content);
    this.#folder(steps.slice(0, -1), path).set(steps.at(-1) ?? '', copy);
  }

  makeDirectory(path: string, recursive = false): void {
    const steps = stepsOf(path);
    for (const [index, name] of steps.entries()) {
      const parent = this.#folder(steps.slice(0, index), path);
      if (!parent.has(name) && (recursive || index === steps.length - 1)) {
        parent.set(name, new Map());
      }
    }
    this.#folder(steps, path);
  }

  exists(path: string): boolean {
    return this.#find(stepsOf(path)) !== undefined;
  }

  #find(steps: readonly string[]): Folder | string | Uint8Array | undefined {
    let entry: Folder | string | Uint8Array | undefined = this.#root;
    for (const name of steps) entry = entry instanceof Map ? entry.get(name) : undefined;
    return entry;
  }

  #folder(steps: readonly string[], path: string): Folder {
    const entry = this.#find(steps);
    if (entry instanceof Map) return entry;
    throw failure(entry === undefined ? 'ENOENT' : 'ENOTDIR', path);
  }
}
