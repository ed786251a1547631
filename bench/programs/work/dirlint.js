import assert from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { DirectoryLint } from 'polyverb/dirlint';
import { interleave } from './timing.js';

for (let folder = 0; folder < 1000; folder++) {
  const path = `tree/area${folder % 10}/part${folder}`;
  mkdirSync(path, { recursive: true });
  for (let file = 0; file < 100; file++) writeFileSync(`${path}/file${file}.ts`, '');
}

const folders = (children) => ({ type: 'directory', strict: true, children });
const schema = { 'area*': folders({ 'part*': folders({ '*.ts': { type: 'file' } }) }) };
const size = (paths) =>
  Object.values(paths).reduce((sum, { children = {} }) => sum + 1 + size(children), 0);

let paths;
const times = await interleave(
  {
    async dirlint() {
      ({ paths } = await new DirectoryLint().validate('tree', schema));
    },
    async readdir() {
      const entries = await readdir('tree', { recursive: true, withFileTypes: true });
      assert.equal(entries.length, 101_010);
    },
  },
  9,
);
assert.equal(size(paths), 101_010);
console.log(JSON.stringify(times));
