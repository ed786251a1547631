import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { DirectoryLint, InvalidStructure, MemoryBackend, RegexNotSupported } from '../src/index.ts';

const lint = new DirectoryLint();
const file = (content) => ({ type: 'file', content });
const folder = (children) => ({ type: 'directory', children });
const NO_FILES = { '**': { type: 'file', forbidden: true } };
const pathsOf = ({ findings }) => findings.map(({ path }) => path);

function tree(files, links = {}) {
  const { path, remove } = scratch(files);
  onTestFinished(remove);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(path, name));
  return path;
}

describe('checking', () => {
  test('follows links, and ends where they go round', async () => {
    const links = {
      'p/a/up': '..',
      'p/a/b': '../b',
      'p/b/a': '../a',
      'p/out': '../o',
      'p/me': 'me',
    };
    const cwd = join(tree({ 'p/a/1': '', 'p/b/2': '', 'o/3': '' }, links), 'p');
    const paths = pathsOf(await lint.check(cwd, NO_FILES));
    expect(paths).toEqual(expect.arrayContaining(['a/1', 'b/2', 'out/3']));
    expect(paths.length).toBeLessThanOrEqual(4);
  });

  test('two links to one folder are each held to their own rules', async () => {
    const cwd = tree({ 'real/x': '' }, { a: 'real', b: 'real' });
    const schema = {
      real: folder({ x: file() }),
      a: folder({ x: file() }),
      b: folder({ y: file() }),
    };
    expect(pathsOf(await lint.check(cwd, schema))).toEqual(['b/y']);
  });

  test('a broken link is no file, and a missing cwd is a finding', async () => {
    const cwd = tree({}, { a: 'nowhere' });
    expect((await lint.check(cwd, { a: file() })).findings).toMatchObject([{ kind: 'wrong_type' }]);
    expect((await lint.check(join(cwd, 'b'), {})).findings).toEqual([
      { path: '.', kind: 'unreadable', message: 'cannot be read: it does not exist' },
    ]);
  });

  test('gitignore leaves out what git does, from the top or from a subfolder', async () => {
    const names = [
      'a.log',
      'keep.log',
      'top',
      'build/x',
      'docs/x.md',
      'docs/y/x.md',
      '#x',
      'A.LOG',
    ];
    const folders = ['', 'sub/', 'sub/in/', '[id]/', '[id]/in/'];
    const cwd = tree({
      ...Object.fromEntries(folders.flatMap((lead) => names.map((name) => [lead + name, '']))),
      '.gitignore': '\ufeff*.log\r\n/top\r\nbuild/\r\n#x\r\n',
      'sub/.gitignore': '!keep.log\n!build/\ndocs/*.md\n\\#x\n',
      '[id]/.gitignore': 'top  \n/docs/\n',
    });
    await run('git', ['init', '--quiet'], { cwd });
    for (const start of folders.map((lead) => join(cwd, lead))) {
      const args = ['ls-files', '--others', '--exclude-per-directory=.gitignore'];
      const { stdout } = await run('git', args, { cwd: start });
      const ours = pathsOf(await lint.check(start, NO_FILES, { gitignore: true }));
      expect(ours).toEqual(stdout.trim().split('\n').sort());
    }
    expect(pathsOf(await lint.check(join(cwd, 'build'), NO_FILES, { gitignore: true }))).toEqual([
      'x',
    ]);
  });
});

describe('generating', () => {
  const bytes = Uint8Array.of(0, 255);
  const schema = {
    a: file('new'),
    src: folder({ b: file(bytes), c: file() }),
    '*.log': { forbidden: true },
  };

  test('writes a tree that its schema then accepts, on disk and in memory', async () => {
    const cwd = join(tree(), 'p');
    for (const one of [lint, new DirectoryLint(new MemoryBackend())]) {
      const generated = await one.generate(cwd, schema, { recursive: true });
      expect(generated).toStrictEqual(await one.validate(cwd, schema));
    }
    expect([...readFileSync(join(cwd, 'src/b'))]).toEqual([...bytes]);
  });

  test('keeps a file unless told to overwrite, and then keeps its mode', async () => {
    const cwd = tree({ a: 'old', 'src/c': 'old' });
    const read = () => ['a', 'src/c'].map((name) => readFileSync(join(cwd, name), 'utf8'));
    chmodSync(join(cwd, 'a'), 0o751);
    await lint.generate(cwd, schema);
    expect(read()).toEqual(['old', 'old']);
    await lint.generate(cwd, schema, { overwrite: true });
    expect(read()).toEqual(['new', 'old']);
    expect(statSync(join(cwd, 'a')).mode & 0o777).toBe(0o751);
    expect(readdirSync(cwd)).toEqual(['a', 'src']);
  });

  test('takes a name in another Unicode form for the same file', async () => {
    const cwd = tree({ 'e\u0301': 'old' });
    await lint.generate(cwd, { é: file('new') });
    expect(readdirSync(cwd)).toHaveLength(1);
  });

  test('creates parents only with recursive, and nothing in a dry run', async () => {
    const top = tree();
    const cwd = join(top, 'x/y');
    await expect(lint.generate(cwd, schema)).rejects.toThrow('does not exist');
    const { paths } = await lint.generate(cwd, schema, { recursive: true, dryRun: true });
    expect(paths.src.children.b.path).toBe(join(cwd, 'src/b'));
    expect(readdirSync(top)).toEqual([]);
  });

  test.each([
    [{ src: folder({ '*.ts': file() }) }, RegexNotSupported],
    [{ '/^x$/': file() }, RegexNotSupported],
    [{ '**/x': file() }, RegexNotSupported],
    [{ '../x': file() }, 'leads outside'],
    [{ '..': folder({ x: file() }) }, 'leads outside'],
    [{ '/x': file() }, 'leads outside'],
    [{ out: folder({ x: file() }) }, 'is a link that leads outside'],
    [{ linked: file('new') }, 'is a link that leads outside'],
    [{ broken: file('new') }, InvalidStructure],
    [{ plain: folder() }, InvalidStructure],
  ])('writes nothing of a plan with %j', async (bad, error) => {
    const links = { 'p/out': '../p-out', 'p/linked': '../p-out/f', 'p/broken': '../p-out/new' };
    const top = tree({ 'p/plain': '', 'p-out/f': 'old' }, links);
    const before = readdirSync(top, { recursive: true });
    const generating = lint.generate(
      join(top, 'p'),
      { first: file(), ...bad },
      { overwrite: true },
    );
    await expect(generating).rejects.toThrow(error);
    expect(readdirSync(top, { recursive: true })).toEqual(before);
    expect(readFileSync(join(top, 'p-out/f'), 'utf8')).toBe('old');
  });

  test('writes through a link that stays inside', async () => {
    const cwd = tree({ 'real/f': 'old' }, { alias: 'real/f' });
    await lint.generate(cwd, { alias: file('new') }, { overwrite: true });
    expect(readFileSync(join(cwd, 'real/f'), 'utf8')).toBe('new');
  });
});
