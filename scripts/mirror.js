// npm installs a git URL by the package.json at its root, and reads it before anything is built. So
// that file has the meta-package's name and version, and what all the packages need from others.
// Run this to bring it up to date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './toolchain.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The entries of one field of all manifests, without the workspace's own packages. */
function union(manifests, field) {
  const own = manifests.map(({ name }) => name);
  const entries = new Map();
  for (const manifest of manifests) {
    for (const [name, value] of Object.entries(manifest[field] ?? {})) {
      if (own.includes(name)) continue;
      const [earlier, later] = [entries.get(name) ?? value, value].map((v) => JSON.stringify(v));
      if (earlier !== later) {
        throw new Error(`${manifest.name} has ${later} for ${name}, and another has ${earlier}`);
      }
      entries.set(name, value);
    }
  }
  if (entries.size === 0) return undefined;
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The fields of the root's package.json that follow from the packages. */
export function mirroredFields() {
  const folder = join(root, 'packages');
  const manifests = readdirSync(folder).map((name) => manifestIn(join(folder, name)));
  const { name, version, engines } = manifestIn(join(folder, 'polyverb'));
  const fields = [
    'dependencies',
    'optionalDependencies',
    'peerDependencies',
    'peerDependenciesMeta',
  ].map((field) => [field, union(manifests, field)]);
  return { name, version, engines, ...Object.fromEntries(fields) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { devDependencies, ...rest } = manifestIn(root);
  const manifest = { ...rest, ...mirroredFields(), devDependencies };
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
