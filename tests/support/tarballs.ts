import { join } from 'node:path';
import { sharedFolder } from './shared-folder.ts';
import { root, run } from './workspace.ts';

/** The folder with a tarball of every built package. */
export function tarballs() {
  return sharedFolder('tarballs', async (folder) => {
    const { code, stderr } = await run(process.execPath, [join(root, 'scripts/pack.js'), folder]);
    if (code !== 0) throw new Error(stderr);
  });
}

/** The name of a package's tarball. */
export function tarballName({ name, version }) {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}
