import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ToolManifest } from '../manifest/manifest.ts';

/** The path of a script that is built from `src/runners`. */
export function runner(name: 'typescript.js' | 'describe.js'): string {
  const manifest = createRequire(import.meta.url).resolve('@polyverb/toolbox/package.json');
  return join(manifest, '..', 'dist', 'runners', name);
}

/** The words that make a runtime start an entry. */
export function entryWords(
  { runtime, file }: Pick<ToolManifest, 'runtime' | 'file'>,
  entry: string,
): string[] {
  if (runtime === 'deno') return ['run', '--allow-all', entry];
  if (runtime === 'bun' || !/\.[cm]?tsx?$/.test(entry)) return [entry];
  // cli4ai's tools count on a compiler: they use enums, and import `./x.ts` as `./x.js`.
  const stripping = process.features.typescript && file !== 'cli4ai.json' && !entry.endsWith('x');
  return stripping ? [entry] : [runner('typescript.js'), entry];
}
