import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/program.js';

/** The line after each candidate is chosen. `|` marks the cursor. */
async function lines(marked, options?, app = program) {
  const root = await app.find('');
  const line = marked.replace('|', '');
  const { start, end, candidates } = await root
    .service('completer')
    .completeLine(root, line, marked.indexOf('|'), options);
  return candidates.map(({ insert }) => line.slice(0, start) + insert + line.slice(end));
}

test.each([
  ['tr|', 'travel '],
  ['tr|avel', 'travel '],
  ['travel --city=n|', 'travel --city=new\\ york '],
  ['travel --city "new |', 'travel --city "new york" '],
  ["travel --city='n|'", "travel --city='new york' "],
  ['travel "--city=pa|', 'travel "--city=paris" '],
  ['travel --city pa| --fast', 'travel --city paris  --fast'],
  ['travel --city "pa| --fast', 'travel --city "paris"  --fast'],
])('%j becomes %j', async (marked, line) => {
  expect(await lines(marked)).toEqual([line]);
});

test('whatever is inserted parses back to the candidate', async () => {
  const unit = fc.constantFrom(...'ab \t\n\r\x1b\x7f\'"\\$`!*#=~é😀');
  const quotes = fc.constantFrom('', "'", '"');
  const property = fc.asyncProperty(
    fc.string({ unit, minLength: 1 }),
    quotes,
    async (say, open) => {
      const app = createProgram('app')
        .arguments({ say: field.string().meta({ complete: [say] }) })
        .action(() => {});
      const [line] = await lines(`--say ${open}|`, {}, app);
      expect((await app.parse(line)).args).toEqual({ say });
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a candidate with a control that no shell can quote is not offered', async () => {
  const complete = ['a\x85', 'b\u202e', 'c'];
  const app = createProgram('app')
    .arguments({ say: field.string().meta({ complete }) })
    .action(() => {});
  expect(await lines('--say |', {}, app)).toEqual(['--say c ']);
});

test('paths are listed from cwd, and a folder leaves the word open', async () => {
  using folder = scratch({ 'a b/inner': '', note: '', '.hidden': '' });
  symlinkSync('a b', join(folder.path, 'link'));
  symlinkSync('loop', join(folder.path, 'loop'));
  const ends = async (typed, cwd = folder.path) =>
    (await lines(`travel ${typed}|`, { cwd })).map((line) => line.replace(/^travel \S+ /, ''));
  expect(await ends('--file ')).toEqual(['a\\ b/', 'link/', 'loop ', 'note ']);
  expect(await ends('--folder ')).toEqual(['a\\ b/', 'link/']);
  expect(await ends('--file .')).toEqual(['.hidden ']);
  expect(await ends('--file a\\ b/')).toEqual(['a\\ b/inner ']);
  expect(await ends('--file missing/')).toEqual([]);
  expect(await lines('travel --file |')).toEqual([]);
});
