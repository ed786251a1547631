import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addCompiler } from '../../../tests/support/compilers.ts';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { root, run } from '../../../tests/support/workspace.ts';
import { bin, installed, project } from './build-support.ts';

const says = (stdout) => ({ code: 0, stdout, stderr: '' });

const EVERYTHING = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { jsxImportSource: 'polyverb' } }),
  'logo.txt': 'a logo',
  'api.json': JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'Shop', version: '1' },
    servers: [{ url: 'https://shop.example' }],
    paths: { '/orders': { get: { operationId: 'list', summary: 'List the orders' } } },
  }),
  'state.ts': 'export let count = 0; export const bump = () => count++;',
  'view.tsx': `import { defineCommand } from 'polyverb';
    import { Text } from 'polyverb/ink';
    import { bump, count } from './state.ts';
    export default defineCommand((c) => c.action(() => (bump(), <Text>lazy {count}</Text>)));`,
  'main.ts': `import { readFileSync } from 'node:fs';
    import { createProgram, withQuery } from 'polyverb';
    import { fromMcp } from 'polyverb/connect';
    import { withJobs } from 'polyverb/jobs';
    import { fromOpenApi } from 'polyverb/openapi';
    import { withInk } from 'polyverb/repl';
    import * as z from 'zod';
    import native from 'native';
    import { bump } from './state.ts';
    bump();
    const program = createProgram('app').extend(withInk()).extend(withJobs()).extend(withQuery())
      .command('greet', (c) => c
        .arguments(z.object({ name: z.string().describe('Who it is') }), { positional: ['name'], interactive: true })
        .action(({ name }) => 'Grüß dich, ' + name))
      .command('logo', (c) => c.action(() => readFileSync(new URL('./logo.txt', import.meta.url), 'utf8')))
      .command('addon', (c) => c.action(() => typeof native.fork))
      .command('env', (c) => c.action(() => ({ mode: process.env.NODE_ENV, leak: process.env.LEAK })))
      .lazy('api', { expose: false }, () => fromOpenApi(new URL('./api.json', import.meta.url)))
      .lazy('twin', { expose: false }, () => fromMcp({ command: process.execPath, args: ['mcp', 'stdio'] }))
      .lazy('view', { description: 'A view' }, () => import('./view.tsx'));
    export default program;
    if (process.argv[1] === import.meta.filename) await program.cli();`,
  ...installed('native', "module.exports = require('./addon.node');"),
};

/** Builds, and leaves the executable alone in a folder, with the project gone from its place. */
async function ship(app, runtime, entry) {
  await addCompiler(app.path, runtime);
  const built = await app.build(entry, '--executable', '--runtime', runtime);
  if (built.code !== 0) throw new Error(built.stderr);
  const written = app.built();
  const [folder, cwd] = ['bin', 'empty'].map((name) => join(app.env.HOME, name));
  for (const one of [folder, cwd]) mkdirSync(one);
  const file = join(folder, 'app');
  renameSync(join(app.path, 'bundle/app'), file);
  renameSync(app.path, `${app.path}-gone`);
  const env = { ...app.env, PATH: '' };
  const start = (args = [], more = {}) => run(file, args, { cwd, env: { ...env, ...more } });
  return { ...built, written, folder, file, cwd, env, start };
}

