import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OutputChunk } from 'rolldown';
import type { Project } from './project.ts';

/** The file that starts the program. The cache serves only files that load after it is turned on. */
export function launcher(entry: OutputChunk, project: Project): string {
  const withOptions = /^#!\/usr\/bin\/env -S node .*/.exec(readFileSync(project.entry, 'utf8'));
  const load = `await import(${JSON.stringify(`./${entry.fileName}`)});`;
  const names = entry.exports.map((name) => JSON.stringify(name));
  const lines = [
    withOptions?.[0] ?? '#!/usr/bin/env node',
    "process.getBuiltinModule('node:module').enableCompileCache?.();",
    names.length > 0 ? `const entry = ${load}` : load,
    ...names.map((name, at) => `const _${at} = entry[${name}]; export { _${at} as ${name} };`),
  ];
  return `${lines.join('\n')}\n`;
}

/** The built folder's package.json. It makes the files ES modules, and the folder installable. */
export function packageJson(project: Project, external: readonly string[]): string {
  const { name, version, description, license, bin, dependencies } = project.own ?? {};
  const [declared, another] = typeof bin === 'object' ? Object.keys(bin ?? {}) : [];
  const stem = basename(project.launcher, '.js');
  const command = another ? stem : (declared ?? name?.split('/').at(-1) ?? stem);
  const needed = external.map((wanted) => [
    wanted,
    project.packages.installed(wanted, project.entry)?.version ?? dependencies?.[wanted] ?? '*',
  ]);
  const manifest = {
    name: name ?? stem,
    version: version ?? '0.0.0',
    description,
    license,
    type: 'module',
    bin: { [command]: project.launcher },
    dependencies: needed.length > 0 ? Object.fromEntries(needed) : undefined,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
