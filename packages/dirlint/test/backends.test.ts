import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { DirectoryLint, DiskBackend, MemoryBackend } from '../src/index.ts';

function onDisk(files) {
  const { path, remove } = scratch(files);
  onTestFinished(remove);
  return { backend: new DiskBackend(), at: (name) => join(path, name) };
}

const inMemory = (files) => ({ backend: new MemoryBackend(files), at: (name) => name });

describe.each([
  ['on disk', onDisk],
  ['in memory', inMemory],
])('a backend %s', (_where, open) => {
  test('lists names with their types', () => {
    const { backend, at } = open({ a: '', 'b/c': '' });
    expect(backend.getAllItems(at('.'))).toMatchObject([
      { name: 'a', type: 'file' },
      { name: 'b', type: 'directory' },
    ]);
    expect(['b/c', 'b/d', 'a/x'].map((one) => backend.exists(at(one)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('gives back the bytes that were written', () => {
    const { backend, at } = open({ a: 'old' });
    const bytes = Uint8Array.of(0, 255);
    backend.writeFile(at('a'), bytes);
    bytes.fill(7);
    expect([...backend.readFile(at('a'))]).toEqual([0, 255]);
  });

  test('makes parents only when told to', () => {
    const { backend, at } = open({});
    expect(() => backend.makeDirectory(at('x/y'))).toThrow('ENOENT');
    backend.makeDirectory(at('x/y'), true);
    expect(backend.getAllItems(at('x/y'))).toEqual([]);
  });

  test('fails with the codes of the file system', () => {
    const { backend, at } = open({ a: '', 'b/c': '' });
    expect(() => backend.getAllItems(at('a'))).toThrow('ENOTDIR');
    expect(() => backend.readFile(at('b'))).toThrow('EISDIR');
    expect(() => backend.readFile(at('z'))).toThrow('ENOENT');
    expect(() => backend.writeFile(at('z/z'), '')).toThrow('ENOENT');
  });
});

/** The five methods that a backend must have, each async, over a tree in memory. */
function asyncBackend(memory, replaced = {}) {
  const names = ['getAllItems', 'readFile', 'writeFile', 'makeDirectory', 'exists'];
  const methods = names.map((name) => [name, async (...args) => memory[name](...args)]);
  return { ...Object.fromEntries(methods), ...replaced };
}

const schema = {
  src: { type: 'directory', children: { a: { type: 'file', content: 'hi', validate: /^hi$/ } } },
  b: { type: 'file' },
};

test('an async backend without realPath generates and validates', async () => {
  const lint = new DirectoryLint(asyncBackend(new MemoryBackend()));
  expect((await lint.check('/p', schema)).ok).toBe(false);
  expect(await lint.generate('/p', schema)).toEqual(await lint.validate('/p', schema));
});

test('a write that fails is named, and a second run finishes the tree', async () => {
  const memory = new MemoryBackend();
  const writeFile = async (path, content) => {
    if (path.endsWith('b')) throw Object.assign(new Error(), { code: 'ENOSPC' });
    memory.writeFile(path, content);
  };
  await expect(
    new DirectoryLint(asyncBackend(memory, { writeFile })).generate('p', schema),
  ).rejects.toMatchObject({
    code: 'not_generated',
    message: '"p/b" cannot be written: the disk is full',
  });
  const lint = new DirectoryLint(memory);
  await lint.generate('p', schema);
  expect((await lint.check('p', schema)).findings).toEqual([]);
});

test('a folder on disk that may not be read is a finding', async ({ skip }) => {
  skip(!process.getuid?.(), 'this user may read every folder');
  const { at } = onDisk({ 'src/a': 'hi', b: '' });
  chmodSync(at('src'), 0);
  const { findings } = await new DirectoryLint().check(at('.'), schema);
  chmodSync(at('src'), 0o700);
  expect(findings).toEqual([
    { path: 'src', kind: 'unreadable', message: 'cannot be read: permission denied' },
  ]);
});
