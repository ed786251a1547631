import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../../tests/support/workspace.ts';
import { openDesk, toolFiles } from './desk.ts';
import { openRegistry, tarball } from './registry.ts';

vi.setConfig({ testTimeout: 180_000 });

const INSTALLED = 'project/.polyverb/packages/app';

/** A module that gives its label, and what it finds under each of these names. */
const telling = (label, names = []) => `
const find = (name) => { try { return require(name); } catch { return 'absent'; } };
module.exports = ['${label}', ...${JSON.stringify(names)}.map(find)];`;

/** The files of the tool `app`, which prints the packages that it finds. */
const app = (settings, names, files) =>
  toolFiles(
    'app',
    {},
    {
      'package.json': JSON.stringify({ name: 'app', version: '1.0.0', ...settings }),
      'run.js': `${telling('app', names)} console.log(JSON.stringify(module.exports.slice(1)));`,
      ...files,
    },
  );

const bundled = (place, settings) => ({
  [`node_modules/${place}/package.json`]: JSON.stringify(settings),
  [`node_modules/${place}/index.js`]: telling(
    `bundled ${settings.name}`,
    Object.keys(settings.dependencies ?? {}),
  ),
});

async function openBoth() {
  const registry = await openRegistry();
  const desk = openDesk({ registry: registry.url });
  const place = { cwd: desk.write('npm', { 'package.json': '{}' }), env: desk.env };
  const publish = (name, version, settings = {}) => {
    const names = Object.keys(settings.dependencies ?? {});
    return registry.publish(
      { name, version, ...settings },
      { 'index.js': telling(`${name} ${version}`, names) },
    );
  };
  /** What the tool prints when npm has installed it. */
  async function byNpm(source) {
    const quiet = ['--no-audit', '--no-fund', '--no-update-notifier', '--install-links'];
    const { code, stderr } = await run('npm', ['install', source, ...quiet], place);
    expect(code, stderr).toBe(0);
    return JSON.parse((await run(process.execPath, ['node_modules/app/run.js'], place)).stdout);
  }
  /** What the tool prints, which must be the same from us and from npm. */
  async function byBoth(source) {
    const [theirs] = await Promise.all([byNpm(source), desk.ok(['add', source])]);
    expect(JSON.parse(await desk.ok('run app'))).toEqual(theirs);
    return theirs;
  }
  /** What it prints after a colleague's `install`. */
  async function reinstalled(...words) {
    rmSync(desk.path('project/.polyverb'), { recursive: true });
    await desk.ok(['install', ...words]);
    return JSON.parse(await desk.ok('run app'));
  }
  return { ...desk, registry, publish, byBoth, reinstalled };
}

test('bundled packages are kept, never fetched, and the others are laid out around them', async () => {
  const { registry, publish, byBoth, reinstalled, write, exists, polyverb, path } =
    await openBoth();
  publish('shared', '2.0.0');
  publish('open', '1.0.0', {
    dependencies: { shared: '^2' },
  });
  const postinstall = `node -e "require('fs').writeFileSync('built', '')"`;
  const closed = {
    ...{ name: '@own/closed', version: '1.0.0', bin: { closed: 'index.js' } },
    dependencies: { shared: '^1', inner: '^1' },
  };
  const settings = {
    dependencies: { '@own/closed': '^1', open: '^1' },
    bundleDependencies: ['@own/closed'],
  };
  const files = app(settings, ['@own/closed', 'open', 'stray'], {
    ...bundled('@own/closed', closed),
    ...bundled('@own/closed/node_modules/inner', { name: 'inner', version: '1.0.0' }),
    ...bundled('shared', { name: 'shared', version: '1.0.0', scripts: { postinstall } }),
    ...bundled('stray', { name: 'stray', version: '1.0.0' }),
  });
  write('app', files);
  const own = ['bundled @own/closed', ['bundled shared'], ['bundled inner']];
  const expected = [own, ['open 1.0.0', ['shared 2.0.0']], 'absent'];
  expect(await byBoth(path('app'))).toEqual(expected);
  expect(registry.requests.join()).not.toMatch(/inner|closed/);
  const made = () =>
    ['.bin/closed', 'shared/built'].map((one) => exists(`${INSTALLED}/node_modules/${one}`));
  expect(made()).toEqual([true, false]);
  expect(await reinstalled('--allow-scripts')).toEqual(expected);
  expect(made()).toEqual([true, true]);

  write('app', { 'node_modules/shared/index.js': '' });
  rmSync(path('project/.polyverb'), { recursive: true });
  expect((await polyverb('install')).stderr).toContain('does not match polyverb.lock');
});

