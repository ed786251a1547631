import { expect, test } from 'vitest';
import { DirectoryLint, MemoryBackend } from '../src/index.ts';

const NAMES = [
  '.env',
  'a.jpeg',
  'a.jpg',
  'a.png',
  'a.txt',
  'in/.env',
  'in/b.png',
  '{a,b}',
  '{{x}}.md',
];
const lint = new DirectoryLint(
  new MemoryBackend(Object.fromEntries(NAMES.map((name) => [name, '']))),
);
const forbidding = (name) => lint.check('.', { [name]: { forbidden: true } });

test.each([
  ['**/*.{png,jpg}', 'a.jpg a.png in/b.png'],
  ['*.{txt,jp{e,}g}', 'a.jpeg a.jpg a.txt'],
  ['**/{a,b}*.{png,$&}', 'a.png in/b.png'],
  ['**/{.env,.secret}', '.env in/.env'],
  ['{*.txt,.env}', '.env a.txt'],
  ['{a,b}', '{a,b}'],
  ['{{x}}*', '{{x}}.md'],
])('%s matches %s', async (name, paths) => {
  expect((await forbidding(name)).findings.map(({ path }) => path).join(' ')).toBe(paths);
});

test('one alternative meets a required pattern, and too many are refused', async () => {
  expect((await lint.check('.', { '*.{gif,png}': { type: 'file' } })).ok).toBe(true);
  expect((await lint.check('.', { '*.{gif,PNG}': { type: 'file' } })).findings).toMatchObject([
    { message: 'no file matches "*.{gif,PNG}" ("a.png" differs in letter case)' },
  ]);
  await expect(forbidding(`*${'{a,b}'.repeat(40)}`)).rejects.toThrow('more than 1000 alternatives');
});

test.each([
  ['*.jp?g', '"?" in "*.jp?g" is taken literally'],
  ['**/*.[ch]', '"[ch]"'],
  ['*.{png}', '"{png}"'],
  ['*.{1..3}', '"{1..3}"'],
  ['*.@(png|jpg)', '"@(png|jpg)"'],
  ['!*.png', '"!"'],
  ['*.{png, jpg}', 'the space after a comma'],
  ['**.png', 'is the same as "*"'],
  ['.env.{local,test}', 'the name has no "*"'],
])('%s is warned of', async (name, warning) => {
  expect((await forbidding(name)).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  '**',
  '**/**',
  '**/*.{png,jpg}',
  '[id].tsx',
  '* (1).txt',
  '/^a.*[ch]?$/',
  '**//^a{1,2}$/',
])('%s is not warned of', async (name) => {
  expect(await forbidding(name)).not.toHaveProperty('warnings');
});
