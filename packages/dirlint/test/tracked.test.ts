import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { DirectoryLint } from '../src/index.ts';

const SECRETS = { '**/*.env': { forbidden: true } };
const check = (cwd, options) =>
  new DirectoryLint().check(cwd, SECRETS, { gitignore: true, ...options });
const found = async (...args) => (await check(...args)).findings.map(({ path }) => path);

function repository() {
  const names = [
    '.env',
    'own.env',
    'out/é.env',
    'out/own.env',
    'app/.env',
    'inner/.env',
    'inner/own.env',
  ];
  const { path, remove } = scratch({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.gitignore': '*.env\nout/\n',
  });
  onTestFinished(remove);
  onTestFinished(() => vi.unstubAllEnvs());
  const git = (folder, ...words) =>
    execFileSync('git', words, { cwd: join(path, folder), stdio: 'pipe' });
  for (const folder of ['', 'inner']) git(folder, 'init');
  git('', 'add', '--force', '.env', 'out/é.env', 'app/.env');
  git('inner', 'add', '--force', '.env');
  git('', 'config', 'core.fsmonitor', `touch ${join(path, 'ran')}`);
  return path;
}

test('what git tracks is checked, whatever .gitignore says, unless "ignore" names it', async () => {
  const top = repository();
  expect(await found(top)).toEqual(['.env', 'app/.env', 'inner/.env', 'out/é.env']);
  expect(await found(join(top, 'app'))).toEqual(['.env']);
  expect(await found(top, { ignore: ['.env'] })).toEqual(['out/é.env']);
  expect(existsSync(join(top, 'ran'))).toBe(false);
});

test("a git hook's variables do not hide it", async () => {
  const top = repository();
  vi.stubEnv('GIT_DIR', join(top, '.git'));
  vi.stubEnv('GIT_INDEX_FILE', join(top, '.git/index'));
  expect(await found(join(top, 'out'))).toEqual(['own.env', 'é.env']);
  expect(await found(top)).toContain('inner/.env');
});

test('without git, a warning says what is not checked', async () => {
  const top = repository();
  vi.stubEnv('PATH', join(top, 'app'));
  expect((await check(join(top, 'app'))).warnings).toEqual([
    'tracked files in "." that a .gitignore names are not checked: git is not on PATH',
  ]);
});
