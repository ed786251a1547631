import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import {
  ActionError,
  didYouMean,
  type PolyverbError,
  quote,
  toPolyverbError,
} from '@polyverb/contracts';
import type { Store } from '@polyverb/lib-files';
import { isToolName, type ToolManifest } from '../manifest/manifest.ts';
import { readManifest } from '../manifest/read.ts';

/** Where a tool is installed. */
export interface Location {
  readonly name: string;
  readonly scope: Store['scope'];
  readonly folder: string;
  /** Whether it is in cli4ai's folder, which is never written. */
  readonly foreign: boolean;
}

/** An installed tool. */
export interface Tool extends Location {
  readonly manifest: ToolManifest;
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

/** Every tool of the stores, by name; of two with one name, the one that would run comes first. */
export async function locateAll(stores: readonly Store[]): Promise<Location[]> {
  const found: Location[] = [];
  for (const store of stores) {
    const lists = shelves(store).map(({ folder }) => readdir(folder).catch(() => []));
    for (const name of new Set((await Promise.all(lists)).flat())) {
      const location = locate([store], name);
      if (location) found.push(location);
    }
  }
  return found.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

/** Reads the tool that is at a location. */
export async function open(location: Location): Promise<Tool> {
  const manifest = await readManifest(location.folder);
  if (manifest) return { ...location, manifest };
  throw new ActionError(`the installed tool ${location.name} has no polyverb.json or cli4ai.json`, {
    code: 'bad_tool',
    suggestions: ['Add it again, or remove it.'],
  });
}

/** Reads these tools. One that is broken is reported, and does not hide the others. */
export async function openAll(
  locations: readonly Location[],
  warn: (text: string) => void,
): Promise<Tool[]> {
  const tools: Tool[] = [];
  for (const location of locations) {
    try {
      tools.push(await open(location));
    } catch (error) {
      warn(`${location.name} is left out: ${toPolyverbError(error).message}`);
    }
  }
  return tools;
}

/** The error for a name that no tool in these stores has. */
export async function notInstalled(
  stores: readonly Store[],
  name: string,
  ...cures: string[]
): Promise<PolyverbError> {
  const names = (await locateAll(stores)).map((one) => one.name);
  return new ActionError(`the tool ${quote(name)} is not installed`, {
    code: 'no_such_tool',
    suggestions: [...didYouMean(name, names), ...cures],
  });
}
