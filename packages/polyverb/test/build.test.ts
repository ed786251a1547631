import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, run, scratch } from '../../../tests/support/workspace.ts';
import { installed, project } from './build-support.ts';

describe('a zod program', () => {
  let app: ReturnType<typeof project>;
  let built: Awaited<ReturnType<typeof app.ship>>;
  const read = (name) => readFileSync(join(built.folder, name), 'utf8');

  beforeAll(async () => {
    app = project({
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          jsx: 'preserve',
          jsxImportSource: 'polyverb',
          experimentalDecorators: true,
        },
      }),
      // The module that waits is not the entry, and lazy code shares a module with it.
      'src/main.ts': "import './cli.js';",
      'src/cli.ts': `import { createProgram } from 'polyverb';
        import { action, controller, withControllers } from 'polyverb/controllers';
        import { withInk } from 'polyverb/repl';
        import * as z from 'zod';
        import { state } from './state.ts';
        @controller('users') class Users { @action() listAll() { return this.constructor.name; } }
        function explode() { throw new Error('boom'); }
        state.bump();
        await createProgram('app').extend(withInk()).extend(withControllers([Users]))
          .command('greet', (c) => c
            .arguments(z.object({ name: z.string() }), { positional: ['name'] })
            .action(({ name }) => 'Grüß dich, ' + name))
          .command('mode', (c) => c.action(() => process.env.NODE_ENV))
          .command('fail', (c) => c.action(() => explode() ?? explode()))
          .lazy('view', { description: 'A view' }, () => import('./view.tsx'))
          .cli();`,
      'src/state.ts': 'export let count = 0; export const state = { bump: () => count++ };',
      'src/view.tsx': `import { defineCommand } from 'polyverb';
        import { Text } from 'polyverb/ink';
        import { count, state } from './state.ts';
        export default defineCommand((c) => c.action(() => {
          state.bump();
          return <Text>lazy {count}</Text>;
        }));`,
    });
    built = await app.ship('src/main.ts');
  });
  afterAll(() => app.remove());

  test('it runs by its shebang, without warnings, and fills the compile cache', async () => {
    expect(built.warnings).toBe('');
    const cache = join(built.folder, '../fresh');
    mkdirSync(cache);
    const result = await built.start(['greet', 'Ada'], { TMPDIR: cache });
    expect(result).toEqual({ code: 0, stdout: 'Grüß dich, Ada\n', stderr: '' });
    expect(
      readdirSync(join(cache, 'node-compile-cache'), { recursive: true }).length,
    ).toBeGreaterThan(1);
  });

  test("the minifier keeps the parentheses that put Polyverb's functions in that cache", () => {
    const start = read(built.files.find(({ name }) => name.startsWith('start-')).name);
    expect(start.match(/ = \((async )?function\b/g).length).toBeGreaterThan(100);
  });

  test('a run loads the files said to be its start, with nothing lazy in them', async () => {
    const listModules = join(root, 'packages/polyverb/test/fixtures/list-modules.js');
    const words = ['--import', listModules, built.launcher, 'greet', 'Ada'];
    const { stderr } = await run(process.execPath, words, { env: app.env });
    const loaded = stderr.match(/(?<=loaded )file:.*/g).map((url) => basename(url));
    const start = built.files.filter((file) => file.loaded === 'start');
    expect(loaded.sort()).toEqual(start.map(({ name }) => name).sort());
    // The launcher, the entry, and one file for all the rest.
    expect(loaded).toHaveLength(3);
    const sources = new Set(
      start.flatMap(({ from }) => from).filter((name) => !name.startsWith('@polyverb/')),
    );
    expect([...sources].sort()).toEqual(['polyverb', 'src/cli.ts', 'src/state.ts', 'zod']);
    const code = loaded.map(read).join('');
    const everything = built.files.map(({ name }) => read(name)).join('');
    // Of help, and of zod as only the MCP SDK uses it.
    for (const text of ['Examples', '"ZodDiscriminatedUnion"']) {
      expect([everything.includes(text), code.includes(text)]).toEqual([true, false]);
    }
    expect(everything.includes('Entrada inv')).toBe(false);
  });

  test('a lazy TSX command shares live variables with the start, whatever DEV says', async () => {
    const result = await built.start(['view'], { DEV: 'true' });
    expect(result).toEqual({ code: 0, stdout: 'lazy 2\n', stderr: '' });
  });

  test('decorators, class names and NODE_ENV are as they were', async () => {
    expect((await built.start(['users', 'list-all'])).stdout).toBe('Users\n');
    expect((await built.start(['mode'], { NODE_ENV: 'staging' })).stdout).toBe('staging\n');
  });

  test('a stack trace names the function, and a line that can be read', async () => {
    const { stderr } = await built.start(['fail'], { DEBUG: '1' });
    const [, file, line] = /at explode \(.*\/(.*):(\d+):\d+\)/.exec(stderr);
    expect(read(file).split('\n')[line - 1].trim()).toMatch(/^throw (new )?Error\("boom"\);$/);
  });

  test('the folder is a package, with the licences of all that is in it', () => {
    expect(JSON.parse(read('package.json'))).toEqual({
      name: '@acme/app',
      version: '1.2.3',
      type: 'module',
      bin: { app: 'main.js' },
    });
    const licences = read('LICENSES.txt');
    expect(licences).toContain(readFileSync(join(root, 'node_modules/zod/LICENSE'), 'utf8').trim());
    for (const name of ['\nreact 19', '\nink ', '/*! @scalar/api-reference']) {
      expect(licences).toContain(name);
    }
  });
});

