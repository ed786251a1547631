import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run, scratch } from './support/workspace.ts';

const check = (folder) =>
  run(process.execPath, [join(root, 'packages/polyverb/bin.js'), 'dirlint', 'check', folder], {
    cwd: root,
  });

test('the repository has the layout of dirlint.config.yaml', async () => {
  expect(await check('.')).toEqual({ code: 0, stdout: 'No findings.\n', stderr: '' });
});

test('a package that strays from it is found', async () => {
  using folder = scratch({ 'packages/new/src/deep/utils.ts': '', 'packages/new/src/Big.ts': '' });
  const { code, stdout } = await check(folder.path);
  expect(code).toBe(1);
  for (const path of [
    'package.json',
    'README.md',
    'src/index.ts',
    'src/Big.ts',
    'src/deep/utils.ts',
  ]) {
    expect(stdout).toContain(`packages/new/${path}: `);
  }
});
