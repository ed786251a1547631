import { type } from 'arktype';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { DirectoryLint, InvalidContent, InvalidStructure, MemoryBackend } from '../src/index.ts';

const file = { type: 'file' };
const folder = (children, more) => ({ type: 'directory', children, ...more });
const treeOf = (files) =>
  new MemoryBackend(
    Array.isArray(files) ? Object.fromEntries(files.map((one) => [one, ''])) : files,
  );
const check = (files, schema, options) =>
  new DirectoryLint(treeOf(files)).check('.', schema, options);
const found = async (...args) =>
  (await check(...args)).findings.map(({ path, kind }) => `${kind} ${path}`);
const messages = async (...args) => (await check(...args)).findings.map(({ message }) => message);

test('resolves to what the schema matched, by real names', async () => {
  const lint = new DirectoryLint(treeOf(['/p/src/a.ts', '/p/src/b.md', '/p/other']));
  const schema = { src: folder({ '*.ts': file }), absent: { ...file, required: false } };
  expect(await lint.validate('/p', schema)).toStrictEqual({
    cwd: '/p',
    paths: {
      src: {
        type: 'directory',
        name: 'src',
        path: '/p/src',
        children: { 'a.ts': { type: 'file', name: 'a.ts', path: '/p/src/a.ts' } },
      },
    },
  });
});

test('throws all findings at once, and InvalidContent only if all are about content', async () => {
  const lint = new DirectoryLint(treeOf(['a', 'b/']));
  const a = { ...file, validate: () => false };
  const error = await lint.validate('.', { c: file, b: file, a }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidStructure);
  expect(error).not.toBeInstanceOf(InvalidContent);
  expect(error.findings.map(({ kind }) => kind)).toEqual(['content', 'wrong_type', 'missing']);
  expect(error.message).toContain('b: must be a file, but is a folder');
  await expect(lint.validate('.', { a })).rejects.toBeInstanceOf(InvalidContent);
});

describe('names', () => {
  test('a wildcard knows only the star', async () => {
    expect(await found(['[id].tsx', 'a+b?.c'], { '[id].*': file, 'a+*?.c': file })).toEqual([]);
    expect(await messages(['axts', 'a.ts/'], { '*.ts': file })).toEqual(['no file matches "*.ts"']);
  });

  test('a wildcard matches what its regular expression does', async () => {
    const text = (letters) =>
      fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(text('ab*'), text('ab'), async (pattern, name) => {
      const expected = new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
      expect((await check([name], { [pattern]: file })).ok).toBe(expected);
    });
    await fc.assert(property, { seed: 7, numRuns: 500 });
  });

  test('an exact name and a pattern both apply, to every match', async () => {
    const refuse = (message) => ({ ...file, validate: () => message });
    const schema = { 'a.TS': refuse('exact'), '/\\.ts$/gi': refuse('pattern') };
    expect(await messages(['a.TS', 'b.ts', 'c.ts'], schema)).toEqual([
      'exact',
      ...Array(3).fill('pattern'),
    ]);
  });

  test('compare in NFC, and point out letter case', async () => {
    expect(await found(['cafe\u0301', 'é.md'], { café: file, 'e\u0301.*': file })).toEqual([]);
    expect(await messages(['readme.md'], { 'README.md': file })).toEqual([
      'this file is missing ("readme.md" differs in letter case)',
    ]);
  });

  test('__proto__ and constructor are names like any other', async () => {
    const { paths, findings } = await check(['__proto__'], { '*': file, constructor: file });
    expect(Object.keys(paths)).toEqual(['__proto__']);
    expect(findings).toMatchObject([{ path: 'constructor', kind: 'missing' }]);
  });
});

describe('any depth', () => {
  const tree = ['a.log', 'index.ts', 'x/index.ts', 'x/y/b.log'];

  test('** as a folder holds here and in every folder below', async () => {
    const schema = { '**': folder({ 'index.ts': file, '*.log': { forbidden: true } }) };
    expect(await found(tree, schema)).toEqual([
      'forbidden a.log',
      'forbidden x/y/b.log',
      'missing x/y/index.ts',
    ]);
  });

  test('** as a file is every file', async () => {
    expect(await found(tree, { x: folder({ '**': { ...file, validate: /./ } }) })).toEqual([
      'content x/index.ts',
      'content x/y/b.log',
    ]);
  });

  test('**/name needs one match, under each folder that asks', async () => {
    const schema = { '*': folder({ '**/*.log': file }) };
    expect(await found([...tree, 'z/w/c.txt'], schema)).toEqual(['missing z']);
  });

  test('a schema may hold itself', async () => {
    const schema = { 'index.ts': file };
    schema['*'] = folder(schema, { required: false });
    expect(await found(tree, schema)).toEqual(['missing x/y/index.ts']);
  });
});

