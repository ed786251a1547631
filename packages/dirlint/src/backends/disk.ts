import type * as Fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type FileOptions, MAX_BYTES, tooLarge } from '@polyverb/lib-files';
import type { LintBackend, LintItem } from './backend.ts';
import { trackedByGit } from './git.ts';

/** The file system. Its calls are synchronous, which on a large tree is several times faster. */
export class DiskBackend implements LintBackend {
  readonly #fs = process.getBuiltinModule('node:fs');

  getAllItems(path: string): LintItem[] {
    return this.#fs.readdirSync(path, { withFileTypes: true }).map((entry) => {
      const { name } = entry;
      const link = entry.isSymbolicLink();
      return { name, type: typeOf(link ? this.#stat(join(path, name)) : entry), link };
    });
  }

  readFile(path: string, limits?: FileOptions): Uint8Array {
    if (limits && this.#fs.statSync(path).size > (limits.maxBytes ?? MAX_BYTES)) {
      throw tooLarge(limits);
    }
    return this.#fs.readFileSync(path);
  }

  /** An existing file is replaced in one step, and keeps its mode. */
  writeFile(path: string, content: string | Uint8Array): void {
    const fs = this.#fs;
    const earlier = this.#stat(path);
    if (!earlier) {
      fs.writeFileSync(path, content, { flag: 'wx' });
      return;
    }
    const target = this.realPath(path);
    const draft = join(dirname(target), `.dirlint-${crypto.randomUUID()}`);
    try {
      fs.writeFileSync(draft, content, { flag: 'wx', mode: earlier.mode });
      fs.chmodSync(draft, earlier.mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }

  makeDirectory(path: string, recursive = false): void {
    this.#fs.mkdirSync(path, { recursive });
  }

  exists(path: string): boolean {
    return this.#fs.existsSync(path);
  }

  realPath(path: string): string {
    return this.#fs.realpathSync.native(path);
  }

  trackedFiles(path: string): string[] {
    return trackedByGit(path);
  }

  /** Nothing for a link that is broken or goes round in a circle. */
  #stat(path: string): Fs.Stats | undefined {
    try {
      return this.#fs.statSync(path, { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }
}

function typeOf(entry: Fs.Dirent | Fs.Stats | undefined): LintItem['type'] {
  if (entry?.isFile()) return 'file';
  return entry?.isDirectory() ? 'directory' : 'other';
}
