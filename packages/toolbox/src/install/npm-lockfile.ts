import { join } from 'node:path';
import { type JsonNode, readJson } from '../json-file.ts';
import { escapes } from '../paths.ts';
import type { LockedPackages } from '../store/lockfile.ts';
import type { Draft } from './draft.ts';
import { bundledVersions, STAND_IN } from './stand-ins.ts';

/** What npm notes of a package that has no bearing on what is installed. */
const REMARKS = ['funding', 'license', 'deprecated'];

/** The packages in a lockfile of npm 7 or later. */
export function packagesOf(lockfile: JsonNode | undefined): LockedPackages {
  const packages = (lockfile?.get('packages').entries() ?? []).flatMap(([place, node]) => {
    // A stand-in is made anew each time, and the tool's own integrity covers what it stands for.
    const standsIn = String(node.get('resolved').value).startsWith(STAND_IN);
    const dropped = standsIn ? [...REMARKS, 'integrity'] : REMARKS;
    const kept = Object.entries(node.object() ?? {}).filter(([key]) => !dropped.includes(key));
    return place === '' ? [] : [[place, Object.fromEntries(kept)]];
  });
  return Object.fromEntries(packages);
}

/** A lockfile with those of the packages that npm would put within `node_modules`, as copies. */
export function lockfileWith(root: object, packages: LockedPackages): object {
  const within = Object.entries(packages).filter(
    ([place, one]) => place.startsWith('node_modules/') && !escapes(place) && !one?.link,
  );
  return { lockfileVersion: 3, packages: { '': root, ...Object.fromEntries(within) } };
}

/** The same choice from a lockfile of npm 6 or earlier, where packages nest and `file:` is a link. */
function nestedIn(parent: JsonNode, leftOut: readonly string[] = []): object {
  const within = parent
    .get('dependencies')
    .entries()
    .filter(([name]) => !escapes(name) && !leftOut.includes(name))
    .filter(([, one]) => !one.get('version').text()?.startsWith('file:'))
    .map(([name, one]) => [name, { ...one.object(), dependencies: nestedIn(one) }]);
  return Object.fromEntries(within);
}

/** What npm starts from: the tool's own lockfile, if it has one, less what the tool bundles. */
export async function ownLockfile(root: object, draft: Draft): Promise<object> {
  const read = (file: string) =>
    readJson(join(draft.folder, file), `${draft.manifest.name}/${file}`);
  const own = (await read('npm-shrinkwrap.json')) ?? (await read('package-lock.json'));
  const bundled = [...bundledVersions(draft).keys()];
  if (own && own.get('packages').value === undefined) {
    return {
      lockfileVersion: 1,
      requires: own.get('requires').value,
      dependencies: nestedIn(own, bundled),
    };
  }
  const others = Object.entries(packagesOf(own)).filter(
    ([place]) => !bundled.some((name) => `${place}/`.startsWith(`node_modules/${name}/`)),
  );
  return lockfileWith(root, Object.fromEntries(others));
}
