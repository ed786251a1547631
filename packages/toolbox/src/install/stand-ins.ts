import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { jsonText } from '../json-file.ts';
import type { Draft } from './draft.ts';

// npm would fetch what its own project bundles. So it is given, for each bundled package, an empty
// one of that name and version. It lays the other dependencies out around these, as it would around
// the real ones, which then take their places.

/** How the source of a stand-in starts. Lockfiles hold it. */
export const STAND_IN = 'file:bundled/';

/** The names of the packages at the top of a tool's bundle, with the version of each. */
export function bundledVersions({ bundle }: Draft): Map<string, unknown> {
  return new Map(
    bundle
      .filter(({ place }) => !place.includes('/node_modules/'))
      .map(({ place, settings }) => [
        place.slice('node_modules/'.length),
        settings.get('version').value,
      ]),
  );
}

/** Writes the stand-ins, and gives them as dependencies. */
export async function writeStandIns(draft: Draft): Promise<Record<string, string>> {
  const specs: [string, string][] = [];
  for (const [name, version = '0.0.0'] of bundledVersions(draft)) {
    const folder = join(draft.work, 'bundled', name);
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, 'package.json'), jsonText({ name, version }));
    // npm would let any other package of that name take the place of a folder, but not of a tarball.
    const { create } = await import('tar');
    await create({ file: `${folder}.tar`, cwd: folder, prefix: 'package' }, ['package.json']);
    specs.push([name, `${STAND_IN}${name}.tar`]);
  }
  return Object.fromEntries(specs);
}

/** Moves the bundled packages to where npm has installed their stand-ins. */
export async function replaceStandIns(draft: Draft): Promise<void> {
  const installed = join(draft.work, 'node_modules');
  for (const name of bundledVersions(draft).keys()) {
    await rm(join(installed, name), { recursive: true, force: true });
    await rename(join(draft.folder, 'node_modules', name), join(installed, name));
  }
  // npm would believe this record of the stand-ins, and not read the packages.
  await rm(join(installed, '.package-lock.json'), { force: true });
}
