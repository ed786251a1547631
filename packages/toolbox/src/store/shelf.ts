import { existsSync, lstatSync } from 'node:fs';
import { mkdir, readdir, readlink, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { type Store, storeOf, withLock } from '@polyverb/lib-files';
import { isToolName } from '../manifest/manifest.ts';
import { readManifest } from '../manifest/read.ts';
import { parseSource, type Wanted } from '../sources/source.ts';
import { type Pin, readLockfile, writeLockfile } from './lockfile.ts';
import { readReceipt } from './receipt.ts';
import { inStaging } from './staging.ts';

const IGNORED = ['/packages/', '/previous/', '/staging/', '/packages.lock/'];

/** A link whose target is gone is there too. */
const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** How the tool in a folder got there, if we put it there. */
export async function pinIn(folder: string): Promise<Pin | undefined> {
  const target = await readlink(folder).catch(() => undefined);
  if (target === undefined) return (await readReceipt(folder))?.pin;
  const manifest = await readManifest(folder).catch(() => undefined);
  return { version: manifest?.version ?? 'unknown', source: `link:${target}` };
}

/**
 * The tools that we keep in one store, and its lockfile. Every change is a few renames under a lock.
 * The tool that makes way waits in `previous`, where it is still found if the process dies.
 */
export class Shelf {
  readonly store: Store;
  /** The folder of the lockfile. The user's store has none. */
  readonly project: string | undefined;
  readonly #ctx: ActionContext;

  constructor(ctx: ActionContext, global = false) {
    this.#ctx = ctx;
    this.store = storeOf(ctx.runtime, global);
    this.project = this.store.scope === 'local' ? dirname(this.store.folder) : undefined;
  }

  folderOf(name: string, part: 'packages' | 'previous' = 'packages'): string {
    return join(this.store.folder, part, name);
  }

  sourceOf({ source }: Pin): Wanted {
    const { env } = this.#ctx.runtime;
    const wanted = parseSource(source, { env, cwd: this.project ?? this.store.folder });
    // A repository is recorded with `git+`.
    return wanted.kind === 'address' ? { kind: 'url', url: source } : wanted;
  }

  /** What the lockfile pins, if there is one. */
  async locked(): Promise<Map<string, Pin> | undefined> {
    return this.project === undefined ? undefined : readLockfile(this.project);
  }

  /** The tools whose source is known, from the lockfile or else from their own folders. */
  async pins(): Promise<Map<string, Pin>> {
    const pins = (await this.locked()) ?? new Map<string, Pin>();
    for (const name of await readdir(this.folderOf('')).catch(() => [])) {
      const pin = isToolName(name) && !pins.has(name) && (await pinIn(this.folderOf(name)));
      if (pin) pins.set(name, pin);
    }
    return pins;
  }

  /** Moves a folder from `work` into a tool's place, and pins it if there is a pin. Gives the earlier one. */
  put(name: string, folder: string, pin: Pin | undefined, work: string): Promise<Pin | undefined> {
    return this.#change(name, work, async (pins) => {
      const earlier = pins.get(name);
      await rename(folder, this.folderOf(name));
      try {
        if (pin && this.project) await writeLockfile(this.project, pins.set(name, pin));
      } catch (error) {
        await rename(this.folderOf(name), folder);
        throw error;
      }
      return earlier ?? pinIn(this.folderOf(name, 'previous')).catch(() => undefined);
    });
  }

  /** Whether a tool is here or pinned. */
  async has(name: string): Promise<boolean> {
    if (!isToolName(name)) return false;
    const folders = [this.folderOf(name), this.folderOf(name, 'previous')];
    return folders.some(isThere) || Boolean((await this.locked())?.has(name));
  }

  /** Removes a tool and its pin. Of a linked tool only the link goes. */
  remove(name: string): Promise<void> {
    return inStaging(this.store, (work) =>
      this.#change(name, work, async (pins) => {
        if (pins.delete(name) && this.project) await writeLockfile(this.project, pins);
      }),
    );
  }

  /** Sets a tool aside for `change`, and puts it back if that fails. */
  #change<T>(
    name: string,
    work: string,
    change: (pins: Map<string, Pin>) => Promise<T>,
  ): Promise<T> {
    const [place, aside] = [this.folderOf(name), this.folderOf(name, 'previous')];
    const locked = async (): Promise<T> => {
      const pins = (await this.locked()) ?? new Map<string, Pin>();
      await this.#tidy(work);
      if (isThere(place)) await rename(place, aside);
      try {
        const result = await change(pins);
        if (isThere(aside)) await rename(aside, join(work, 'replaced'));
        return result;
      } catch (error) {
        if (isThere(aside) && !isThere(place)) await rename(aside, place);
        throw error;
      }
    };
    return withLock(this.folderOf(''), locked, { signal: this.#ctx.signal });
  }

  /** Lays the store out, and finishes or undoes what a killed process left half done. */
  async #tidy(work: string): Promise<void> {
    await mkdir(this.folderOf(''), { recursive: true });
    await mkdir(this.folderOf('', 'previous'), { recursive: true });
    const ignore = join(this.store.folder, '.gitignore');
    if (this.project && !existsSync(ignore)) await writeFile(ignore, `${IGNORED.join('\n')}\n`);
    for (const name of await readdir(this.folderOf('', 'previous'))) {
      const place = this.folderOf(name);
      const destination = isThere(place) ? join(work, `outdated-${name}`) : place;
      await rename(this.folderOf(name, 'previous'), destination);
    }
  }
}
