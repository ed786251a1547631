import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tarballs } from '../support/tarballs.ts';
import { root, scratch } from '../support/workspace.ts';
import { npmInstall, succeed } from './project.ts';

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, file) => sum + lstatSync(join(file.parentPath, file.name)).size, 0);

test('a project of init --lite passes its tests, and its users install at most 3 MB', async () => {
  using folder = scratch();
  const init = ['init', 'shop', '--lite', '--schema', 'none', '--from', await tarballs()];
  await succeed(folder.path, 'node', [join(root, 'packages/polyverb/bin.js'), ...init]);
  const project = join(folder.path, 'shop');
  await npmInstall(project, []);
  await succeed(project, 'npm', ['exec', '--', 'tsc', '--noEmit', '--skipLibCheck', 'false']);
  expect(await succeed(project, 'npm', ['test'])).toMatch(/pass 4/);

  await npmInstall(project, ['--omit=dev']);
  expect(await succeed(project, 'node', ['dist/main.js', 'greet', 'Ada'])).toBe('Hello, Ada!\n');
  expect(bytesIn(join(project, 'node_modules'))).toBeLessThanOrEqual(3e6);
}, 300_000);
