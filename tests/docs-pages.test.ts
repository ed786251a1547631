import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { pages } from './support/markdown.ts';
import { packages, root } from './support/workspace.ts';

const textOf = (wanted) => pages.find(({ name }) => name === join(wanted)).text;

const blocks = pages.flatMap(({ name, blocks }) =>
  blocks.map((block) => ({ ...block, place: `${name}:${block.line}` })),
);

const placesOf = (isWrong) => blocks.filter(isWrong).map(({ place }) => place);

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link within the manual leads somewhere', () => {
  const broken = pages.flatMap(({ file, name, text }) =>
    Array.from(
      text
        .replace(/```[\s\S]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g),
    )
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return (
          !existsSync(target) ||
          (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
        );
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README's tables have every page of docs/, once", () => {
  const listed = textOf('README.md').match(/(?<=^\| \[[^\]]+\]\(docs\/)[^)#]+/gm);
  const present = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  expect(listed.sort()).toEqual(present.sort());
});

test.each([
  ['package', 'packages'],
  ['library', 'libs'],
])('the architecture page has every %s', (kind, folder) => {
  const [table] = new RegExp(`^\\| ${kind} \\|[^]*?\\n\\n`, 'm').exec(
    textOf('docs/architecture.md'),
  );
  const listed = table
    .match(/^\| [^|]+/gm)
    .join()
    .match(/(?<=`)[\w-]+(?=`)/g);
  expect(listed.sort()).toEqual(readdirSync(join(root, folder)).sort());
});

test('the table of stored formats links to the fixtures of every package that has some', () => {
  const stored = readdirSync(join(root, 'packages'))
    .map((name) => `packages/${name}/test/fixtures/stored`)
    .filter((path) => existsSync(join(root, path)));
  expect(stored).not.toEqual([]);
  expect(stored.filter((path) => !textOf('docs/compatibility.md').includes(path))).toEqual([]);
});

test('the meta-package ships a SKILL.md in the Agent Skills format', () => {
  const [, header] = /^---\n([\s\S]*?)\n---\n/.exec(textOf('packages/polyverb/SKILL.md'));
  const { name, description } = parse(header);
  const { manifest } = packages.find((one) => one.manifest.name === name);
  expect(manifest.files).toContain('SKILL.md');
  expect(description).toMatch(/^.{1,1024}$/);
});

test('every fence is read as a block, so that none escapes its check', () => {
  const unread = pages.filter(({ text, blocks }) => {
    const fencesIn = (part) => part.match(/^[ >]*(```|~~~)/gm)?.length ?? 0;
    return fencesIn(text) !== blocks.reduce((sum, { code }) => sum + 2 + fencesIn(code), 0);
  });
  expect(unread.map(({ name }) => name)).toEqual([]);
});

test('code is TypeScript, which is compiled, or a file for a transcript to run', () => {
  const known = ['ts', 'tsx', 'console', 'sh', 'text', 'json', 'yaml', 'toml', 'dockerfile'];
  expect(placesOf(({ language, title }) => !title && !known.includes(language))).toEqual([]);
});

test('a transcript starts with a command, and no other block holds one', () => {
  expect(
    placesOf(({ language, code }) =>
      language === 'console' ? !code.startsWith('$ ') : /^\$ /m.test(code),
    ),
  ).toEqual([]);
});

test('a sh block has no command that a transcript could run', () => {
  const runnable = /(^|[|;&] )(\w+=\S+ )*(app|tasks|polyverb|curl) /m;
  expect(
    placesOf(({ language, title, code }) => language === 'sh' && !title && runnable.test(code)),
  ).toEqual([]);
});
