import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { root, run } from '../../../tests/support/workspace.ts';

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** The modules that a run loads, beside the program itself. */
async function loadedBy(...argv) {
  const { stderr } = await run(process.execPath, [
    '--import',
    fixture('list-modules.js'),
    fixture('greet.js'),
    ...argv,
  ]);
  const urls = Array.from(stderr.matchAll(/^loaded (.*)$/gm), ([, url]) => url);
  return urls
    .slice(1)
    .map((url) => (url.startsWith('file:') ? relative(root, fileURLToPath(url)) : url));
}

test('an ordinary run loads one file of the meta-package, and nothing else', async () => {
  expect(await loadedBy('greet', 'world')).toEqual(['packages/polyverb/dist/index.js']);
});

test.each([
  ['greet --help'],
  ['--help'],
  ['greet --bogus'],
  ['greet world --json'],
  ['configured'],
])('"%s" loads no other package', async (line) => {
  const loaded = await loadedBy(...line.split(' '));
  expect(loaded.length).toBeGreaterThanOrEqual(2);
  expect(loaded.filter((name) => !/^(packages\/polyverb\/dist\/|node:)/.test(name))).toEqual([]);
});
