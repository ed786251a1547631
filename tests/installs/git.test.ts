import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, scratch } from '../support/workspace.ts';
import { testMetaPackage } from './meta-package.ts';
import { isRepository, machineEnv, meta, npmInstall, startProject, succeed } from './project.ts';

// It is the last commit that gets installed, not the working tree.
describe.runIf(isRepository)("the git URL, on the machine's own Node", () => {
  const project = scratch();
  afterAll(project.remove);

  beforeAll(async () => {
    startProject(project.path);
    await npmInstall(project.path, [`git+${pathToFileURL(root)}`], { env: machineEnv });
  }, 900_000);

  testMetaPackage(project.path, machineEnv);

  test("has the meta-package's exports, with types", () => {
    const folder = join(project.path, 'node_modules/polyverb');
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(Object.keys(exports)).toEqual(Object.keys(meta.exports));
    expect(readFileSync(join(folder, exports['.'].types), 'utf8')).toContain('createProgram');
  });

  test('is a whole tree to npm, and outlasts a later install', async () => {
    const options = { env: machineEnv };
    await npmInstall(project.path, ['zod@4'], options);
    await succeed(project.path, 'npm', ['ls', '--all'], options);
    const args = ['load.js', 'polyverb/testkit'];
    expect(await succeed(project.path, 'node', args, options)).toBe('polyverb/testkit\n');
  });
});