test('it prints the sizes of the files', async () => {
  using app = project({
    'main.js': `console.log('${'a'.repeat(2000)}', await import('./later.js'));`,
    'later.js': `export default '${'b'.repeat(5000)}';`,
  });
  const { stdout } = await app.build('main.js');
  expect(stdout).toMatch(
    /^ +2\.\d kB {2}loaded at the start\n +2\.\d kB +entry-\w+\.js \(main\.js\)/,
  );
  expect(stdout).toMatch(
    / 5\.\d kB {2}loaded when needed\n +5\.\d kB +later-\w+\.js \(later\.js\)/,
  );
  expect(stdout).toMatch(/kB {2}in all, in 5 files\n\nBuilt bundle\/main\.js\n$/);
});

test('JSON, CommonJS, createRequire and files beside a module come along', async () => {
  using app = project({
    ...installed('old', "exports.base = require('path').basename(__dirname);"),
    ...installed('required', 'module.exports = 7;'),
    'data.json': '{ "a": 1 }',
    'src/my text.txt': 'hello',
    'src/main.ts': `import { readFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      import { base } from 'old';
      import data from '../data.json' with { type: 'json' };
      enum Color { Red }
      const require = createRequire(import.meta.url);
      const text = readFileSync(new URL('./my text.txt', import.meta.url), 'utf8');
      console.log('é😀', data.a, base, require('required'), text, Color[0]);`,
  });
  const built = await app.ship('src/main.ts');
  expect(built.warnings).toBe('');
  expect((await built.start()).stdout).toBe('é😀 1 shipped 7 hello Red\n');
});

test.each([
  ['mjs', 'import.meta.main'],
  ['mjs', 'process.argv[1] === import.meta.filename'],
  ['mjs', "import.meta.url === 'file://' + process.argv[1]"],
  ['cjs', 'require.main === module'],
])('in an .%s file, %s holds for the entry alone', async (kind, isMain) => {
  const load = kind === 'cjs' ? "require('./other.cjs')" : "import './other.mjs'";
  using app = project({
    [`main.${kind}`]: `${load}; if (${isMain}) console.log('main');`,
    [`other.${kind}`]: `if (${isMain}) console.log('other');`,
  });
  expect((await (await app.ship(`main.${kind}`)).start()).stdout).toBe('main\n');
});

test("the entry's exports and its options for Node are kept", async () => {
  using app = project({
    'main.js': `#!/usr/bin/env -S node --no-warnings
      export const a = 1; export default 2; console.log(process.execArgv[0]);`,
  });
  const built = await app.ship('main.js');
  expect((await built.start()).stdout).toBe('--no-warnings\n');
  const script = `const m = await import(${JSON.stringify(built.launcher)}); console.log(m.a, m.default)`;
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], {
    env: app.env,
  });
  expect(stdout).toContain('1 2\n');
});

test('what may not work from the folder is warned of, with its place', async () => {
  using app = project({
    ...installed('lax', "exports.f = () => require('absent');"),
    ...installed('sqlite', "exports.f = () => require('bindings')('db.node');"),
    ...installed('bindings', 'module.exports = () => {};'),
    'main.js': `import 'lax'; import 'sqlite';
      console.log(import.meta.dirname);
      await import(process.argv[2]);
      import.meta.resolve('lax');`,
  });
  const { code, stderr } = await app.build('main.js');
  expect(code).toBe(0);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('lax imports "absent", which is not installed'),
    expect.stringContaining('main.js:2: import.meta.dirname will lead into the built folder'),
    expect.stringContaining('main.js:3: what this import() names is known only when it runs'),
    expect.stringContaining('main.js:4: import.meta.resolve looks for a file when it runs'),
    expect.stringContaining('add --external sqlite'),
  ]);
});

