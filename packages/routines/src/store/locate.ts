import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ActionError, didYouMean, quote, type Runtime } from '@polyverb/contracts';
import { fileError, type Store, storeOf } from '@polyverb/lib-files';
import { listed } from '../templates/values.ts';

/** Where a routine's file is. */
export interface Location {
  readonly name: string;
  readonly path: string;
  readonly format: 'json' | 'yaml' | 'bash';
  readonly store: Store;
  /** In cli4ai's folder, which is never written. */
  readonly foreign: boolean;
}

/** The routines that can be reached, by name. */
export type Catalog = ReadonlyMap<string, Location>;

/** In the order in which they are looked for. */
const ENDINGS = [
  ['.routine.json', 'json'],
  ['.routine.yaml', 'yaml'],
  ['.routine.yml', 'yaml'],
  ['.routine.sh', 'bash'],
] as const;

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((file) => !file.startsWith('.'));
  } catch (cause) {
    const { code } = Object(cause);
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    const suggestions = ['Check its owner and mode.'];
    throw fileError(folder, undefined, `it cannot be read (${code})`, { suggestions, cause });
  }
}

/** Every routine of these stores. Of several with one name, the first hides the others. */
export function catalogOf(stores: readonly Store[]): Catalog {
  const found = new Map<string, Location>();
  // In the home folder, the project's `.cli4ai` would be the user's own.
  const users = stores.flatMap((store) => (store.scope === 'global' ? store.readable : []));
  for (const store of stores) {
    for (const root of store.readable) {
      if (store.scope === 'local' && users.includes(root)) continue;
      const folder = join(root, 'routines');
      const files = filesIn(folder);
      for (const [ending, format] of ENDINGS) {
        for (const file of files.filter((one) => one.endsWith(ending))) {
          const name = file.slice(0, -ending.length);
          const path = join(folder, file);
          const foreign = root !== store.folder;
          if (!found.has(name)) found.set(name, { name, path, format, store, foreign });
        }
      }
    }
  }
  return new Map([...found].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Makes what finds the project's root, once: the folder that has its `.polyverb`, or would get it. */
export function projectFinder(place: Pick<Runtime, 'cwd' | 'env'>): () => string {
  let root: string | undefined;
  return () => {
    root ??= dirname(storeOf(place).folder);
    return root;
  };
}

/** What to tell someone who named a routine that is not there. */
export function otherRoutines(catalog: Catalog, name: string): string[] {
  return [didYouMean(name, catalog.keys())[0] ?? `The routines are: ${listed(catalog.keys())}.`];
}

/** The routine of this name. A name is only ever compared, so none can lead out of the folders. */
export function locate(catalog: Catalog, name: string): Location {
  const location = catalog.get(name);
  if (location) return location;
  throw new ActionError(`there is no routine ${quote(name)}`, {
    code: 'no_such_routine',
    status: 404,
    suggestions: otherRoutines(catalog, name),
  });
}
