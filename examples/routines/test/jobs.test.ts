import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from '../../../packages/polyverb/test/routines-support.ts';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { root } from '../../../tests/support/workspace.ts';

const example = join(root, 'examples/routines');

function withJobs(files) {
  const place = project({ 'home/.keep': '', ...files });
  cpSync(join(example, '.polyverb'), place.at('work/.polyverb'), { recursive: true });
  return place;
}

test('check finds nothing to say of them', async () => {
  using place = withJobs();
  expect(await place.routines('check')).toMatchObject({
    stdout: 'backup is valid\nfetch is valid\nrelease is valid\n',
    stderr: '',
  });
});

test('release pushes a tag, and undoes a release that cannot be pushed', async () => {
  using place = withJobs({
    'work/package.json': { name: 'shop', version: '1.0.0', scripts: { test: 'true' } },
    'work/sub/file': '',
    'home/.gitconfig': '[user]\nname = Test\nemail = test@example.test\n',
  });
  const env = {
    ...place.env,
    PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
    npm_config_update_notifier: 'false',
  };
  const git = (line) =>
    execFileSync('git', line.split(' '), {
      cwd: place.cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  for (const line of [
    'init --bare ../origin',
    'init',
    'add .',
    'commit -m Start',
    'remote add origin ../origin',
  ])
    git(line);

  const released = await place.routines('release --bump minor', { env, cwd: place.at('work/sub') });
  expect([released.json.result, git('-C ../origin tag')]).toEqual(['Released v1.1.0', 'v1.1.0']);

  git('remote set-url origin ../nowhere');
  const failed = await place.routines('release', { env });
  expect([failed.code, failed.json.error.message]).toEqual([
    128,
    expect.stringContaining('"push"'),
  ]);
  expect([git('tag'), git('log -1 --format=%s')]).toEqual(['v1.1.0', 'Release v1.1.0']);
  expect(JSON.parse(place.read('work/package.json')).version).toBe('1.1.0');

  writeFileSync(place.at('work/sub/file'), 'unsaved');
  expect((await place.routines('release', { env })).stderr).toContain('Commit your changes first.');
  expect(place.read('work/sub/file')).toBe('unsaved');
});

describe('backup', () => {
  const old = ['data-2001-01-01.tgz', 'data-2001-01-02.tgz'];
  const files = {
    'work/data/note': 'precious',
    ...Object.fromEntries(old.map((name) => [`home/backups/${name}`, ''])),
  };

  test('writes a dated archive, and keeps the newest', async () => {
    using place = withJobs(files);
    const { archive, removed } = (await place.routines('backup --keep 2')).json.result;
    expect(archive).toMatch(/^data-\d{4}-\d\d-\d\d\.tgz$/);
    expect(removed).toEqual([old[0]]);
    expect(readdirSync(place.at('home/backups'))).toEqual(['backup.log', old[1], archive]);
    const words = ['xzOf', place.at(`home/backups/${archive}`), 'data/note'];
    expect(execFileSync('tar', words, { encoding: 'utf8' })).toBe('precious');
  });

  test('leaves no half of an archive, and logs why it failed', async () => {
    using place = withJobs(files);
    expect((await place.routines('backup --keep 1 --folder gone')).json.status).toBe('failed');
    expect(readdirSync(place.at('home/backups'))).toEqual(['backup.log', ...old]);
    expect(place.read('home/backups/backup.log')).toMatch(
      /^[\d-]{10} failed: step "pack" failed: .*\n$/,
    );
  });
});

test('fetch gets every report of a busy API, with the token from the vault', async () => {
  using place = withJobs();
  const token = 'made-up-token';
  await using api = await listeningProcess([join(example, 'src/api.js')], {
    env: { API_TOKEN: token },
  });
  const line = `fetch --url ${new URL(api.url).origin}`;
  expect((await place.routines(line)).stderr).toContain('needs the secret API_TOKEN');
  await place.polyverb(['secrets', 'set', 'API_TOKEN'], { input: token });
  expect((await place.routines(line)).json.result).toBe('Fetched north, south, west');
  const sales = (name) => JSON.parse(readFileSync(place.at(`work/reports/${name}`), 'utf8')).sales;
  expect(['north', 'south', 'west'].map(sales)).toEqual([12, 7, 31]);
});
