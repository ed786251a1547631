import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from 'polyverb/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { packages, root, scratch } from '../../../tests/support/workspace.ts';
import { program } from '../src/bin/program.ts';

function inFolder(files) {
  const { path, remove } = scratch(files);
  onTestFinished(remove);
  const read = (file) => readFileSync(join(path, file), 'utf8');
  return {
    path,
    read,
    manifest: (folder) => JSON.parse(read(`${folder}/package.json`)),
    init: (words, options) => runCommand(program, ['init', ...words], { cwd: path, ...options }),
  };
}

const stems = packages.map(({ manifest }) => manifest.name.replace('@', '').replace('/', '-'));
const tarballsOf = (names) =>
  Object.fromEntries(names.map((one) => [`packs/${one}-1.2.3.tgz`, '']));

test('asks for what is missing, and for nothing else', async () => {
  const { init, manifest, read } = inFolder();
  const answers = { name: ['!!!', 'shop'], template: 'tool' };
  expect((await init(['--schema', 'valibot'], { answers })).exitCode).toBe(0);
  expect(Object.keys(manifest('shop').dependencies)).toEqual(['polyverb', 'valibot']);
  expect(JSON.parse(read('shop/polyverb.json')).name).toBe('shop');
});

test('with no one to ask, it needs only a name', async () => {
  const { init, manifest } = inFolder();
  expect(await init([])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('<name>') });
  const { stdout } = await init(['shop'], { json: true });
  expect(JSON.parse(stdout)).toMatchObject({ folder: 'shop', kept: [] });
  expect(manifest('shop').dependencies).toHaveProperty('zod');
});

test.each([
  ["apps/Zoë's App", "apps/Zoë's App", 'zoe-s-app', "cd 'apps/Zoë'\\''s App'"],
  ['@acme/shop', 'shop', '@acme/shop', 'cd shop'],
  ['a`b$c', 'a`b$c', 'a-b-c', "cd 'a`b$c'"],
])('the name %j', async (given, folder, name, next) => {
  const { init, manifest } = inFolder();
  expect((await init([given])).stdout).toContain(next);
  expect(manifest(folder).name).toBe(name);
});

test.each(['', '日本', 'polyverb', 'x'.repeat(101)])('refuses the name %j', async (name) => {
  const { init, path } = inFolder();
  expect((await init([name])).exitCode).toBe(2);
  expect(readdirSync(path)).toEqual([]);
});

test('keeps the files that are there', async () => {
  const { init, read } = inFolder({ 'shop/README.md': 'mine', 'shop/src/main.ts': 'mine too' });
  expect((await init(['shop'])).stdout).toContain('keep   README.md\nkeep   src/main.ts');
  expect([read('shop/README.md'), read('shop/src/main.ts')]).toEqual(['mine', 'mine too']);
  expect(read('shop/src/program.ts')).toContain("createProgram('shop')");
});

test('leaves a project alone, and a folder that a link leads out of', async () => {
  const { init, path } = inFolder({ 'old/package.json': '{}', 'new/a': '', 'elsewhere/a': '' });
  symlinkSync('../elsewhere', join(path, 'new/src'));
  expect((await init(['old'])).stderr).toContain('"old" has a package.json already');
  expect((await init(['new'])).stderr).toContain('"src" is a link that leads outside');
  expect(readdirSync(join(path, 'old'))).toEqual(['package.json']);
  expect(existsSync(join(path, 'new/package.json'))).toBe(false);
});

test.each([
  ['https://example.com/a/polyverb.git#main', 'git+https://example.com/a/polyverb.git#main'],
  ['git@example.com:a/polyverb.git', 'git+ssh://git@example.com:a/polyverb.git'],
  ['git+file:///srv/polyverb', 'git+file:///srv/polyverb'],
  ['github:a/polyverb', 'github:a/polyverb'],
])('--from %s', async (url, spec) => {
  const { init, manifest } = inFolder();
  await init(['shop', '--schema', 'none', '--from', url]);
  expect(manifest('shop').dependencies).toEqual({ polyverb: spec });
});

test('a plugin that takes Polyverb from git names no sibling', async () => {
  const { init, read } = inFolder();
  await init(['wave', '--template', 'plugin', '--from', 'github:a/polyverb']);
  expect(read('wave/package.json') + read('wave/src/index.ts')).not.toContain('@polyverb/');
});

test.each([
  [{}, 'is neither a folder that can be read nor a git URL'],
  [tarballsOf(stems.filter((one) => one !== 'polyverb-help')), 'no tarball of @polyverb/help'],
  [{ ...tarballsOf(stems), 'packs/polyverb-1.3.0-rc.1.tgz': '' }, 'two versions of polyverb'],
])('--from a folder that will not do (%#)', async (files, message) => {
  const { init, path } = inFolder(files);
  const ran = await init(['shop', '--from', 'packs']);
  expect(ran).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(path, 'shop'))).toBe(false);
});

test.each(['zod', 'valibot', 'arktype'])('asks for the %s that is tested here', async (schema) => {
  const { init, manifest } = inFolder();
  await init(['shop', '--schema', schema]);
  const ours = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies;
  const { polyverb, ...wanted } = {
    ...manifest('shop').dependencies,
    ...manifest('shop').devDependencies,
  };
  const major = (range) => /\d+/.exec(range)[0];
  expect(Object.keys(wanted)).toEqual([schema, '@types/node', 'typescript']);
  for (const name in wanted) expect(major(wanted[name]), name).toBe(major(ours[name]));
});

test('"." is named after the working directory of the run', async () => {
  const { init, path, manifest } = inFolder({ 'My Shop/.keep': '', '日本/.keep': '' });
  await init(['.'], { cwd: join(path, 'My Shop') });
  expect(manifest('My Shop').name).toBe('my-shop');
  const refused = await init(['.'], { cwd: join(path, '日本') });
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('Latin letter') });
});

test("it does not take the process's working directory for a missing one", async () => {
  // Were the check gone, this --from would still stop it before it wrote.
  const { error } = await runCommand(program, 'init shop --from no-such-folder');
  expect(error.code).toBe('no_cwd');
});

test.each(['cli', 'plugin', 'tool'])('a %s gets every file that is reported', async (template) => {
  const { init, path } = inFolder();
  const { created } = (await init(['shop', '--template', template], { json: true })).result;
  expect(created.filter((file) => file.endsWith('/main.ts'))).toHaveLength(1);
  expect(created.filter((file) => !existsSync(join(path, 'shop', file)))).toEqual([]);
});

test('--lite depends on the small package, and on the test kit only for development', async () => {
  const { init, manifest, read } = inFolder();
  await init(['shop', '--lite']);
  expect(Object.keys(manifest('shop').dependencies)).toEqual(['@polyverb/lite', 'zod']);
  expect(manifest('shop').devDependencies).toHaveProperty(['@polyverb/testkit']);
  expect(read('shop/src/program.ts') + read('shop/src/program.test.ts')).not.toContain("'polyverb");
});

test.each([
  ['--template tool', 'only for --template cli'],
  ['--from github:a/polyverb', '--lite needs tarballs'],
])('--lite refuses %s', async (words, message) => {
  const { init, path } = inFolder();
  const ran = await init(['shop', '--lite', ...words.split(' ')]);
  expect(ran).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(path)).toEqual([]);
});
