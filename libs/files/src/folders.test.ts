import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { storeOf, storesOf } from './folders.ts';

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
  const { readable } = storeOf({ cwd: at(cwd), env: { HOME: home.path } });
  expect(readable).toEqual([at(`${root}/.polyverb`), at(`${root}/.cli4ai`)]);
});

test("POLYVERB_HOME moves the user's folder", () => {
  expect(storeOf({ env: { HOME: home.path }, cwd: at('ours') }, true).folder).toBe(at('.polyverb'));
  expect(
    storeOf({ env: { HOME: home.path, POLYVERB_HOME: at('other') }, cwd: at('ours') }, true)
      .readable,
  ).toEqual([at('other'), at('.cli4ai')]);
});

test("neither the process's folder nor its home stands in for what a runtime lacks", () => {
  vi.stubEnv('HOME', home.path);
  onTestFinished(vi.unstubAllEnvs);
  const readable = (place) => storesOf(place).flatMap((store) => store.readable);
  expect(readable({ env: { HOME: home.path } })).toEqual([]);
  expect(readable({ env: { POLYVERB_HOME: at('other') } })).toEqual([at('other')]);
  expect(readable({ env: {}, cwd: at('ours') })).toEqual([
    at('ours/.polyverb'),
    at('ours/.cli4ai'),
  ]);
  expect(() => storeOf({ env: { HOME: home.path } })).toThrow('no working directory');
  expect(() => storeOf({ env: {}, cwd: at('ours') }, true)).toThrow('names no home');
});

test("in the home folder there is only the user's store", () => {
  const place = { env: { HOME: home.path }, cwd: home.path };
  expect(storesOf(place).map(({ scope }) => scope)).toEqual(['global']);
});
