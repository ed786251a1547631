import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers, packages, scratch } from '../support/workspace.ts';
import { testMetaPackage } from './meta-package.ts';
import { npmProject, specifiersOf, startProject, succeed, tarballPaths } from './project.ts';

describe('the tarballs, installed by npm', async () => {
  const project = await npmProject();

  testMetaPackage(project);

  test('hold each package once, and each entry loads', async () => {
    const specifiers = packages.flatMap(({ manifest }) => specifiersOf(manifest));
    const loaded = await succeed(project, 'node', ['load.js', ...specifiers]);
    expect(loaded.trim().split('\n')).toEqual(specifiers);
    const cores = await succeed(project, 'npm', ['ls', '--all', '--parseable', '@polyverb/core']);
    expect(cores.trim().split('\n')).toHaveLength(1);
  });

  test.each(Object.entries(compilers))(
    'have types that compile under %s, with skipLibCheck off',
    async (_, tsc) => {
      const entries = packages
        .flatMap(({ manifest }) => specifiersOf(manifest))
        .map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
      writeFileSync(join(project, 'entries.ts'), entries.join(''));
      const options = '--module nodenext --target es2023 --lib es2023 --types node --strict';
      const args = [...options.split(' '), '--skipLibCheck', 'false', '--noEmit'];
      expect(await succeed(project, 'node', [tsc, ...args, 'entries.ts', 'typed.ts'])).toBe('');
    },
    180_000,
  );
});

describe("the tarballs, in pnpm's strict layout", () => {
  const project = scratch();
  afterAll(project.remove);

  beforeAll(async () => {
    startProject(project.path);
    const paths = await tarballPaths();
    const overrides = Object.fromEntries(
      Object.entries(paths).map(([name, path]) => [name, `file:${path}`]),
    );
    const settings = JSON.stringify({ hoist: false, overrides });
    writeFileSync(join(project.path, 'pnpm-workspace.yaml'), settings);
    await succeed(project.path, 'pnpm', ['add', '--prefer-offline', paths.polyverb]);
  });

  test('let each package see only what it declares', () => {
    const modules = join(project.path, 'node_modules');
    expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['polyverb']);
    expect(existsSync(join(modules, '.pnpm/node_modules/yaml'))).toBe(false);
  });

  testMetaPackage(project.path);
});