test('a package that bundles all that it needs asks the registry for nothing else', async () => {
  const { registry, byBoth, polyverb } = await openBoth();
  const settings = { name: 'app', version: '1.0.0', dependencies: { closed: '^1' } };
  const closed = bundled('closed', {
    name: 'closed',
    version: '1.0.0',
    scripts: { install: 'true' },
  });
  registry.publish(
    { ...settings, bundleDependencies: ['closed'] },
    app({ ...settings, bundledDependencies: true }, ['closed'], closed),
  );
  expect(await byBoth('app')).toEqual([['bundled closed']]);
  expect((await polyverb('update')).stderr).toContain('scripts of closed were not run');
  expect(registry.requests.join()).not.toContain('closed');
});

test('peers are installed and pinned, but for the optional ones', async () => {
  const { publish, byBoth, reinstalled, write, path } = await openBoth();
  for (const name of ['host', 'extra']) publish(name, '1.0.0');
  const settings = {
    peerDependencies: { host: '^1', extra: '^1' },
    peerDependenciesMeta: { extra: { optional: true } },
  };
  write('', { 'app.tgz': tarball(app(settings, ['host', 'extra'])) });
  expect(await byBoth(path('app.tgz'))).toEqual([['host 1.0.0'], 'absent']);
  publish('host', '1.1.0');
  expect(await reinstalled()).toEqual([['host 1.0.0'], 'absent']);
});

test('a shrinkwrap of version 1 is followed at every depth', async () => {
  const { registry, publish, byBoth, read } = await openBoth();
  const locked = (name, version, settings) => {
    const resolved = publish(name, version, settings);
    publish(name, version.replace(/0$/, '9'), settings);
    return {
      version,
      resolved,
      integrity: registry.integrityOf(resolved),
      requires: settings?.dependencies,
    };
  };
  const dependencies = {
    outer: {
      ...locked('outer', '1.0.0', { dependencies: { leaf: '^1' } }),
      dependencies: { leaf: locked('leaf', '1.0.0') },
    },
    leaf: locked('leaf', '2.0.0'),
  };
  const settings = { name: 'app', version: '1.0.0', dependencies: { outer: '^1', leaf: '^2' } };
  const shrinkwrap = JSON.stringify({
    ...settings,
    lockfileVersion: 1,
    requires: true,
    dependencies,
  });
  registry.publish(
    { ...settings, _hasShrinkwrap: true },
    app(settings, ['outer', 'leaf'], { 'npm-shrinkwrap.json': shrinkwrap }),
  );
  expect(await byBoth('app')).toEqual([['outer 1.0.0', ['leaf 1.0.0']], ['leaf 2.0.0']]);
  expect(read('project/polyverb.lock')).not.toContain('127.0.0.1');
});

