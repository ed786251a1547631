import { chmodSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../../../tests/support/workspace.ts';
import { search } from './search.ts';

function tree(...names) {
  const { path, remove } = scratch(Object.fromEntries(names.map((name) => [name, ''])));
  onTestFinished(remove);
  const at = (name) => join(path, name);
  const from = (cwd, env = {}) =>
    search({
      name: 'app',
      extensions: ['.json', '.yaml'],
      cwd: at(cwd),
      env,
      system: at('etc'),
    }).map((found) => relative(path, found.path));
  return { at, from };
}

test("goes from the folder to the repository's root, then the user's, then the machine's", () => {
  const expected = [
    'repo/a/app.config.json',
    'repo/a/.apprc',
    'repo/app.config.yaml',
    'home/.config/app/config.yaml',
    'roaming/app/config.json',
    'etc/app/config.json',
  ];
  const { at, from } = tree(...expected, 'repo/.git', '.apprc');
  expect(from('repo/a', { HOME: at('home'), APPDATA: at('roaming') })).toEqual(expected);
});

test('XDG_CONFIG_HOME replaces ~/.config, unless it is relative', () => {
  const { at, from } = tree('xdg/app/config.json', 'home/.config/app/config.json');
  const HOME = at('home');
  expect(from('', { HOME, XDG_CONFIG_HOME: at('xdg') })).toEqual(['xdg/app/config.json']);
  expect(from('', { HOME, XDG_CONFIG_HOME: 'xdg' })).toEqual(['home/.config/app/config.json']);
});

test('outside a repository it ends at the home folder, or below a folder like /tmp', () => {
  const { at, from } = tree('.apprc', 'up/.apprc', 'up/a/.apprc');
  expect(from('up/a')).toEqual(['up/a/.apprc', 'up/.apprc', '.apprc']);
  expect(from('up/a', { HOME: at('up') })).toEqual(['up/a/.apprc', 'up/.apprc']);
  chmodSync(at('up'), 0o1777);
  expect(from('up/a')).toEqual(['up/a/.apprc']);
});

test('a folder is skipped, and a broken link is not', () => {
  const { at, from } = tree('.apprc/inside');
  symlinkSync(at('gone'), at('.app.json'));
  expect(from('')).toEqual(['.app.json']);
});
