import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { bin, openDesk, toolFiles } from '../../toolbox/test/desk.ts';
import { openRegistry, tarball } from '../../toolbox/test/registry.ts';

// Some of these start npm a dozen times.
vi.setConfig({ testTimeout: 180_000 });

const SAYS_DEPENDENCY = { 'run.js': "console.log(require('dep'));" };
const marker = (file) => `node -e "require('fs').writeFileSync(process.env.HOME + '/${file}', '')"`;

async function withRegistry() {
  const registry = await openRegistry();
  return { registry, ...openDesk({ registry: registry.url }) };
}

describe('a folder', () => {
  test('is copied, pinned, listed, described, updated and removed, from a subfolder too', async () => {
    const { tool, write, ok, pins, exists } = openDesk();
    const commands = { say: { description: 'Say it', args: [{ name: 'text', required: true }] } };
    tool('echo', { description: 'Repeats', commands }, { '.git/HEAD': '', 'node_modules/x': '' });
    write('project', { 'deep/.keep': '' });
    const deep = { cwd: 'project/deep' };

    expect(await ok('add ../../echo', deep)).toBe('Added echo 1.0.0 from file:../echo');
    expect(pins()).toEqual({
      echo: {
        pinVersion: 2,
        version: '1.0.0',
        source: 'file:../echo',
        integrity: expect.stringMatching(/^sha512-/),
      },
    });
    expect(exists('project/.polyverb/packages/echo/.git')).toBe(false);
    expect(JSON.parse(await ok('list --json', deep))).toEqual([
      { name: 'echo', version: '1.0.0', scope: 'local', description: 'Repeats' },
    ]);
    expect(await ok('info echo')).toContain('say <text>  Say it');

    tool('echo', { version: '2.0.0' });
    expect(await ok('run echo', deep)).toBe('["1.0.0"]');
    expect(await ok('update', deep)).toBe('Updated echo from 1.0.0 to 2.0.0');
    expect(await ok('run echo')).toBe('["2.0.0"]');

    expect(await ok('remove echo', deep)).toBe('Removed echo');
    expect([pins(), exists('project/.polyverb/packages/echo')]).toEqual([{}, false]);
  });

  test('is used in place with --link, and outlives the link', async () => {
    const { tool, ok, pins, exists } = openDesk();
    await ok(['add', tool('echo'), '--link']);
    tool('echo', { version: '2.0.0' });
    expect(await ok('run echo')).toBe('["2.0.0"]');
    expect(pins().echo).toEqual({ version: '1.0.0', source: 'link:../echo' });
    await ok('remove echo');
    expect(exists('echo/run.js')).toBe(true);
  });

  test("goes to the user's folder with -g, where no lockfile is written", async () => {
    const { tool, ok, polyverb, exists } = openDesk();
    await ok(['add', '-g', tool('echo')]);
    expect(exists('home/.polyverb/packages/echo/run.js')).toBe(true);
    expect(['project/polyverb.lock', 'home/polyverb.lock'].filter(exists)).toEqual([]);
    tool('echo', { version: '2.0.0' });
    expect(await ok('update -g echo')).toBe('Updated echo from 1.0.0 to 2.0.0');
    expect((await polyverb('remove echo')).stderr).toContain('Add --global.');
  });

  test('may be the project itself', async () => {
    const { write, ok } = openDesk();
    write('project', toolFiles('self'));
    await ok('add .');
    expect(await ok('update')).toBe('self 1.0.0 is up to date');
  });
});

describe('nothing reaches outside its folder', () => {
  test.each([
    [{ name: '../escaped' }, 'name must be lower-case letters'],
    [{ entry: '../run.js' }, "entry must be a path inside the tool's folder"],
    [{ entry: 'C:\\run.js' }, "entry must be a path inside the tool's folder"],
    [{ entry: 'gone.js' }, 'is not a file in its folder'],
  ])('by a manifest with %j', async (manifest, message) => {
    const { tool, write, polyverb, exists } = openDesk();
    write('bare', { '.keep': '' });
    const { code, stderr } = await polyverb(['add', tool('bad', manifest)], { cwd: 'bare' });
    expect([code > 0, stderr]).toEqual([true, expect.stringContaining(message)]);
    expect(exists('bare/.polyverb')).toBe(false);
  });

  test.each([
    [{ '../../../../../escaped': 'x' }, 'lies outside its folder'],
    [{ out: { type: 'SymbolicLink', linkpath: '../../../..' }, 'out/escaped': 'x' }, 'leads out'],
    [{ out: { type: 'Link', linkpath: '../../../../polyverb.lock' } }, 'leads out'],
    [{ up: { type: 'SymbolicLink', linkpath: '..' } }, 'leads out'],
  ])('by an archive with %j', async (entries, message) => {
    const { write, polyverb, path } = openDesk();
    write('', { 'bad.tgz': tarball(toolFiles('bad', {}, entries)) });
    expect((await polyverb('add ../bad.tgz')).stderr).toContain(message);
    expect(readdirSync(path(), { recursive: true }).join()).not.toMatch(/escaped|packages/);
  });

  test('by a link in a folder, or by the name given to remove', async () => {
    const { tool, polyverb, path, exists } = openDesk();
    symlinkSync(path('home'), `${tool('bad')}/home`);
    expect((await polyverb('add ../bad')).stderr).toContain('is a link that leads out');
    expect((await polyverb('remove ../../../bad')).code).toBe(1);
    expect(exists('bad/run.js')).toBe(true);
  });
});

