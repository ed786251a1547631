import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Rolldown, UserConfig } from 'tsdown';

type Target = string | { readonly [condition: string]: Target };

/** The files that a target builds, by name: its own, and those under its other conditions. */
function entriesOf(target: Target): [string, string][] {
  if (typeof target === 'string') return [];
  const { '@polyverb/source': source, default: built, ...others } = target;
  const own: [string, string] = [String(built).slice('./dist/'.length, -3), String(source)];
  return [own, ...Object.values(others).flatMap(entriesOf)];
}

/** The build's entries are the package's `exports` and `imports`, so the two cannot drift apart. */
function entriesOfPackage(): Record<string, string> {
  const { exports, imports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.fromEntries(Object.values<Target>({ ...exports, ...imports }).flatMap(entriesOf));
}

/**
 * jsonc-parser is inlined, with its licence. Its main entry breaks once a user bundles it, and its
 * ES modules import each other in a way that Node cannot load.
 */
const inlineJsoncParser: Rolldown.Plugin = {
  name: 'inline-jsonc-parser',
  resolveId: {
    order: 'pre',
    filter: { id: /^jsonc-parser$/ },
    handler(id, importer = '') {
      if (importer.endsWith('.d.ts')) return { id, external: true };
      return createRequire(importer).resolve('jsonc-parser/lib/esm/main.js');
    },
  },
  banner({ moduleIds }) {
    const main = moduleIds.find((id) => /jsonc-parser.lib.esm.main\.js$/.test(id));
    if (!main) return '';
    const licence = readFileSync(createRequire(main).resolve('../../LICENSE.md'), 'utf8');
    return `/*! jsonc-parser\n\n${licence}*/`;
  },
};

/**
 * The builders declare a variance that the checker cannot prove. Their `@ts-ignore` comments are
 * lost in the declarations, which would then fail for a user without `skipLibCheck`.
 */
const keepDeclaredVariance: Rolldown.Plugin = {
  name: 'keep-declared-variance',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !file.fileName.endsWith('.d.ts')) continue;
      file.code = file.code.replace(/^(?:export )?interface \w+<out /gm, '// @ts-ignore\n$&');
    }
  },
};

/** How every package is built. */
export default {
  cwd: process.cwd(),
  entry: entriesOfPackage(),
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  hash: false,
  dts: { generator: 'oxc' },
  // The files library names the types of `yaml`, which must be the very ones that its caller has.
  // What a `#name` stands for is left to the user's bundler.
  deps: { neverBundle: ['yaml', /^#/] },
  // `@polyverb/node` looks at the `require` that a user's bundler gives it.
  outputOptions: { polyfillRequire: false },
  plugins: [inlineJsoncParser, keepDeclaredVariance],
  logLevel: 'warn',
} satisfies UserConfig;
