import { join } from 'node:path';
import type { Store } from '@polyverb/lib-files';
import { isToolName } from '../manifest/manifest.ts';

const { existsSync, readdirSync } = process.getBuiltinModule('node:fs');

/** Where a tool is installed. */
export interface Location {
  readonly name: string;
  readonly scope: Store['scope'];
  readonly folder: string;
  /** Whether it is in cli4ai's folder, which is never written. */
  readonly foreign: boolean;
}

/** `previous` holds a tool for the moment in which it is replaced, and so after a crash there. */
function shelves({ scope, folder, readable }: Store): Omit<Location, 'name'>[] {
  return readable.flatMap((one) =>
    (one === folder ? ['packages', 'previous'] : ['packages']).map((shelf) => ({
      scope,
      folder: join(one, shelf),
      foreign: one !== folder,
    })),
  );
}

/** A tool's name, which may be written with the scope that cli4ai's tools have on npm. */
export function toolName(written: string): string {
  return written.replace(/^@cli4ai\//, '');
}

/** Where the first tool of this name is. */
export function locate(stores: readonly Store[], name: string): Location | undefined {
  if (!isToolName(name)) return undefined;
  return stores
    .flatMap(shelves)
    .map((shelf) => ({ ...shelf, name, folder: join(shelf.folder, name) }))
    .find(({ folder }) => existsSync(folder));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Every tool of the stores, by name; of two with one name, the one that would run comes first. */
export function locateAll(stores: readonly Store[]): Location[] {
  const found: Location[] = [];
  for (const store of stores) {
    for (const name of new Set(shelves(store).flatMap(({ folder }) => namesIn(folder)))) {
      const location = locate([store], name);
      if (location) found.push(location);
    }
  }
  return found.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
