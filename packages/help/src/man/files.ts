import { spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { definitionError, PolyverbError, quote, type Runtime } from '@polyverb/contracts';
import { resolvePath, writeAtomically } from '@polyverb/lib-files';

/** A man page, and the name of its file. */
export interface ManFile {
  /** The full name of the command that it describes. */
  readonly command: string;
  readonly name: string;
  readonly roff: string;
}

function refuseClashes(files: readonly ManFile[]): void {
  const owners = new Map<string, string>();
  for (const { name, command } of files) {
    const other = owners.get(name);
    if (other) {
      const both = `${quote(other)} and ${quote(command)}`;
      throw definitionError(`${both} would share the man page ${name}: rename or hide one of them`);
    }
    owners.set(name, command);
  }
}

/** Writes the pages into a folder, each one whole or not at all, and gives their paths. */
export async function writePages(
  files: readonly ManFile[],
  out: string,
  runtime: Pick<Runtime, 'cwd'>,
): Promise<string[]> {
  refuseClashes(files);
  const folder = resolvePath(runtime, out);
  try {
    await mkdir(folder, { recursive: true });
    for (const { name, roff } of files) await writeAtomically(join(folder, name), roff);
  } catch (error) {
    const cause = Object(error).cause ?? error;
    const reason = String(Object(cause).message).split(',', 1).join();
    throw new PolyverbError(`the man pages cannot be written to ${quote(out)} (${reason})`, {
      code: 'write_failed',
      suggestions: ['Give --out a folder that you may write to.'],
      cause,
    });
  }
  return files.map(({ name }) => join(out, name));
}

/** Opens a page in the system's `man`, and tells whether that worked. */
export async function view({ name, roff }: ManFile, env: Runtime['env']): Promise<boolean> {
  const folder = await mkdtemp(join(tmpdir(), 'man-'));
  try {
    const file = join(folder, name);
    await writeFile(file, roff);
    // The pager owns the terminal until it ends, Ctrl+C included.
    const { status, signal } = spawnSync('man', [file], { stdio: 'inherit', env });
    return status === 0 || signal !== null;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
