import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packages, root } from '../support/workspace.ts';
import { succeed, tarballPaths } from './project.ts';

const paths = await tarballPaths();

describe.each(packages.map(({ manifest }) => manifest.name))('the tarball of %s', (name) => {
  const lint = (tool, ...args) =>
    succeed(root, join(root, 'node_modules/.bin', tool), [paths[name], ...args]);
  const read = (file) => succeed(root, 'tar', ['-xOzf', paths[name], `package/${file}`]);

  test('passes publint', async () => {
    expect(await lint('publint', '--strict')).toContain('All good!');
  });

  test('passes arethetypeswrong', async () => {
    const report = await lint('attw', '--profile', 'esm-only', '--no-definitely-typed');
    // It also succeeds on a package that has no types at all.
    expect(report).toContain('(ESM)');
  });

  test('has its README and the licence, and nothing of the workspace', async () => {
    expect(await read('README.md')).toMatch(new RegExp(`^# ${name}\n`, 'i'));
    expect(await read('LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    const manifest = await read('package.json');
    expect(manifest).not.toMatch(/workspace:|@polyverb\/source|"scripts"|"devDependencies"/);
    expect(JSON.parse(manifest)).toMatchObject({
      license: 'MIT',
      engines: { node: '>=20.19' },
      keywords: expect.arrayContaining(['polyverb']),
    });
    expect(await succeed(root, 'tar', ['-tzf', paths[name]])).not.toMatch(
      /^package\/(src|test)\//m,
    );
  });
});

test('a tarball keeps the conditions that a bundler chooses by', async () => {
  const manifestOf = async (name) =>
    JSON.parse(await succeed(root, 'tar', ['-xOzf', paths[name], 'package/package.json']));
  expect((await manifestOf('@polyverb/repl')).exports['.'].workerd).toEqual({
    default: './dist/no-terminal.js',
  });
  expect((await manifestOf('@polyverb/serve')).imports['#scalar']).toHaveProperty(
    'polyverb-no-docs',
  );
});
