import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { scratch } from '../../../../tests/support/workspace.ts';
import { projectStore, userStore } from './folders.ts';

const home = scratch({
  '.polyverb/x': '',
  'ours/.polyverb/x': '',
  'ours/a/b/x': '',
  'theirs/.cli4ai/x': '',
  'cloned/polyverb.lock': '',
  'plain/a/x': '',
});
afterAll(home.remove);
const at = (path) => join(home.path, path);

test.each([
  ['ours/a/b', 'ours'],
  ['theirs/a', 'theirs'],
  ['cloned/a', 'cloned'],
  ['plain/a', 'plain/a'],
])('from %s, the project is %s', (cwd, root) => {
  const { readable } = projectStore({ cwd: at(cwd), env: { HOME: home.path } });
  expect(readable).toEqual([at(`${root}/.polyverb`), at(`${root}/.cli4ai`)]);
});

test("POLYVERB_HOME moves the user's folder", () => {
  expect(userStore({ env: { HOME: home.path } }).folder).toBe(at('.polyverb'));
  expect(userStore({ env: { HOME: home.path, POLYVERB_HOME: at('other') } }).readable).toEqual([
    at('other'),
    at('.cli4ai'),
  ]);
});
