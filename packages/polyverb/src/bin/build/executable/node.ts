import type { Built } from '../bundle.ts';
import { CACHE_WRITER, loader, MODULE_OPTIONS } from './node-scripts.ts';
import type { Workshop } from './workshop.ts';

/** Makes the executable with `node --build-sea`. */
export async function compileWithNode(built: Built, workshop: Workshop): Promise<void> {
  const namesOf = (kind: string): string[] =>
    built.files.filter((file) => file.kind === kind).map(({ name }) => name);
  const [modules, assets] = [namesOf('module'), namesOf('asset')];
  // V8 accepts a cache only under the options that it was made with.
  const execArgv = [...MODULE_OPTIONS, ...built.nodeOptions];
  await workshop.run([...execArgv, workshop.write('cache.cjs', CACHE_WRITER), ...modules]);

  const embedded = [...modules, ...modules.map((name) => `${name}.cache`), ...assets];
  const config = {
    main: workshop.write('main.cjs', loader(built.entry, modules)),
    output: workshop.output,
    assets: Object.fromEntries(embedded.map((name) => [name, name])),
    execArgv,
    disableExperimentalSEAWarning: true,
    // Node has either its virtual folder, in which `node:fs` finds assets, or a cache for the loader.
    ...(assets.length > 0 ? { useVfs: true } : { useCodeCache: true }),
  };
  await workshop.run(['--build-sea', workshop.write('sea.json', JSON.stringify(config))]);
  // macOS runs no changed binary until it is signed again.
  if (process.platform === 'darwin') {
    await workshop.run(['--force', '--sign', '-', workshop.output], '/usr/bin/codesign');
  }
}
