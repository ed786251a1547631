import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Built, BuiltFile } from '../bundle.ts';
import { compileWithBun } from './bun.ts';
import { compileWithNode } from './node.ts';
import type { Compiler } from './runtimes.ts';
import { Workshop } from './workshop.ts';

const COMPILE = { node: compileWithNode, bun: compileWithBun };

/** Turns a bundle into one executable. The licences stay a file beside it. */
export async function compile(
  built: Built,
  compiler: Compiler,
  signal: AbortSignal,
): Promise<Built> {
  const name = built.command + (process.platform === 'win32' ? '.exe' : '');
  const folder = mkdtempSync(join(tmpdir(), 'polyverb-build-'));
  try {
    const parts = partsOf(built);
    for (const part of parts) writeFileSync(join(folder, part.name), part.content);
    const output = join(folder, 'out', name);
    await COMPILE[compiler.runtime](
      { ...built, files: parts },
      new Workshop(folder, output, compiler, signal),
    );
    const content = readFileSync(output);
    return {
      ...built,
      launcher: name,
      files: [
        ...built.files.filter((file) => file.name === 'LICENSES.txt'),
        { name, content, kind: 'other', loaded: 'start', sources: new Map() },
      ],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The modules, and the assets that they still name after tree-shaking. On Node, any asset costs time. */
function partsOf({ files }: Built): BuiltFile[] {
  const modules = files.filter(({ kind }) => kind === 'module');
  const code = Buffer.concat(modules.map(({ content }) => content));
  // A URL escapes some characters of a name, but not the hash at its end.
  const isNamed = (name: string): boolean =>
    code.includes(/-[0-9a-z]{8}(?!.*-[0-9a-z]{8})/.exec(name)?.[0] ?? '');
  return [...modules, ...files.filter(({ kind, name }) => kind === 'asset' && isNamed(name))];
}
