import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { storesOf } from '@polyverb/lib-files';
import { readJson } from '../json-file.ts';
import { MANIFEST_FILES } from '../manifest/manifest.ts';
import { expand, type Place } from '../paths.ts';

/** The folders of tools that `POLYVERB_REGISTRIES` and each store's `config.json` name, in order. */
export async function localRegistries(place: Place): Promise<string[]> {
  const named = (place.env.POLYVERB_REGISTRIES ?? '').split(delimiter).filter(Boolean);
  const folders = named.map((path) => expand(path, place));
  for (const store of storesOf(place).flatMap(({ readable }) => readable)) {
    const config = await readJson(join(store, 'config.json'));
    for (const item of config?.get('localRegistries').items() ?? []) {
      folders.push(expand(item.requiredText(), { env: place.env, cwd: dirname(store) }));
    }
  }
  return folders;
}

/** Whether a folder has a tool's manifest. */
export function holdsTool(folder: string): boolean {
  return MANIFEST_FILES.some((file) => existsSync(join(folder, file)));
}

/** The first folder of this name in a local registry that holds a tool. */
export async function findInRegistries(place: Place, name: string): Promise<string | undefined> {
  return (await localRegistries(place)).map((folder) => join(folder, name)).find(holdsTool);
}