test('a tarball is a source, as a file or by its URL, and a damaged one is refused', async () => {
  const { registry, write, ok, polyverb, pins } = await withRegistry();
  const whole = tarball(toolFiles('flat'), '');
  write('', { 'flat.tgz': whole, 'cut.tgz': whole.subarray(0, 100), 'text.tgz': 'Not found' });
  const url = registry.publish({ name: 'far', version: '1.0.0' }, toolFiles('far'));
  await ok(['add', '../flat.tgz', url.replace('//', '//me:hidden@')]);
  expect([pins().flat.source, pins().far.source]).toEqual(['file:../flat.tgz', url]);
  expect(await ok('run far x')).toBe('["1.0.0","x"]');
  for (const file of ['cut', 'text']) {
    expect((await polyverb(`add ../${file}.tgz`)).stderr).toContain('it is damaged');
  }
});

test('a git URL is pinned to its commit, and update follows its branch', async () => {
  const { tool, git, ok, polyverb, pins, path } = openDesk();
  const commit = (version) => {
    tool('repo', { version });
    git('repo', 'add', '.');
    git('repo', 'commit', '-m', version);
    return git('repo', 'rev-parse', 'HEAD');
  };
  const url = `git+file://${tool('repo')}`;
  git('repo', 'init', '-b', 'trunk');
  const first = commit('1.0.0');
  await ok(['add', `${url}#trunk`]);
  expect(pins().repo).toMatchObject({ source: `${url}#trunk`, resolved: first });

  const second = commit('2.0.0');
  rmSync(path('project/.polyverb'), { recursive: true });
  expect(await ok('install')).toBe('Installed repo 1.0.0');
  await ok('update repo');
  expect([pins().repo.resolved, await ok('run repo')]).toEqual([second, '["2.0.0"]']);
  expect((await polyverb(['add', `${url}#nope`])).stderr).toContain('no branch, tag or commit');
});

describe('a name', () => {
  test('is looked up in the local registries first', async () => {
    const { registry, write, ok, pins } = await withRegistry();
    write('shelf/ours', toolFiles('ours'));
    write('home/tools/theirs', toolFiles('theirs'));
    write('project', { '.polyverb/config.json': '{ "localRegistries": ["../shelf"], }' });
    write('home', { '.cli4ai/config.json': '{ "localRegistries": ["~/tools"] }' });
    await ok('add ours theirs');
    expect([pins().theirs.source, registry.requests]).toEqual(['registry:theirs', []]);
  });

  test('comes from npm with its dependencies, which are pinned without the host', async () => {
    const { registry, ok, read, pins, path } = await withRegistry();
    const release = (version) => {
      registry.publish({ name: 'dep', version }, { 'index.js': `module.exports = '${version}';` });
      const files = toolFiles('calc', { version, dependencies: { dep: '^1' } }, SAYS_DEPENDENCY);
      registry.publish({ name: 'calc', version }, files);
    };
    release('1.0.0');
    await ok('add calc@^1');
    const lockfile = read('project/polyverb.lock');
    expect(pins().calc).toMatchObject({ source: 'npm:calc@^1', resolved: '1.0.0' });
    expect(lockfile).not.toContain('127.0.0.1');

    release('1.1.0');
    rmSync(path('project/.polyverb/packages/calc/node_modules'), { recursive: true });
    await ok('install');
    expect([await ok('run calc'), read('project/polyverb.lock')]).toEqual(['1.0.0', lockfile]);
    await ok('update');
    expect(await ok('run calc')).toBe('1.1.0');
  });

  test("is tried in cli4ai's scope only with consent", async () => {
    const { registry, polyverb, ok, pins, path, env } = await withRegistry();
    registry.publish({ name: 'mail', version: '9.0.0' });
    registry.publish({ name: '@cli4ai/mail', version: '1.0.0' }, toolFiles('mail'));
    const refused = await polyverb('add mail');
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('add --yes')]);
    expect(registry.requests.join()).not.toContain('@cli4ai');

    using terminal = openTerminal(process.execPath, [bin, 'add', 'mail'], {
      cwd: path('project'),
      columns: 120,
      env,
    });
    await terminal.waitFor('Get @cli4ai/mail from npm?');
    terminal.type('y', keys.enter);
    expect(await terminal.exited()).toBe(0);
    expect(pins().mail.source).toBe('npm:@cli4ai/mail');

    await ok('remove mail');
    const { stdout, stderr } = await polyverb('run --yes mail hi');
    expect([stdout, stderr]).toEqual(['["1.0.0","hi"]\n', expect.stringContaining('@cli4ai/mail')]);
  });

  test("goes to the registry of the project's .npmrc", async () => {
    const registry = await openRegistry();
    const { write, ok } = await withRegistry();
    registry.publish({ name: '@acme/calc', version: '1.0.0' }, toolFiles('calc'));
    write('project', { '.npmrc': `@acme:registry=${registry.url}\n` });
    expect(await ok('add @acme/calc')).toBe('Added calc 1.0.0 from npm:@acme/calc');
  });
});

