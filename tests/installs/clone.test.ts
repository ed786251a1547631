import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tarballName } from '../support/tarballs.ts';
import { root, run, scratch } from '../support/workspace.ts';
import { isRepository, machineEnv, succeed } from './project.ts';

// The tests follow one clone of the last commit, from its first start to a release.
describe.runIf(isRepository)("a fresh clone, with the machine's own Node and npm", () => {
  const folder = scratch();
  const clone = join(folder.path, 'a clone');
  afterAll(folder.remove, 120_000);

  const npm = (...args) => run('npm', args, { cwd: clone, env: machineEnv });
  const manifestIn = (path) => JSON.parse(readFileSync(join(clone, path, 'package.json'), 'utf8'));
  const manifests = () =>
    readdirSync(join(clone, 'packages')).map((name) => manifestIn(join('packages', name)));

  beforeAll(async () => {
    await succeed(folder.path, 'git', ['clone', '--quiet', root, clone]);
    // The install from git builds from nothing. Here, what is unchanged may come from the cache.
    if (existsSync(join(root, '.nx'))) {
      cpSync(join(root, '.nx'), join(clone, '.nx'), { recursive: true });
    }
  });

  test('npm start sets up on stderr, and only the first time', async () => {
    const first = await npm('start', '--', 'add', 'Buy milk', '-p', 'high', '--json');
    expect(first.code, first.stderr).toBe(0);
    expect(JSON.parse(first.stdout)).toMatchObject({ title: 'Buy milk', priority: 'high' });

    expect(await npm('start', '--', 'list')).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^id +title.*\n.*Buy milk.*\n$/i),
      stderr: '',
    });
  }, 600_000);

  test('npm start passes on the exit code, and keeps to the folder that it is run in', async () => {
    expect(await npm('start', '--', 'add')).toMatchObject({ code: 2, stdout: '' });
    const cwd = join(clone, 'dist/elsewhere');
    mkdirSync(cwd, { recursive: true });
    await succeed(cwd, 'npm', ['start', '--', 'add', 'Walk'], { env: machineEnv });
    expect(readdirSync(cwd)).toEqual(['.task-list.json']);
  });

  test("npm start shows an Ink view, also where the machine's Node is too old for Ink", async () => {
    expect(await npm('start', '--', 'board')).toEqual({
      code: 0,
      stdout: expect.stringMatching(/high \(1\)[\s\S]*Buy milk/),
      stderr: '',
    });
  });

  test('npm run tarballs writes every package, and leaves the tree clean', async () => {
    await succeed(clone, 'npm', ['run', 'tarballs'], { env: machineEnv });
    expect(readdirSync(join(clone, 'dist/tarballs')).sort()).toEqual(
      manifests().map(tarballName).sort(),
    );
    expect(await succeed(clone, 'git', ['status', '--porcelain'])).toBe('');
  }, 600_000);

  test('the changesets give every package, and the root, one new version', async () => {
    const before = manifestIn('.').version;
    // Right after a release, there would be no changeset.
    const changeset = '---\n"@polyverb/help": patch\n---\n\nMend a word.\n';
    writeFileSync(join(clone, '.changeset/one-word.md'), changeset);
    await succeed(clone, 'npm', ['run', 'version-packages'], { env: machineEnv });

    const { version } = manifestIn('.');
    expect(version).not.toBe(before);
    expect(new Set(manifests().map((manifest) => manifest.version))).toEqual(new Set([version]));
    expect(readFileSync(join(clone, 'packages/core/CHANGELOG.md'), 'utf8')).toContain(version);
  }, 300_000);
});