describe.each(['node', 'bun'])('an executable on %s', (runtime) => {
  let app: ReturnType<typeof project>;
  let exe: Awaited<ReturnType<typeof ship>>;

  beforeAll(async () => {
    app = project(EVERYTHING);
    const pty = join(
      realpathSync(join(root, 'node_modules/@lydell/node-pty')),
      `../node-pty-${process.platform}-${process.arch}/`,
    );
    const addon = readdirSync(pty, { recursive: true }).find((name) => name.endsWith('pty.node'));
    cpSync(join(pty, addon), join(app.path, 'node_modules/native/addon.node'));
    exe = await ship(app, runtime, 'main.ts');
  });
  afterAll(() => app.remove());

  test('it is one file, named for the package, beside its licences', () => {
    expect(exe.stdout).toMatch(/^Built bundle\/app \(\d+ MB\)\n$/);
    expect(exe.stderr).toMatch(/^warning: native is a native addon.*\n$/);
    expect(exe.written).toEqual(['.polyverb-build.json', 'LICENSES.txt', 'app']);
  });

  test('it runs a command, and refuses a wrong line', async () => {
    expect(await exe.start(['greet', 'Ada'])).toEqual(says('Grüß dich, Ada\n'));
    expect(await exe.start(['greet', '--nope'])).toMatchObject({ code: 2, stdout: '' });
  });

  test('it has help', async () => {
    expect(await exe.start(['greet', '--help'])).toEqual(
      says(expect.stringContaining('Who it is')),
    );
  });

  test('a lazy Ink command shares live variables with the start', async () => {
    expect(await exe.start(['view'])).toEqual(says('lazy 2\n'));
  });

  test('it reads its assets and loads its addon', async () => {
    expect(await exe.start(['logo'])).toEqual(says('a logo\n'));
    expect(await exe.start(['addon'])).toEqual(says('function\n'));
  });

  test('it has commands from an OpenAPI document inside it, and from an MCP server', async () => {
    expect(await exe.start(['api', '--help'])).toEqual(
      says(expect.stringContaining('List the orders')),
    );
    expect(await exe.start(['twin', 'greet', '--name', 'Ada'])).toEqual(says('Grüß dich, Ada\n'));
  });

  test("jq works, NODE_ENV is the run's, and the folder's files change nothing", async () => {
    const cwd = join(exe.cwd, '../other');
    mkdirSync(cwd);
    writeFileSync(join(cwd, '.env'), 'LEAK=1');
    writeFileSync(join(cwd, 'bunfig.toml'), 'preload = ["./missing.js"]');
    const env = { ...exe.env, NODE_ENV: 'staging' };
    const words = ['env', '--jq', '"\\(.mode) \\(.leak)"'];
    expect(await run(exe.file, words, { cwd, env })).toEqual(says('staging null\n'));
  });

  test('it prompts in a terminal', async () => {
    using terminal = openTerminal(exe.file, ['greet'], { cwd: exe.cwd, env: exe.env });
    await terminal.waitFor('Who it is');
    terminal.type('Ada', keys.enter);
    await terminal.waitFor('Grüß dich, Ada');
    expect(await terminal.exited()).toBe(0);
  });

  test('Tab completes in bash', async () => {
    const env = { ...exe.env, PATH: exe.folder, PS1: 'ready> ' };
    using terminal = openTerminal('/bin/bash', ['--norc'], { cwd: exe.cwd, env });
    terminal.type('eval "$(app completion bash)"; echo $((6 * 7))', keys.enter);
    await terminal.waitFor(/42\nready>/);
    terminal.type('app gre', keys.tab);
    expect(await terminal.waitFor('app greet')).toMatch(/ready> app greet$/);
  });

  test('"mcp config" names it, even if it was found on PATH, and a client calls it', async () => {
    const onPath = { cwd: exe.cwd, env: { ...exe.env, PATH: exe.folder } };
    const server = JSON.parse((await run('app', ['mcp', 'config'], onPath)).stdout).mcpServers.app;
    expect(server).toEqual({ command: realpathSync(exe.file), args: ['mcp', 'stdio'] });
    const client = new Client({ name: 'test', version: '1' });
    await client.connect(new StdioClientTransport({ ...server, cwd: exe.cwd, env: exe.env }));
    const result = await client
      .callTool({ name: 'greet', arguments: { name: 'Ada' } })
      .finally(() => client.close());
    expect(result.content[0].text).toBe('Grüß dich, Ada');
  });

  test('it serves REST, with the docs page', async () => {
    const options = { execPath: exe.file, cwd: exe.cwd, env: exe.env };
    await using server = await listeningProcess(['serve'], options);
    const response = await fetch(new URL('/greet', server.url), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"name":"Ada"}',
    });
    expect(await response.text()).toContain('Grüß dich, Ada');
    expect((await fetch(new URL('/_docs', server.url))).status).toBe(200);
  });

  test('a job runs in a process of its own', async () => {
    const id = (await exe.start(['jobs', 'start', 'greet', 'Ada'])).stdout.trim();
    expect(await exe.start(['jobs', 'wait', id])).toMatchObject({
      code: 0,
      stdout: 'Grüß dich, Ada\n',
    });
  });
});

test('on Node, a program without assets keeps its options, imports and exit codes', async () => {
  using app = project({
    'main.js': `#!/usr/bin/env -S node --title=shipped
      const [, , what] = process.argv;
      if (what === 'throw') throw new Error('boom');
      if (what === 'hang') await new Promise(() => {});
      console.log(process.title, (await import(what)).default);`,
  });
  const exe = await ship(app, 'node', 'main.js');
  const plugin = join(exe.cwd, 'plugin.mjs');
  writeFileSync(plugin, 'export default 7;');
  expect(await exe.start([plugin])).toEqual(says('shipped 7\n'));
  expect(await exe.start([plugin], { NODE_OPTIONS: '--max-old-space-size=300' })).toMatchObject({
    code: 0,
    stdout: 'shipped 7\n',
  });
  expect(await exe.start(['throw'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('boom'),
  });
  expect((await exe.start(['hang'])).code).toBe(13);
});

test('all that cannot work in an executable is named, and nothing is written', async () => {
  using app = project({
    ...installed('sqlite', "exports.f = () => require('bindings')('db.node');"),
    ...installed('bindings', 'module.exports = () => {};'),
    'worker.js': '',
    'main.js': `import 'sqlite';
      console.log(import.meta.dirname);
      import.meta.resolve('sqlite');
      console.log(new URL('./worker.js', import.meta.url));
      console.log(await import('polyverb/toolbox'));`,
  });
  await addCompiler(app.path, 'bun');
  const { code, stderr } = await app.build('main.js', '--executable', '--runtime', 'bun');
  expect(code).toBe(1);
  expect(stderr.trim().split(/\n+/)).toEqual([
    'error: the program cannot be an executable',
    expect.stringContaining("main.js:2: import.meta.dirname leads to none of the program's files"),
    expect.stringContaining('main.js:3: import.meta.resolve looks for a file'),
    expect.stringContaining('main.js:4: worker.js is a script'),
    expect.stringContaining('polyverb/toolbox starts tools with Node'),
    expect.stringContaining('sqlite looks for a native addon'),
    expect.stringContaining('build a folder without --executable'),
  ]);
  expect(existsSync(join(app.path, 'bundle'))).toBe(false);
});

test.each([
  [['--runtime', 'bun'], 'Add --executable'],
  [['--executable', '--external', 'zod'], 'an executable has no node_modules'],
])('%j is refused', async (words, message) => {
  using app = project({ 'main.js': '' });
  expect(await app.build('main.js', ...words)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['bun', /needs Bun 1\.5 or later, and none was found\n.*npm install -D bun@1/],
  ['node', /needs Node 26\.15 or later, and there is only 24\.[\d.]+\n.*npm install -D node\S*@26/],
])('without a %s that can compile, the error says what to install', async (runtime, message) => {
  using app = project({ 'main.js': '' });
  const words = [bin, 'build', 'main.js', '--executable', '--runtime', runtime];
  expect(
    await run(process.execPath, words, { cwd: app.path, env: { ...app.env, PATH: '' } }),
  ).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});
