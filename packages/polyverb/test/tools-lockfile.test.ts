import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tests/support/workspace.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const STORED = join(root, 'packages/toolbox/test/fixtures/stored');

/** Kills its own process just before the rename whose number is in DIE_AT. */
const DIES = `
const fs = require('node:fs/promises');
const { rename } = fs;
let count = 0;
fs.rename = (...paths) => (++count === Number(process.env.DIE_AT) && process.kill(process.pid, 'SIGKILL'), rename(...paths));
require('node:module').syncBuiltinESMExports();
`;

test('twelve writers at once lose nothing, and the result is sorted', async () => {
  const { tool, ok, pins, path } = openDesk();
  const names = Array.from({ length: 12 }, (_, index) => `tool-${index}`);
  await Promise.all(names.map((name) => ok(['add', tool(name)])));
  expect(Object.keys(pins())).toEqual(names.toSorted());
  expect(readdirSync(path('project/.polyverb/packages')).sort()).toEqual(names.toSorted());
});

test('after kill -9 at any step, the old or the new tool runs and no lock is stuck', async () => {
  const { tool, write, ok, pins, path, env } = openDesk();
  write('', { 'dies.cjs': DIES });
  const seen = new Set();
  for (let step = 1, killed = true; killed; step++) {
    await ok(['add', tool('echo')]);
    expect(readdirSync(path('project')).sort()).toEqual(['.polyverb', 'polyverb.lock']);
    expect(readdirSync(path('project/.polyverb/staging'))).toEqual([]);
    const words = ['--require', path('dies.cjs'), bin, 'add', tool('echo', { version: '2.0.0' })];
    const child = spawn(process.execPath, words, {
      cwd: path('project'),
      env: { ...env, DIE_AT: step },
    });
    killed = (await once(child, 'exit'))[1] === 'SIGKILL';
    seen.add(`${await ok('run echo')} pinned at ${pins().echo.version}`);
  }
  expect([...seen]).toEqual([
    '["1.0.0"] pinned at 1.0.0',
    '["2.0.0"] pinned at 1.0.0',
    '["2.0.0"] pinned at 2.0.0',
  ]);
});

test('install mends a changed copy, and fails on a changed source', async () => {
  const { tool, write, ok, polyverb, read, path } = openDesk();
  await ok(['add', tool('echo')]);
  const lockfile = read('project/polyverb.lock');
  expect(await ok('install')).toBe('echo 1.0.0 is in place');
  write('project/.polyverb/packages/echo', { 'run.js': '' });
  expect(await ok('install')).toBe('Installed echo 1.0.0');

  rmSync(path('project/.polyverb'), { recursive: true });
  expect((await polyverb('run echo')).stderr).toContain('run "polyverb install"');
  write('echo', { 'extra.js': '' });
  const { code, stderr } = await polyverb('install --json');
  expect([code, JSON.parse(stderr).error.code]).toEqual([1, 'lock_mismatch']);
  expect([await ok('list --json'), read('project/polyverb.lock')]).toEqual(['[]', lockfile]);
});

test('install, given a source as npm would be, points to add', async () => {
  const { code, stderr } = await openDesk().polyverb('install echo');
  expect([code, stderr]).toEqual([2, expect.stringContaining('polyverb add SOURCE')]);
});

test('the line endings of a checkout do not change a pin', async () => {
  const { tool, write, ok, read } = openDesk();
  await ok(['add', tool('echo')]);
  write('echo', { 'run.js': read('echo/run.js').replace('\n', '\r\n') });
  expect(await ok('update')).toBe('echo 1.0.0 is up to date');
  write('echo', { 'run.js': '' });
  expect(await ok('update')).toBe('Updated echo 1.0.0');
});

test.each([
  ['{ "lockfileVersion": 3, "tools": {} }', 'newer than this Polyverb can read'],
  [
    '{ "lockfileVersion": 2, "tools": { "a": { "pinVersion": 3, "source": "file:a" } } }',
    'pinVersion is 3',
  ],
  ['{\n<<<<<<< HEAD\n}', 'polyverb.lock:2:1'],
  ['{ "lockfileVersion": 1, "tools": { "../up": {} } }', 'is no name of a tool'],
  [
    '{ "lockfileVersion": 1, "tools": { "a": { "version": "1", "source": "file:a" } } }',
    'integrity is missing',
  ],
])('the lockfile %j is reported and never replaced', async (text, message) => {
  const { tool, write, polyverb, read } = openDesk();
  write('project', { 'polyverb.lock': text });
  const { code, stderr } = await polyverb(['add', tool('echo')]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(read('project/polyverb.lock')).toBe(text);
});

test('a stored project of format 1 still opens, and installs again', async () => {
  const { ok, path, read } = openDesk();
  cpSync(join(STORED, '1'), path('project'), { recursive: true });
  const lockfile = read('project/polyverb.lock');
  expect(await ok('install')).toBe('greeter 1.2.0 is in place');
  expect(await ok('run greeter hello Ada')).toBe('Hello, Ada');
  expect(JSON.parse(await ok('info greeter --json')).source).toBe('file:sources/greeter');
  rmSync(path('project/.polyverb'), { recursive: true });
  expect(await ok('install')).toBe('Installed greeter 1.2.0');
  expect(read('project/polyverb.lock')).toBe(lockfile);
  expect(await ok('update')).toBe('greeter 1.2.0 is up to date');
  expect(JSON.parse(read('project/polyverb.lock'))).toEqual({
    lockfileVersion: 2,
    tools: { greeter: { ...JSON.parse(lockfile).tools.greeter, pinVersion: 2 } },
  });
});

test('a stored lockfile with every kind of source is kept whole by a change', async () => {
  const { tool, ok, path, read } = openDesk();
  cpSync(join(STORED, '1-every-source'), path('project'), { recursive: true });
  const lockfile = read('project/polyverb.lock');
  await ok(['add', tool('echo')]);
  await ok('remove echo');
  expect(read('project/polyverb.lock')).toBe(lockfile);
});
