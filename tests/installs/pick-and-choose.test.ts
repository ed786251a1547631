import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/workspace.ts';
import { npmInstall, startProject, succeed, tarballPaths } from './project.ts';

test.each([
  {
    names: ['node', 'output', 'parser', 'schema'],
    args: ['picked.js', '--n', '21', '--format', 'yaml'],
    output: 'twice: 42\n',
  },
  { names: ['dirlint'], args: ['dirlint-alone.js'], output: 'README.md\n' },
  { names: ['routines'], args: ['routines-alone.js'], output: '{"sum":3}\n' },
])(
  'core with $names runs, and brings no other package of ours and no React',
  async ({ names, args, output }) => {
    using project = scratch();
    startProject(project.path);
    const paths = await tarballPaths();
    const wanted = ['contracts', 'core', ...names];
    await npmInstall(
      project.path,
      wanted.map((name) => paths[`@polyverb/${name}`]),
    );
    expect(await succeed(project.path, 'node', args)).toBe(output);

    const listing = await succeed(project.path, 'npm', ['ls', '--all', '--parseable']);
    const tree = listing.trim().split('\n').slice(1);
    const ours = tree.filter((path) => /node_modules.@?polyverb/.test(path));
    expect(ours.map((path) => basename(path)).sort()).toEqual(wanted);
    expect(tree.filter((path) => /^(react|ink)\b/.test(basename(path)))).toEqual([]);
  },
  300_000,
);
