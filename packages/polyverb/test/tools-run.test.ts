import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { bin, openDesk, toolFiles } from '../../toolbox/test/desk.ts';

const HERE = 'project/.polyverb/packages';
const SHOWS_ENV = {
  'run.js': 'console.log(process.argv.slice(2).map((name) => process.env[name] ?? "-").join());',
};

test("all the words after the tool are the tool's", async () => {
  const { write, ok } = openDesk();
  write(`${HERE}/echo`, toolFiles('echo'));
  const words = ['--help', 'say', '--json', '--', '-y', '', 'a b', '$HOME', '[a,b]', '-', '007'];
  expect(JSON.parse(await ok(['run', 'echo', ...words]))).toEqual(['1.0.0', ...words]);
  expect(await ok('run echo -- x')).toBe('["1.0.0","--","x"]');
  expect(await ok('run echo -')).toBe('["1.0.0","-"]');
});

test('stdin, stdout, stderr, the folder and the exit code pass through', async () => {
  const { write, polyverb, path } = openDesk();
  const code =
    'process.stdin.pipe(process.stdout); console.error(process.cwd()); process.exitCode = 7;';
  write(`${HERE}/cat`, toolFiles('cat', {}, { 'run.js': code }));
  expect(await polyverb('run cat', { input: 'a\x1b[1m' })).toEqual({
    code: 7,
    stdout: 'a\x1b[1m',
    stderr: `${path('project')}\n`,
  });
});

test('SIGTERM reaches the tool', async () => {
  const { write, path, env } = openDesk();
  const code = `process.on('SIGTERM', () => (console.log('bye'), process.exit())); setInterval(() => {}, 1e3); console.log('up');`;
  write(`${HERE}/idle`, toolFiles('idle', {}, { 'run.js': code }));
  const child = spawn(process.execPath, [bin, 'run', 'idle'], { cwd: path('project'), env });
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  const [[said], [exitCode]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
  expect([String(said), exitCode]).toEqual(['bye\n', 143]);
});

test('Ctrl+C at a terminal reaches the tool once', async () => {
  const { write, path, env } = openDesk();
  const code = `let n = 0; process.on('SIGINT', () => n++ || setTimeout(() => (console.log('got', n), process.exit()), 200)); setInterval(() => {}, 1e3); console.log('up');`;
  write(`${HERE}/idle`, toolFiles('idle', {}, { 'run.js': code }));
  using terminal = openTerminal(process.execPath, [bin, 'run', 'idle'], {
    cwd: path('project'),
    env,
  });
  await terminal.waitFor('up');
  terminal.type('\x03');
  expect(await terminal.exited()).toBe(130);
  expect(terminal.screen()).toContain('got 1');
});

test("the project comes before the user, and ours before cli4ai's, which is never written", async () => {
  const { write, ok, polyverb, path } = openDesk();
  const stores = ['home/.cli4ai', 'home/.polyverb', 'project/.cli4ai', 'project/.polyverb'];
  for (const store of stores) {
    write(`${store}/packages/echo`, toolFiles('echo', { version: store }));
    expect(await ok('run echo')).toBe(`["${store}"]`);
  }
  await ok('remove echo');
  expect((await polyverb('remove echo')).stderr).toContain('Polyverb never changes');
  expect(readdirSync(path('project/.cli4ai'))).toEqual(['packages']);
});

test("a TypeScript tool in cli4ai's style runs unchanged", async () => {
  const { write, ok } = openDesk();
  const manifest = { entry: 'run.ts', author: 'someone', keywords: [], mcp: { enabled: true } };
  const files = {
    'package.json': '{ "type": "module" }',
    'run.ts': `#!/usr/bin/env npx tsx\nimport { Mood } from './lib/mood.js';\nconsole.log(Mood.Glad, await Promise.resolve(process.argv[2] as string));`,
    'lib/mood.ts': "export enum Mood { Glad = 'glad' }",
  };
  await ok(['add', write('typed', toolFiles('typed', manifest, files))]);
  expect(await ok('run typed now')).toBe('glad now');
});

test("a tool's modules do not take their kind from the project", async () => {
  const { write, tool, ok } = openDesk();
  write('project', { 'package.json': '{ "type": "module" }' });
  await ok(['add', tool('old', {}, { 'run.js': 'console.log(typeof require);' })]);
  expect(await ok('run old')).toBe('function');
});

test.each([
  ['bun', ''],
  ['deno', 'run --allow-all '],
])('a tool for %s is started with the program of that name', async (runtime, words) => {
  const { write, ok, path } = openDesk();
  const folder = write(`${HERE}/other`, toolFiles('other', { runtime }));
  symlinkSync('/bin/echo', path('home', runtime));
  expect(await ok('run other go', { env: { PATH: path('home') } })).toBe(
    `${words}${folder}/run.js go`,
  );
});

test('missing programs are named, the runtime among them', async () => {
  const { write, polyverb, path } = openDesk();
  const manifest = { runtime: 'bun', peerDependencies: { ffmpeg: '>=6', gh: '*' } };
  write(`${HERE}/video`, toolFiles('video', manifest));
  const { code, stderr } = await polyverb('run video', { env: { PATH: path('home') } });
  expect([code, stderr]).toEqual([1, expect.stringContaining('PATH: bun, ffmpeg (>=6), gh')]);
});

test('a broken tool hides no other, and a misspelt one is recognised', async () => {
  const { write, polyverb } = openDesk();
  write(`${HERE}/weather`, toolFiles('weather'));
  write(`${HERE}/broken`, { 'polyverb.json': '{ "name": 1 }' });
  const { stdout, stderr } = await polyverb('list');
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('weather'),
    expect.stringContaining('polyverb.json:1:3: name must be a text'),
  ]);
  expect((await polyverb('run wether')).stderr).toContain('Did you mean "weather"?');
});

