import { chmodSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

const cacheIn = ({ path }) => join(path, `polyverb-cache-${process.getuid()}`);

async function start(TMPDIR, more) {
  const words = [join(root, 'packages/polyverb/bin.js'), '--version'];
  const result = await run(process.execPath, words, { env: { TMPDIR, ...more } });
  expect(result).toEqual({ code: 0, stdout: expect.stringMatching(/^\d/), stderr: '' });
}

test("the command fills a cache that is the user's alone", async () => {
  using folder = scratch({});
  await start(folder.path);
  expect(statSync(cacheIn(folder)).mode & 0o777).toBe(0o700);
  expect(readdirSync(cacheIn(folder), { recursive: true }).length).toBeGreaterThan(1);
});

test('a folder that others can write is not used', async () => {
  using folder = scratch({});
  mkdirSync(cacheIn(folder));
  chmodSync(cacheIn(folder), 0o777);
  await start(folder.path);
  expect(readdirSync(cacheIn(folder))).toEqual([]);
});

test('the command runs where there can be no cache, or none is wanted', async () => {
  using folder = scratch({ file: '' });
  await start(join(folder.path, 'file'));
  await start(folder.path, { NODE_DISABLE_COMPILE_CACHE: '1' });
  expect(readdirSync(folder.path)).toEqual(['file']);
});
