import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import * as lite from '@polyverb/lite';
import { runCommand } from '@polyverb/testkit';
import { buildSync } from 'esbuild';
import * as full from 'polyverb';
import { expect, test } from 'vitest';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

const define = ({ createProgram, field }, options) =>
  createProgram('app', options)
    .configure({ version: '1.0.0' })
    .command('greet', (c) =>
      c
        .arguments({ name: field.string() }, { positional: ['name'] })
        .action(({ name }) => `Hello, ${name}`),
    );

test('it exports what polyverb does', () => {
  expect(Object.keys(lite).sort()).toEqual(Object.keys(full).sort());
});

test('its programs lack only the REPL and the servers', async () => {
  const small = define(lite);
  const large = define(full, { builtins: { repl: false, mcp: false, serve: false } });
  const services = async (program) => Object.keys((await program.find('')).services);
  expect(await services(small)).toEqual(await services(large));
  expect(await small.completion('bash')).toBe(await large.completion('bash'));
  for (const line of ['help --detail full', 'greet Ada --json', 'gret', 'greet', 'serve']) {
    const { stdout, stderr, exitCode } = await runCommand(large, line);
    expect(await runCommand(small, line), line).toMatchObject({ stdout, stderr, exitCode });
  }
});

const APP = `
import { createProgram, field, withConfig, withEnv } from '@polyverb/lite';

createProgram('app')
  .extend(withEnv({ prefix: 'APP' }))
  .extend(withConfig())
  .command('greet', (c) => c.arguments({ name: field.string() }).action(({ name }) => [{ name }]))
  .cli();
`;

test("esbuild's defaults bundle it, without a warning, as CommonJS that needs no package", async () => {
  using source = scratch({ 'app.js': APP }, { inCheckout: true });
  using folder = scratch({ 'a.yaml': 'name: Yan', 'a.toml': 'name = "Tom"' });
  const { warnings } = buildSync({
    entryPoints: [`${source.path}/app.js`],
    outfile: `${folder.path}/app.cjs`,
    bundle: true,
    platform: 'node',
    // Outside the checkout, the package is in node_modules, where esbuild keeps quiet about this.
    logOverride: { 'empty-import-meta': 'silent' },
  });
  expect(warnings).toEqual([]);
  const env = { PATH: process.env.PATH };
  const app = (line) =>
    run(process.execPath, ['app.cjs', ...line.split(' ')], { cwd: folder.path, env });
  for (const [line, text] of [
    ['greet --name 日本 --format table', 'name\n日本\n'],
    ['greet -c a.yaml --format yaml', '- name: Yan\n'],
    ['greet -c a.toml --format jsonl', '{"name":"Tom"}\n'],
    ['greet --help', 'Usage: app greet'],
    ['completion bash', 'complete '],
  ]) {
    const stdout = expect.stringContaining(text);
    expect(await app(line), line).toEqual({ code: 0, stdout, stderr: '' });
  }
  expect(await app('gret')).toMatchObject({ code: 2, stderr: expect.stringContaining('"greet"') });
});

test('an ordinary run loads one file', async () => {
  const app = `import { createProgram } from '@polyverb/lite';
    await createProgram('app').action(() => 'Done').cli();`;
  using folder = scratch({ 'app.mjs': app }, { inCheckout: true });
  const lister = new URL('../../polyverb/test/fixtures/list-modules.js', import.meta.url).href;
  const { stderr } = await run(process.execPath, ['--import', lister, `${folder.path}/app.mjs`]);
  const [, ...loaded] = Array.from(stderr.matchAll(/^loaded (.*)$/gm), ([, url]) => url);
  expect(loaded.map((url) => relative(root, fileURLToPath(url)))).toEqual([
    'packages/lite/dist/index.js',
  ]);
});

test('with withMcp(), the official client calls its commands', async () => {
  const app = `import { withMcp } from '@polyverb/mcp';${APP.replace('.cli()', '.extend(withMcp()).cli()')}`;
  using folder = scratch({ 'app.mjs': app }, { inCheckout: true });
  const client = new Client({ name: 'test', version: '1' });
  const args = [`${folder.path}/app.mjs`, 'mcp', 'stdio'];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  try {
    const { content } = await client.callTool({ name: 'greet', arguments: { name: 'Ada' } });
    expect(content[0].text).toContain('Ada');
  } finally {
    await client.close();
  }
});
