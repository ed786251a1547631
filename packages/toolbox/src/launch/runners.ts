import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ToolManifest } from '../manifest/manifest.ts';

/** The path of a script that is built from `src/runners`. */
export function runner(name: 'typescript.js' | 'bridge.js' | 'commander.js'): string {
  const manifest = createRequire(import.meta.url).resolve('@polyverb/toolbox/package.json');
  return join(manifest, '..', 'dist', 'runners', name);
}

/** The words that make a runtime start an entry, after the script `preload` if there is one. */
export function entryWords(
  { runtime, file }: Pick<ToolManifest, 'runtime' | 'file'>,
  entry: string,
  preload?: string,
): string[] {
  if (runtime !== 'node') {
    const first = preload ? ['--preload', preload] : [];
    return [...(runtime === 'deno' ? ['run', '--allow-all'] : []), ...first, entry];
  }
  const first = preload ? ['--import', pathToFileURL(preload).href] : [];
  // cli4ai's tools count on a compiler: they use enums, and import `./x.ts` as `./x.js`.
  const stripping = process.features.typescript && file !== 'cli4ai.json' && !entry.endsWith('x');
  const compiled = /\.[cm]?tsx?$/.test(entry) && !stripping;
  return [...first, ...(compiled ? [runner('typescript.js')] : []), entry];
}
