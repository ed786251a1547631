import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './build-support.ts';

const source = { 'src/main.js': "await import('./later.js');", 'src/later.js': 'console.log(1);' };
const refusal = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) });
const laterIn = (app) => app.built().filter((name) => name.startsWith('later-'));

test("a new build removes the last one's files, and no others", async () => {
  using app = project({ ...source, 'bundle/notes.txt': 'mine', 'bundle/later-mine.js': 'mine' });
  await app.build('src/main.js');
  const first = app.built();
  await app.build('src/main.js');
  expect(app.built()).toEqual(first);

  writeFileSync(join(app.path, 'src/later.js'), 'console.log(2);');
  await app.build('src/main.js');
  expect(app.built()).toHaveLength(first.length);
  expect(laterIn(app).filter((name) => first.includes(name))).toEqual(['later-mine.js']);
  expect(readFileSync(join(app.path, 'bundle/notes.txt'), 'utf8')).toBe('mine');
});

test('a built file that was edited is neither removed nor replaced', async () => {
  using app = project(source);
  await app.build('src/main.js');
  const [edited] = laterIn(app);
  writeFileSync(join(app.path, 'bundle', edited), 'patched');
  expect(await app.build('src/main.js')).toEqual(refusal(`it would replace ${edited}`));
  writeFileSync(join(app.path, 'src/later.js'), 'console.log(2);');
  expect((await app.build('src/main.js')).code).toBe(0);
  expect(readFileSync(join(app.path, 'bundle', edited), 'utf8')).toBe('patched');
});

test.each([
  ['.', "it holds the program's source"],
  ['src', "it holds the program's source, such as main.js"],
  ['link', "it holds the program's source"],
  ['package.json', 'it is a file'],
  ['dist', 'it would replace main.js, which something else wrote'],
  ['newer', 'a later version of Polyverb built it'],
  ['damaged', 'its .polyverb-build.json is damaged'],
])('--out %s is refused: %s', async (out, reason) => {
  using app = project({
    ...source,
    'dist/main.js': 'compiled',
    'newer/.polyverb-build.json': '{ "version": 2 }',
    'damaged/.polyverb-build.json': '{ "vers',
  });
  symlinkSync('src', join(app.path, 'link'));
  const listing = () =>
    ['.', 'src', 'dist', 'newer', 'damaged'].map((name) => readdirSync(join(app.path, name)));
  const before = listing();
  expect(await app.build('src/main.js', '--out', out)).toEqual(refusal(reason));
  expect(listing()).toEqual(before);
});

test('a failed build leaves the last one', async () => {
  using app = project(source);
  await app.build('src/main.js');
  const before = app.built();
  writeFileSync(join(app.path, 'src/later.js'), 'const =');
  expect((await app.build('src/main.js')).code).toBe(1);
  expect(app.built()).toEqual(before);
});

test('a folder with a record of version 1 is built anew', async () => {
  using app = project(source);
  cpSync(new URL('fixtures/stored/build-v1', import.meta.url), join(app.path, 'bundle'), {
    recursive: true,
  });
  expect(app.built()).toContain('stale.txt');
  expect((await app.build('src/main.js')).code).toBe(0);
  expect(app.built()).not.toContain('stale.txt');
});
