import { cpSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDesk } from './desk.ts';
import { openRegistry } from './registry.ts';

/** A tool on which the rules of format 1 and of format 2 differ in every way. */
const OLD = {
  'cli4ai.json': '{"name":"old","version":"1.0.0","entry":"run.js"}',
  'run.js': '',
  '.gitignore': '.env',
  '.env': 'A=1',
  '.gitattributes': 'notes export-ignore',
  notes: '',
  'package.json': '{"peerDependencies":{"unheard":"1"},"bundleDependencies":["closed"]}',
  'node_modules/closed/package.json': '{"name":"closed","version":"1.0.0"}',
};

// The digests are those that the release of format 1 wrote for it.
test.each([
  [
    'folder',
    ['.env', 'notes'],
    'sha512-Vztl2tPpiulRHVImiwKG9S9O/P6dZB3M5EoIuYIoGuXL5+GUJq8AdAD6szVM+N0IeXX5PQgtW8WhcUqSv08acg==',
  ],
  [
    'repository',
    [],
    'sha512-Q/OvjwhbCBv3VRadu9afjoHDT3KQb9pqmWQ2Qg7hlTk9Va2EYccz/bSHYIwj4AfNc30t/NSgbT9JHjZN7/iriw==',
  ],
])(
  'a %s pinned in format 1 follows the old rules until update',
  async (kind, kept, integrity) => {
    const registry = await openRegistry();
    registry.publish({ name: 'unheard', version: '1.0.0' });
    const { write, git, tool, ok, polyverb, exists, read, pins, path } = openDesk({
      registry: registry.url,
    });
    const folder = write('old', OLD);
    for (const line of ['init', 'add .', 'commit -m first']) git('old', ...line.split(' '));
    const origin =
      kind === 'folder'
        ? { source: 'file:../old' }
        : { source: `git+file://${folder}`, resolved: git('old', 'rev-parse', 'HEAD') };
    const old = { version: '1.0.0', ...origin, integrity };
    write('project', { 'polyverb.lock': JSON.stringify({ lockfileVersion: 1, tools: { old } }) });
    const installed = () =>
      ['.env', 'notes', 'node_modules/closed', 'node_modules/unheard'].filter((name) =>
        exists(`project/.polyverb/packages/old/${name}`),
      );

    await ok(['add', tool('echo')]);
    expect([JSON.parse(read('project/polyverb.lock')).lockfileVersion, pins().old]).toEqual([
      2,
      old,
    ]);
    expect(await ok('install')).toContain('Installed old 1.0.0');
    expect([installed(), registry.requests]).toEqual([kept, []]);
    if (kind === 'folder') {
      write('old', { '.env': 'A=2' });
      rmSync(path('project/.polyverb/packages/old'), { recursive: true });
      expect((await polyverb('install')).stderr).toContain('does not match polyverb.lock');
    }

    expect(await ok('update old')).toBe('Updated old 1.0.0');
    expect(pins().old.pinVersion).toBe(2);
    expect(installed()).toEqual(['notes', 'node_modules/closed', 'node_modules/unheard']);
  },
  120_000,
);

test('a stored project of format 2 still opens, and installs again', async () => {
  const { ok, write, path, read } = openDesk();
  cpSync(new URL('fixtures/stored/2', import.meta.url), path('project'), { recursive: true });
  const lockfile = read('project/polyverb.lock');
  write('project/sources/tidy', { '.env': 'A=1' });
  expect(await ok('install')).toBe(
    'Installed bundler 1.0.0\nInstalled greeter 1.2.0\ntidy 1.0.0 is in place',
  );
  expect(await ok('run bundler')).toBe('bundled');
  expect(await ok('update bundler tidy')).toBe(
    'bundler 1.0.0 is up to date\ntidy 1.0.0 is up to date',
  );
  expect(read('project/polyverb.lock')).toBe(lockfile);
}, 120_000);
