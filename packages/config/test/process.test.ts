import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';
import { expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';

const app = fileURLToPath(new URL('fixtures/app.js', import.meta.url));

const everyFormat = {
  'app.config.json': '{"name": "json", /* comment */}',
  'app.config.yaml': 'release: 2.20',
  'app.config.toml': 'port = 1',
  '.env': 'APP_DRY_RUN=on',
};

test('a bundled program reads every format', async () => {
  using folder = scratch(everyFormat);
  const outDir = join(folder.path, 'bundle');
  const deps = { alwaysBundle: [/./], onlyBundle: false };
  await build({ config: false, entry: { app }, outDir, deps, dts: false, logLevel: 'error' });
  const options = { cwd: folder.path, env: {} };
  const { stdout, stderr } = await run(process.execPath, [join(outDir, 'app.mjs')], options);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ name: 'json', release: '2.20', port: 1, dryRun: true });
});

test.each([
  ['.env', []],
  ['app.config.json', ['json']],
  ['app.config.yaml', ['yaml']],
  ['app.config.toml', ['toml']],
])('%s loads the parsers %j', async (name, parsers) => {
  const watch = `import { registerHooks } from 'node:module';
    registerHooks({ load(url, context, next) {
      const loaded = next(url, context);
      if (String(loaded.source).includes('! jsonc-parser')) console.error('json');
      if (url.includes('/node_modules/yaml/')) console.error('yaml');
      if (url.includes('/node_modules/smol-toml/')) console.error('toml');
      return loaded;
    } });`;
  using folder = scratch({ [name]: everyFormat[name], 'watch.mjs': watch });
  const args = ['--import', './watch.mjs', app];
  const { code, stderr } = await run(process.execPath, args, { cwd: folder.path, env: {} });
  expect([code, ...new Set(stderr.split('\n').filter(Boolean))]).toEqual([0, ...parsers]);
});

test.skipIf(process.platform === 'win32')('--config reads a pipe of the shell', async () => {
  const script = '"$0" "$1" --config <(echo "port: 1")';
  using folder = scratch();
  const { stdout } = await run('bash', ['-c', script, process.execPath, app], { cwd: folder.path });
  expect(JSON.parse(stdout)).toEqual({ port: 1 });
});
