import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OutputChunk } from 'rolldown';
import type { Project } from './project.ts';

/** The file that starts the program. The cache serves only files that load after it is turned on. */
export function launcher(entry: OutputChunk, project: Project): string {
  const load = `await import(${JSON.stringify(`./${entry.fileName}`)});`;
  const names = entry.exports.map((name) => JSON.stringify(name));
  const lines = [
    shebangWithOptions(project) ?? '#!/usr/bin/env node',
    "process.getBuiltinModule('node:module').enableCompileCache?.();",
    names.length > 0 ? `const entry = ${load}` : load,
    ...names.map((name, at) => `const _${at} = entry[${name}]; export { _${at} as ${name} };`),
  ];
  return `${lines.join('\n')}\n`;
}

const shebangWithOptions = ({ entry }: Project): string | undefined =>
  /^#!\/usr\/bin\/env -S node .*/.exec(readFileSync(entry, 'utf8'))?.[0];

/** The options that the entry's shebang gives to Node. */
export function nodeOptionsOf(project: Project): string[] {
  return shebangWithOptions(project)?.trim().split(/\s+/).slice(3) ?? [];
}

/** The name that people type: the package's only `bin`, or its name, or else the entry's. */
export function commandOf({ own, launcher }: Project): string {
  const [declared, another] = typeof own?.bin === 'object' ? Object.keys(own.bin ?? {}) : [];
  const stem = basename(launcher, '.js');
  return another ? stem : basename(declared ?? own?.name ?? stem);
}

/** The built folder's package.json. It makes the files ES modules, and the folder installable. */
export function packageJson(project: Project, external: readonly string[]): string {
  const { name, version, description, license, dependencies } = project.own ?? {};
  const needed = external.map((wanted) => [
    wanted,
    project.packages.installed(wanted, project.entry)?.version ?? dependencies?.[wanted] ?? '*',
  ]);
  const manifest = {
    name: name ?? basename(project.launcher, '.js'),
    version: version ?? '0.0.0',
    description,
    license,
    type: 'module',
    bin: { [commandOf(project)]: project.launcher },
    dependencies: needed.length > 0 ? Object.fromEntries(needed) : undefined,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
