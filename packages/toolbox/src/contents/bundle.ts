import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { type JsonNode, readJson } from '../json-file.ts';

/** A package that a tool brings along in its own `node_modules`. */
export interface Bundled {
  /** Its folder, from the tool's. */
  readonly place: string;
  /** Its package.json. */
  readonly settings: JsonNode;
}

const PACKAGE_NAME = /^(@[^\\/]+\/)?[^.\\/][^\\/]*$/;

function namesIn({ value }: JsonNode): string[] {
  return Array.isArray(value)
    ? value.map(String)
    : Object.keys(value instanceof Object ? value : {});
}

function neededBy(settings: JsonNode): string[] {
  return ['dependencies', 'optionalDependencies'].flatMap((key) => namesIn(settings.get(key)));
}

/** The places where Node looks for a package that the one at `from` imports, the nearest first. */
function placesFor(name: string, from: string): string[] {
  if (from === '') return [`node_modules/${name}`];
  const outer = from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/')));
  return [`${from}/node_modules/${name}`, ...placesFor(name, outer)];
}

/**
 * The `bundleDependencies` that a folder holds, and all that they need. One that is not there, or
 * is only a link, is left for npm to install like any other dependency.
 */
export async function bundleIn(
  { folder, label }: { readonly folder: string; readonly label: string },
  settings: JsonNode | undefined,
): Promise<Bundled[]> {
  const root = await realpath(folder);
  const bundle = new Map<string, Bundled>();
  const include = async (name: string, from: string): Promise<void> => {
    for (const place of PACKAGE_NAME.test(name) ? placesFor(name, from) : []) {
      if (bundle.has(place)) return;
      const real = await realpath(join(root, place)).catch(() => undefined);
      const file = `${place}/package.json`;
      const own =
        real === join(root, place) && (await readJson(join(root, file), `${label}/${file}`));
      if (!own) continue;
      bundle.set(place, { place, settings: own });
      for (const needed of neededBy(own)) await include(needed, place);
      return;
    }
  };
  const listed = ['bundleDependencies', 'bundledDependencies']
    .map((key) => settings?.get(key))
    .find((node) => node?.value !== undefined);
  if (!settings || !listed) return [];
  for (const name of namesIn(listed.value === true ? settings.get('dependencies') : listed)) {
    await include(name, '');
  }
  return [...bundle.values()];
}