test('a native addon is copied, and loads', async () => {
  using app = project({
    ...installed('native', "module.exports = require('./addon.node');"),
    'main.js': "import addon from 'native'; console.log(typeof addon.spawn, typeof addon.fork);",
  });
  const pty = join(
    realpathSync(join(root, 'node_modules/@lydell/node-pty')),
    `../node-pty-${process.platform}-${process.arch}/`,
  );
  const addon = readdirSync(pty, { recursive: true }).find((name) => name.endsWith('pty.node'));
  cpSync(join(pty, addon), join(app.path, 'node_modules/native/addon.node'));
  const built = await app.ship('main.js');
  expect(built.warnings).toContain(`native is a native addon, which needs ${process.platform}`);
  expect((await built.start()).stdout).toBe('undefined function\n');
});

test('--external leaves a package out, and declares it', async () => {
  using app = project({
    ...installed('heavy', '', { files: { 'part.js': 'exports.n = 3;' } }),
    'main.js': "import { n } from 'heavy/part.js'; console.log(n);",
  });
  const built = await app.ship('main.js', '--external', 'heavy');
  const { dependencies } = JSON.parse(readFileSync(join(built.folder, 'package.json'), 'utf8'));
  expect(dependencies).toEqual({ heavy: '2.0.0' });
  expect((await built.start()).stderr).toContain("Cannot find package 'heavy'");
  symlinkSync(join(app.path, 'node_modules'), join(built.folder, 'node_modules'));
  expect((await built.start()).stdout).toBe('3\n');
});

test.each([
  [
    'a missing package',
    "import x from 'nope'; x();",
    /resolve 'nope'[\s\S]*main\.ts:1:15[\s\S]*--external/,
  ],
  ['a missing file', "await import('./gone.ts');", /resolve '\.\/gone\.ts' in main\.ts/],
  ['bad syntax', '\nconst = import.meta.url', /Unexpected token[\s\S]*main\.ts:2:7/],
  [
    'a standard decorator',
    'export class A { @Object go() {} }',
    /main\.ts has standard decorators[\s\S]*experimentalDecorators/,
  ],
])('%s is an error, and nothing is written', async (_, source, message) => {
  using app = project({ 'main.ts': source });
  expect(await app.build('main.ts')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(app.path, 'bundle'))).toBe(false);
});

test.each([
  ['gone.ts', 'does not exist'],
  ['package.json/main.ts', 'does not exist'],
  ['node_modules', 'is a folder'],
  ['package.json', 'is neither JavaScript nor TypeScript'],
])('the entry %s %s', async (entry, reason) => {
  using app = project({});
  expect(await app.build(entry)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`"${entry}" ${reason}`),
  });
});

test("without rolldown the error gives the command that installs it, and the project's is found", async () => {
  using folder = scratch({ 'app/main.js': 'console.log(1)' });
  const [from, copy, app] = [
    join(root, 'packages/polyverb'),
    join(folder.path, 'polyverb'),
    join(folder.path, 'app'),
  ];
  for (const name of ['bin.js', 'package.json', 'dist']) {
    cpSync(join(from, name), join(copy, name), { recursive: true });
  }
  const link = (name, to) => {
    mkdirSync(join(to, 'node_modules'), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(to, 'node_modules', name));
  };
  for (const name of readdirSync(join(from, 'node_modules')))
    if (name !== 'rolldown') link(name, copy);
  const build = (env) =>
    run(process.execPath, [join(copy, 'bin.js'), 'build', 'main.js'], {
      cwd: app,
      env: { HOME: folder.path, ...env },
    });

  expect(await build()).toEqual({
    code: 1,
    stdout: '',
    stderr: `error: polyverb build needs the bundler rolldown, which is not installed
  Install it: npm install -D rolldown@1
`,
  });
  const underYarn = { npm_config_user_agent: 'yarn/4.0.0' };
  expect((await build(underYarn)).stderr).toContain('yarn add -D rolldown@1');
  writeFileSync(join(app, 'pnpm-lock.yaml'), '');
  expect((await build(underYarn)).stderr).toContain('pnpm add -D rolldown@1');
  link('rolldown', app);
  expect((await build()).code).toBe(0);
});