test('#semver: takes a tag, with its export-ignore files, and update follows the range', async () => {
  const { write, git, byBoth, ok, polyverb, pins, path } = await openBoth();
  const url = `git+file://${write('repo', { '.gitattributes': 'lib export-ignore\n*.js export-subst\n' })}`;
  git('repo', 'init');
  const release = (tag, ...words) => {
    write('repo', app({}, ['./lib/part'], { 'lib/part.js': telling(`${tag} $Format:%H$`) }));
    git('repo', 'add', '.');
    git('repo', 'commit', '-m', tag);
    git('repo', 'tag', tag, ...words);
    return git('repo', 'rev-parse', 'HEAD');
  };
  release('v1.9.0');
  const commit = release('release-1.10.0', '-m', 'annotated');
  for (const tag of ['v1.11.0-beta.1', 'v2.0.0']) release(tag);
  expect(await byBoth(`${url}#semver:^1`)).toEqual([['release-1.10.0 $Format:%H$']]);
  expect(pins().app).toMatchObject({ source: `${url}#semver:^1`, resolved: commit });

  const newer = release('v1.12.0');
  await ok('update');
  expect(pins().app.resolved).toBe(newer);
  release('v1.9.1');
  rmSync(path('npm/package-lock.json'));
  expect(await byBoth(`${url}#semver:%3E=1`)).toEqual([['v1.9.1 $Format:%H$']]);

  expect((await polyverb(['add', `${url}#semver:^3`])).stderr).toMatch(
    /fits "\^3"\n.* 2\.0\.0, 1\.12\.0/,
  );
  expect((await polyverb(['add', `${url}#semver:new`])).stderr).toContain('is no range');
});

test('a URL without an extension is a tarball if one is there, and else a repository', async () => {
  const { write, git, path, byBoth, reinstalled, ok, polyverb, pins } = await openBoth();
  const packed = tarball(app({}, ['./part'], { 'part.js': telling('part') }));
  write('www', { latest: packed, plain: gunzipSync(tarball(toolFiles('plain'))), page: '<html>' });
  write('repo', toolFiles('repo'));
  for (const line of ['init', 'add .', 'commit -m first', 'clone --bare . ../www/repo']) {
    git('repo', ...line.split(' '));
  }
  git('www/repo', 'update-server-info');
  const server = createServer(({ url }, response) => {
    try {
      response.end(readFileSync(path('www', url.split('?')[0])));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const base = `http://127.0.0.1:${server.address().port}`;

  expect(await byBoth(`${base}/latest?os=any`)).toEqual([['part']]);
  await ok(['add', `${base}/plain`, `${base}/repo`]);
  expect(Object.values(pins()).map(({ source }) => source)).toEqual([
    `${base}/latest?os=any`,
    `${base}/plain`,
    `git+${base}/repo`,
  ]);
  expect(await reinstalled()).toEqual([['part']]);
  const { stderr } = await polyverb(['add', `${base.replace('//', '//me:hidden@')}/page`]);
  expect(stderr).toMatch(
    /as a tarball, what the server sent is none; as a repository, .*not found/,
  );
  expect(stderr).not.toContain('hidden');
});

test('of what git ignores, "files" keeps what npm packs', async () => {
  const { write, git, byBoth, path } = await openBoth();
  const names = [
    'gen/a.js',
    'gen/a.map',
    'gen/deep/b.js',
    'data/x.csv',
    'data/x.tmp',
    'data/in/y.json',
    'one.bin',
    'two.bin',
    'other/one.bin',
  ];
  const files = ['*.js', 'cli4ai.json', './gen/', 'data/**/*.{csv,json}', 'one.bin', '!*.map'];
  write('app', {
    ...app({ files }, []),
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.gitignore': 'gen\ndata\n*.bin\n',
  });
  git('app', 'init');
  await byBoth(path('app'));
  const kept = (folder) => names.filter((name) => existsSync(path(folder, name)));
  expect(kept(INSTALLED)).toEqual(kept('npm/node_modules/app'));
  expect(kept(INSTALLED)).toHaveLength(5);
});

test('each install script runs once, also with a bundle and a dependency to build', async () => {
  const { write, publish, ok, path } = await openBoth();
  const scripts = (name) => ({ postinstall: `echo ${name} >> "${path('ran')}"` });
  publish('open', '1.0.0', { scripts: scripts('open') });
  write('app', {
    ...app(
      {
        dependencies: { open: '^1', local: 'file:local', closed: '^1' },
        bundleDependencies: ['closed'],
      },
      [],
      bundled('closed', { name: 'closed', version: '1.0.0', scripts: scripts('closed') }),
    ),
    'local/package.json': '{ "name": "local", "version": "1.0.0" }',
  });
  await ok('add ../app --allow-scripts');
  expect(readFileSync(path('ran'), 'utf8')).toBe('open\nclosed\n');
});
