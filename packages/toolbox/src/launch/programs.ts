import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { ActionError, type Runtime } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { ToolManifest } from '../manifest/manifest.ts';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that a program's name stands for. */
export function findProgram(name: string, env: Runtime['env']): string | undefined {
  const endings =
    process.platform === 'win32' ? [...(env.PATHEXT ?? '.EXE;.CMD').split(';'), ''] : [''];
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  const paths = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
  return paths.flatMap((path) => endings.map((ending) => path + ending)).find(isExecutable);
}

/** The program that runs a tool. For Node that is the one that runs us, if one does. */
export function findRuntime(name: string, env: Runtime['env']): string | undefined {
  const { bun, deno } = process.versions;
  return name === (bun ? 'bun' : deno ? 'deno' : 'node')
    ? process.execPath
    : findProgram(name, env);
}

/** A sentence that names the system programs which a tool needs and lacks, if there are any. */
export function missingPrograms(manifest: ToolManifest, env: Runtime['env']): string | undefined {
  const missing = manifest.peers
    // A scoped name is a package, such as another tool, and no program.
    .filter(({ name }) => !name.startsWith('@') && !findProgram(name, env))
    .map(({ name, note }) => (note && note !== '*' ? `${name} (${note})` : name));
  if (!findRuntime(manifest.runtime, env)) missing.unshift(manifest.runtime);
  if (missing.length === 0) return undefined;
  const which = missing.length > 1 ? 'programs that are' : 'a program that is';
  return printableLine(`${manifest.name} needs ${which} not on PATH: ${missing.join(', ')}`);
}

/** A program without which the work cannot go on. */
export function requireProgram(name: string, env: Runtime['env']): string {
  const path = findRuntime(name, env);
  if (path) return path;
  throw new ActionError(`this tool needs ${name}, which is not on PATH`, {
    code: 'missing_program',
    suggestions: [`Install ${name}, or add its folder to PATH.`],
  });
}
