import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mirroredFields } from '../../scripts/mirror.js';
import { root } from '../support/workspace.ts';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

test.each(Object.entries(mirroredFields()))(
  "the root's %s is that of the packages",
  (key, value) => {
    expect(manifest[key], 'Run "node scripts/mirror.js", then "pnpm install"').toEqual(value);
  },
);

test('the root has no range that only pnpm can read', () => {
  const ranges = Object.values(manifest.devDependencies);
  expect(ranges.filter((range) => /^(workspace|catalog|link):/.test(range))).toEqual([]);
});

test('the root is private, and has no exports that would stand in for the meta-package', () => {
  expect([manifest.private, manifest.exports]).toEqual([true, undefined]);
});
