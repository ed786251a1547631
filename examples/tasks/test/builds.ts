import { createRequire } from 'node:module';
import { join } from 'node:path';
import { sharedFolder } from '../../../tests/support/shared-folder.ts';
import { root, run } from '../../../tests/support/workspace.ts';

const entry = join(root, 'examples/tasks/src/main.ts');
const require = createRequire(import.meta.url);

/** Bun's install script does not run here, so its program is taken from the package that has it. */
function bun() {
  const processor = process.arch === 'arm64' ? 'aarch64' : process.arch;
  const name = `@oven/bun-${process.platform}-${processor}/bin/bun`;
  return createRequire(require.resolve('bun/package.json')).resolve(name);
}

/** Each writes main.js to a folder outside the checkout, where no node_modules can be found. */
const BUNDLERS = {
  'polyverb build': (out) =>
    run(process.execPath, [join(root, 'packages/polyverb/bin.js'), 'build', entry, '--out', out]),
  esbuild: (out) =>
    run(require.resolve('esbuild/bin/esbuild'), [
      ...[entry, '--bundle', '--platform=node', '--format=esm', `--outdir=${out}`],
    ]),
  'bun build': (out) => run(bun(), ['build', entry, '--target=node', `--outdir=${out}`]),
};

/** The example as it runs from the checkout, and as `polyverb build` leaves it. */
export const BUILDS = ['plain', 'polyverb build'];

/** Those, and what the bundlers that people bring make of it. */
export const ALL_BUILDS = ['plain', ...Object.keys(BUNDLERS)];

/** The script that starts a build of the example. Each is made once in a run of the tests. */
export async function mainOf(build) {
  if (build === 'plain') return join(root, 'examples/tasks/dist/main.js');
  const folder = await sharedFolder(`tasks by ${build}`, async (out) => {
    const { code, stderr } = await BUNDLERS[build](out);
    if (code !== 0) throw new Error(stderr);
  });
  return join(folder, 'main.js');
}
