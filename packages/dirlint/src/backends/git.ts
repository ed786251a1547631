/** Inside a git hook these name the hook's repository, which may not be the folder's. */
const REPOSITORY = /^GIT_((COMMON_)?DIR|WORK_TREE|INDEX_FILE)$/;

/** The files below a folder that are in git's index. If git does not tell, the error says why. */
export function trackedByGit(folder: string): string[] {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const kept = Object.entries(process.env).filter(([name]) => !REPOSITORY.test(name));
  // A repository's settings may name a program for git to start as its file monitor.
  const args = ['-C', folder, '-c', 'core.fsmonitor=', 'ls-files', '-z'];
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    env: Object.fromEntries(kept),
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error)
    throw new Error(Object(error).code === 'ENOENT' ? 'git is not on PATH' : error.message);
  if (status !== 0) throw new Error(`git failed (${stderr.split('\n', 1)[0] || status})`);
  return stdout.split('\0').filter(Boolean);
}