describe('strict', () => {
  const tree = ['extra', 'src/a.ts', 'src/a.js', 'src/deep/b.ts', 'src/deep/b.js', 'assets/any'];

  test('of a folder holds for that folder', async () => {
    const schema = { src: folder({ '*.ts': file, deep: folder() }, { strict: true }) };
    expect(await found(tree, schema)).toEqual(['unlisted src/a.js']);
  });

  test('follows a pattern of any depth', async () => {
    const schema = { src: folder({ '**/*.ts': file }, { strict: true }) };
    expect(await found(tree, schema)).toEqual(['unlisted src/a.js', 'unlisted src/deep/b.js']);
  });

  test('as an option holds wherever children are listed', async () => {
    const schema = {
      src: folder({ '*.ts': file }),
      assets: folder(),
      '**/*.log': { forbidden: true },
    };
    expect(await found(tree, schema, { strict: true })).toEqual([
      'unlisted extra',
      'unlisted src/a.js',
      'unlisted src/deep',
    ]);
  });
});

test('ignore prunes names and globs at every level', async () => {
  const tree = ['vendor/a.js', 'x/vendor/a.js', 'x/a.min.js', 'x/out/a.js', 'out/a.js', 'x/a.js'];
  const schema = { '**/*.js': { forbidden: true }, vendor: folder({ absent: file }) };
  expect(await found(tree, schema, { ignore: ['vendor', '*.min.js', './out'] })).toEqual([
    'forbidden x/a.js',
    'forbidden x/out/a.js',
  ]);
});

describe('validate', () => {
  const of = (content, validate, name = 'f.json', options = {}) =>
    check({ [name]: content }, { [name]: { ...file, validate } }, options).then((r) => r.findings);

  test('gets the same text however the file was saved', async () => {
    const isText = async (text) => text === 'é\nb\n';
    expect(await of(Buffer.from('\ufeffé\r\nb\r\n', 'utf16le'), isText)).toEqual([]);
    expect(await of('\ufeffé\r\nb\r\n', isText)).toEqual([]);
    expect(await of(Buffer.from('a\né', 'latin1'), isText)).toMatchObject([{ line: 2, column: 1 }]);
  });

  test('refuses by a throw, a message, false or null', async () => {
    const fail = () => Promise.reject(new Error('no'));
    for (const validate of [fail, () => 'no', () => false, (text) => text.match(/y/), '/y/']) {
      expect(await of('x', validate)).toHaveLength(1);
    }
    for (const validate of [() => {}, () => true, (text) => text.match(/x/), '/X/i']) {
      expect(await of('x', validate)).toEqual([]);
    }
  });

  test.each([z.object({ port: z.number() }), type({ port: 'number' })])(
    'a Standard Schema gets parsed data, and its issues get lines (%#)',
    async (schema) => {
      expect(await of('{ "port": 1, } // ok', schema)).toEqual([]);
      expect(await of('a: 1\nport: x', schema, 'f.yml')).toMatchObject([{ line: 2, column: 1 }]);
      expect(await of('{\n"port" 1}', schema)).toMatchObject([
        { message: 'expected a colon after the key', line: 2, column: 8 },
      ]);
    },
  );

  test('stops at the limits, and names their options', async () => {
    const [large] = await of('[[1]]', 'json', 'f', { maxBytes: 4 });
    const [deep] = await of('[[1]]', 'json', 'f', { maxDepth: 1 });
    expect(large.message).toMatch(/^the file is larger than .* raise maxBytes/);
    expect(deep.message).toContain('raise maxDepth');
  });
});

test.each([
  [{ a: { type: 'file', requierd: false } }, 'a file has no key "requierd"', '"required"'],
  [{ a: { type: 'folder' } }, '"type" must be file or directory', '"directory"'],
  [{ a: {} }, '"a" has no type', '"file"'],
  [{ a: 'file' }, 'the entry "a" must be an object', '"type"'],
  [{ a: folder({ '/(/': file }) }, 'regular expression: unterminated group (in "a")', 'backslash'],
  [{ 'src/a.ts': file }, 'is a path, not a name', '"children"'],
  [{ a: { ...file, required: true, forbidden: true } }, 'both required and forbidden', 'Remove'],
])('a mistake in the schema %j is an error', async (schema, message, cure) => {
  await expect(check([], schema)).rejects.toMatchObject({
    code: 'config',
    message: expect.stringContaining(message),
    suggestions: [expect.stringContaining(cure)],
  });
});

test('a backend may be async, and a folder that it cannot read is a finding', async () => {
  const memory = treeOf(['locked/a', 'open/b']);
  const backend = {
    async getAllItems(path) {
      if (path === 'locked') throw Object.assign(new Error('EACCES'), { code: 'EACCES' });
      return memory.getAllItems(path);
    },
  };
  const { findings } = await new DirectoryLint(backend).check('.', { '*': folder({ a: file }) });
  expect(findings).toEqual([
    { path: 'locked', kind: 'unreadable', message: 'cannot be read: permission denied' },
    { path: 'open/a', kind: 'missing', message: 'this file is missing' },
  ]);
});

test('a signal ends the walk', async () => {
  const controller = new AbortController();
  const schema = { '*': { ...file, validate: () => controller.abort(new Error('enough')) } };
  await expect(check(['a', 'b'], schema, { signal: controller.signal })).rejects.toThrow('enough');
});