test('install scripts run only with --allow-scripts', async () => {
  const { registry, tool, polyverb, ok, exists } = await withRegistry();
  const scripts = (file) => ({ postinstall: marker(file) });
  registry.publish({
    name: 'dep',
    version: '1.0.0',
    scripts: scripts('dep'),
    hasInstallScript: true,
  });
  const settings = { dependencies: { dep: '1' }, scripts: scripts('own') };
  tool('busy', {}, { 'package.json': JSON.stringify(settings), '.npmrc': 'ignore-scripts=false' });
  const ran = () => ['home/own', 'home/dep'].filter(exists).length;
  expect((await polyverb('add ../busy')).stderr).toContain('scripts of busy, dep were not run');
  expect(ran()).toBe(0);
  await ok('install --allow-scripts');
  expect(ran()).toBe(2);
});

test('a tool without its entry is built where scripts are allowed', async () => {
  const { tool, polyverb, ok } = openDesk();
  const settings = JSON.stringify({ scripts: { prepare: 'cp run.js built.js' } });
  tool('raw', { entry: 'built.js' }, { 'package.json': settings });
  expect((await polyverb('add ../raw')).stderr).toContain('add it with --allow-scripts');
  await ok('add ../raw --allow-scripts');
  expect(await ok('run raw')).toBe('["1.0.0"]');
});

test("a dependency on a path starts at the tool's own folder", async () => {
  const { tool, write, ok, read, path } = openDesk();
  const settings = (name) => JSON.stringify({ name, version: '1.0.0' });
  write('dep', {
    'package.json': settings('dep'),
    'index.js': "module.exports = require('inner');",
  });
  const dependencies = { dep: 'file:../dep', inner: 'file:./inner' };
  const inner = {
    'inner/package.json': settings('inner'),
    'inner/index.js': 'module.exports = 7;',
  };
  tool('near', { dependencies }, { ...SAYS_DEPENDENCY, ...inner });
  await ok('add ../near');
  expect(read('project/polyverb.lock')).not.toContain(path());
  rmSync(path('project/.polyverb'), { recursive: true });
  await ok('install');
  expect(await ok('run near')).toBe('7');
});

test("a tool's own npm lockfile is followed, and a dependency that changed is a mismatch", async () => {
  const { registry, tool, ok, polyverb, read, path } = await withRegistry();
  const publish = (version, value) =>
    registry.publish({ name: 'dep', version }, { 'index.js': `module.exports = '${value}';` });
  const resolved = publish('1.0.0', 'first');
  publish('1.1.0', 'second');
  const packages = {
    'node_modules/dep': { version: '1.0.0', resolved, integrity: registry.integrityOf(resolved) },
  };
  const files = { ...SAYS_DEPENDENCY, 'package-lock.json': JSON.stringify({ packages }) };
  await ok(['add', tool('calc', { dependencies: { dep: '^1' } }, files)]);
  expect(await ok('run calc')).toBe('first');
  expect(read('project/polyverb.lock')).not.toContain('127.0.0.1');

  publish('1.0.0', 'changed');
  for (const folder of ['project/.polyverb', 'home/.npm'])
    rmSync(path(folder), { recursive: true });
  expect(JSON.parse((await polyverb('install --json')).stderr).error.code).toBe('lock_mismatch');
});

test('a failed install leaves the earlier one whole', async () => {
  const { tool, polyverb, ok, read, path } = await withRegistry();
  await ok(['add', tool('echo')]);
  const lockfile = read('project/polyverb.lock');
  tool('echo', { version: '2.0.0', dependencies: { unheard: '1' } });
  const { code, stderr } = await polyverb('add ../echo');
  expect([code, stderr]).toEqual([1, expect.stringContaining('the dependencies of echo')]);
  expect([await ok('run echo'), read('project/polyverb.lock')]).toEqual(['["1.0.0"]', lockfile]);
  expect(readdirSync(path('project/.polyverb/staging'))).toEqual([]);
});
