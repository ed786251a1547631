import { readdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { openDesk, toolFiles } from './desk.ts';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

/** The installed files of a tool, less those that `add` writes. */
function installed({ path }, name) {
  const folder = path('project/.polyverb/packages', name);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => !['package.json', '.polyverb-receipt.json'].includes(file))
    .sort();
}

test("what git ignores is neither copied nor hashed, so a colleague's install passes", async () => {
  const desk = openDesk();
  const { write, git, ok, path } = desk;
  write('project', { '.gitignore': '.env\n.venv\n*.log\n' });
  write('home', { '.config/git/ignore': '*.swp\n' });
  write(
    'project/tools/echo',
    toolFiles('echo', {}, empty('.env', 'a.log', 'kept.log', 'a.swp', 'new/.env', 'new/é.js')),
  );
  symlinkSync(path('home'), path('project/tools/echo/.venv'));
  git('project', 'init');
  git('project', 'add', '--force', 'tools/echo/kept.log');
  git('project', 'config', 'core.fsmonitor', `touch ${path('ran')}`);
  await ok('add ./tools/echo');
  expect(desk.exists('ran')).toBe(false);
  expect(installed(desk, 'echo')).toEqual(['cli4ai.json', 'kept.log', 'new/é.js', 'run.js']);

  git('project', 'add', '.');
  git('project', 'commit', '-m', 'first');
  git('', 'clone', 'project', 'colleague');
  write('colleague/tools/echo', { '.env': 'THEIRS=1' });
  expect(await ok('install', { cwd: 'colleague' })).toBe('Installed echo 1.0.0');
});

test.each(['a repository', 'no repository', 'no git', 'a repository that ignores it'])(
  '.gitignore files hold at every depth, with %s',
  async (setting) => {
    const desk = openDesk();
    const folder = desk.tool(
      'echo',
      {},
      {
        ...empty(
          '.env',
          'a.log',
          'top',
          'out/x',
          'sub/top',
          'sub/b.log',
          'sub/keep.log',
          'sub/own',
          'sub/out/y',
        ),
        '.gitignore': '\ufeff.env\r\n*.log\r\n/top\r\nout/\r\n',
        'sub/.gitignore': '!keep.log\n!out/\n/own\n',
      },
    );
    if (setting === 'a repository') desk.git('echo', 'init');
    if (setting.endsWith('ignores it')) {
      desk.write('', { '.gitignore': '*' });
      desk.git('', 'init');
    }
    await desk.ok(['add', folder], { env: setting === 'no git' ? { PATH: '' } : {} });
    expect(installed(desk, 'echo').join(' ')).toBe(
      '.gitignore cli4ai.json run.js sub/.gitignore sub/keep.log sub/out/y sub/top',
    );
  },
);

test('a repository within the folder has its own rules', async () => {
  const desk = openDesk();
  desk.tool('echo', {}, { ...empty('inner/.env', 'inner/a.js'), 'inner/.gitignore': '.env' });
  for (const folder of ['echo', 'echo/inner']) desk.git(folder, 'init');
  await desk.ok('add ../echo');
  expect(installed(desk, 'echo').join(' ')).toBe('cli4ai.json inner/.gitignore inner/a.js run.js');
});

test.each([
  ['./dist/bin/main.js', 'dist', 'dist/bin/main.js dist/part.js run.js src/main.js src/part.js'],
  ['src/main.js', '*.js', 'src/.env src/main.js src/part.js'],
  ['src/main.js', 'dist', 'run.js src/main.js src/part.js'],
  ['run.js', '*', 'run.js'],
])('the entry %s keeps what it needs where %s is ignored', async (entry, ignored, kept) => {
  const desk = openDesk();
  const names = [
    '.env',
    'dist/bin/main.js',
    'dist/part.js',
    'src/.env',
    'src/main.js',
    'src/part.js',
  ];
  desk.tool('echo', { entry }, { ...empty(...names), '.gitignore': `.*\n*.json\n${ignored}` });
  desk.git('echo', 'init');
  await desk.ok('add ../echo');
  expect(installed(desk, 'echo').join(' ')).toBe(`cli4ai.json ${kept}`);
});