test('a tool gets what it declares from the environment, else the vault, else its default', async () => {
  const { write, ok } = openDesk();
  const declared = { A: { required: true }, B: {}, C: { default: 8 }, POLYVERB_PASSPHRASE: {} };
  write(`${HERE}/env`, toolFiles('env', { env: declared }, SHOWS_ENV));
  const env = { POLYVERB_PASSPHRASE: 'open up' };
  for (const name of ['A', 'B', 'OTHER'])
    await ok(['secrets', 'set', name], { input: 'vault', env });
  const shown = await ok('run env A B C OTHER POLYVERB_PASSPHRASE', { env: { ...env, A: 'own' } });
  expect(shown).toBe('own,vault,8,-,-');
});

test('a missing secret is named without a terminal; in one it is asked for, unseen, and saved', async () => {
  const { write, polyverb, ok, path, env } = openDesk();
  const declared = { KEY: { required: true, description: 'Your key' }, PIN: { required: true } };
  write(`${HERE}/env`, toolFiles('env', { env: declared }, SHOWS_ENV));
  const { code, stderr } = await polyverb('run env');
  expect([code, stderr]).toEqual([1, expect.stringContaining('env needs KEY (Your key), PIN')]);

  const options = { cwd: path('project'), env: { ...env, PIN: '4242' } };
  using terminal = openTerminal(process.execPath, [bin, 'run', 'env', 'PIN'], options);
  await terminal.waitFor('env needs KEY');
  terminal.type('typed-key', keys.enter);
  expect(await terminal.exited()).toBe(0);
  expect(terminal.screen()).toContain('4242');
  expect(terminal.raw()).not.toContain('typed-key');
  expect(await ok('secrets get KEY')).toBe('typed-key');
});

test('run offers to install a tool that is missing', async () => {
  const { tool, path, env, pins } = openDesk();
  tool('echo');
  const options = { cwd: path('project'), env: { ...env, POLYVERB_REGISTRIES: path() } };
  using terminal = openTerminal(process.execPath, [bin, 'run', 'echo', 'hi'], options);
  await terminal.waitFor('echo is not installed. Install it now?');
  terminal.type('y\r');
  await terminal.waitFor('["1.0.0","hi"]');
  expect(pins().echo.source).toBe('registry:echo');
});
