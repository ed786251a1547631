import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import type { Finding } from '../results.ts';

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : repositoryOf(dirname(folder));
}

/** The findings of a folder with their paths from the top of the repository, as GitHub needs them. */
export function fromRepository(
  findings: readonly Finding[],
  folder: string,
  cwd: string,
): Finding[] {
  const real = (path: string): string => (existsSync(path) ? realpathSync.native(path) : path);
  const [checked, here] = [real(folder), real(cwd)];
  // That of the working directory comes first, since the folder may be in a submodule.
  const lead = [repositoryOf(here), repositoryOf(checked), here]
    .map((top) => top && relative(top, checked).replaceAll(sep, '/'))
    .find((way) => way !== undefined && way.split('/')[0] !== '..' && !isAbsolute(way));
  return findings.map((finding) => ({ ...finding, path: posix.join(lead ?? '', finding.path) }));
}
