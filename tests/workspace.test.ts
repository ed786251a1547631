import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packages, root } from './support/workspace.ts';

const ours = (name) => name === 'polyverb' || name.startsWith('@polyverb/');
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** What a module imports. Comments, and the text of templates, are not code. */
function importsOf(file, { dynamic }) {
  const code = readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\/|`(?:\\[\s\S]|[^`\\])*`/g, '');
  // Core names the types of the parsers that its callers pass in, and loads neither.
  const statics = code.matchAll(
    /^(?:import(?! type \* as)|export|\})(?:[^'"\n]* from)? ['"]([^'"]+)['"]/gm,
  );
  const dynamics = dynamic ? code.matchAll(/\bimport\(\s*['"]([^'"]+)['"]/g) : [];
  return [...statics, ...dynamics].map((match) => match[1]);
}

describe.each(packages.filter(({ manifest }) => manifest.name !== 'polyverb'))(
  '$manifest.name',
  ({ folder, manifest }) => {
    const { name, dependencies, peerDependencies, optionalDependencies, devDependencies } =
      manifest;
    const declared = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });

    test('depends on core alone', () => {
      const all = [...declared, ...Object.keys(devDependencies ?? {})];
      expect(all.filter(ours)).toEqual(name === '@polyverb/core' ? [] : ['@polyverb/core']);
    });

    test('imports only what it declares', () => {
      const files = readdirSync(join(folder, 'src'), { recursive: true }).filter(
        (file) => /\.tsx?$/.test(file) && !file.includes('.test.'),
      );
      const strays = files.flatMap((file) =>
        importsOf(join(folder, 'src', file), { dynamic: true }).filter((specifier) =>
          specifier.startsWith('.')
            ? !join(folder, 'src', file, '..', specifier).startsWith(`${folder}/`)
            : !specifier.startsWith('node:') && !declared.includes(packageOf(specifier)),
        ),
      );
      expect(strays).toEqual([]);
    });

    test('is a subpath of the meta-package', () => {
      const meta = packages.find((one) => one.manifest.name === 'polyverb').manifest;
      expect(meta.exports).toHaveProperty([`./${name.split('/')[1]}`]);
    });
  },
);

test("core's main entry imports nothing outside itself", () => {
  const seen = new Set([join(root, 'packages/core/dist/index.js')]);
  for (const file of seen) {
    for (const specifier of importsOf(file, { dynamic: true })) {
      expect(specifier).toMatch(/^\.\//);
      seen.add(join(file, '..', specifier));
    }
  }
  expect(seen.size).toBeGreaterThan(1);
});
