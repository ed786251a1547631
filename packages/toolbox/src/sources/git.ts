import { join } from 'node:path';
import { type ActionContext, quote } from '@polyverb/contracts';
import { inheritable } from '../launch/environment.ts';
import { capture } from '../launch/output.ts';
import { requireProgram } from '../launch/programs.ts';
import { fetchFailed } from './failure.ts';

/** Inside a git hook these name the user's own repository, which our commands must not touch. */
const REPOSITORY = /^GIT_((OBJECT_DIRECTORY|(COMMON_)?DIR)|WORK_TREE|INDEX_FILE)$/;

/** Makes a tarball, below `work`, of a repository at a branch, a tag or a commit. */
export async function archiveFromGit(
  ctx: ActionContext,
  url: string,
  ref: string,
  work: string,
): Promise<{ file: string; commit: string }> {
  const kept = Object.entries(inheritable(ctx.runtime.env)).filter(
    ([key]) => !REPOSITORY.test(key),
  );
  const env = Object.fromEntries(kept);
  if (!ctx.command.services.prompter?.canAsk(ctx)) env.GIT_TERMINAL_PROMPT = '0';
  const program = requireProgram('git', env);
  const git = async (args: string[], reason?: string): Promise<string> => {
    const { exitCode, stdout, stderr } = await capture(ctx, { file: program, args, env });
    if (exitCode === 0) return stdout.trim();
    throw fetchFailed(
      url,
      reason ?? stderr,
      'Check that "git clone" can get it, and what follows "#".',
    );
  };

  const [clone, file] = [join(work, 'clone.git'), join(work, 'clone.tar')];
  await git(['clone', '--bare', '--quiet', '--', url, clone]);
  const inClone = ['--git-dir', clone, '-c', 'core.autocrlf=false', '-c', 'core.eol=lf'];
  const commit = await git(
    [...inClone, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`],
    `it has no branch, tag or commit ${quote(ref)}`,
  );
  await git([...inClone, 'archive', '--format=tar', '--prefix=tool/', '--output', file, commit]);
  return { file, commit };
}
