import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ActionContext, quote } from '@polyverb/contracts';
import { inheritable } from '../launch/environment.ts';
import { capture } from '../launch/output.ts';
import { requireProgram } from '../launch/programs.ts';
import { fetchFailed } from './failure.ts';
import { commitInRange } from './version-tags.ts';

/** Inside a git hook these name the user's own repository, which our commands must not touch. */
const REPOSITORY = /^GIT_((OBJECT_DIRECTORY|(COMMON_)?DIR)|WORK_TREE|INDEX_FILE)$/;

/** Runs the user's git, on the repository that the arguments name and no other. */
export function runGit(ctx: ActionContext, args: string[]): ReturnType<typeof capture> {
  const kept = Object.entries(inheritable(ctx.runtime.env)).filter(
    ([key]) => !REPOSITORY.test(key),
  );
  const env = Object.fromEntries(kept);
  if (!ctx.command.services.prompter?.canAsk(ctx)) env.GIT_TERMINAL_PROMPT = '0';
  return capture(ctx, { file: requireProgram('git', env), args, env });
}

/** Makes a tarball, below `work`, of a repository at a branch, a tag, a commit or `semver:RANGE`. */
export async function archiveFromGit(
  ctx: ActionContext,
  url: string,
  ref: string,
  { work, firstRules }: { readonly work: string; readonly firstRules?: boolean },
): Promise<{ file: string; commit: string }> {
  const git = async (args: string[], reason?: string): Promise<string> => {
    const { exitCode, stdout, stderr } = await runGit(ctx, args);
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
  const [, range] = /^semver:(.*)$/s.exec(ref) ?? [];
  const refs = () => git([...inClone, 'show-ref', '--head', '--dereference'], 'it is empty');
  const wanted = range === undefined ? ref : await commitInRange(url, range, await refs());
  const commit = await git(
    [...inClone, 'rev-parse', '--verify', '--end-of-options', `${wanted}^{commit}`],
    `it has no branch, tag or commit ${quote(ref)}`,
  );
  if (!firstRules) {
    // This file overrules the repository's own, so that the archive holds what a checkout does.
    await mkdir(join(clone, 'info'), { recursive: true });
    await writeFile(join(clone, 'info/attributes'), '* -export-ignore -export-subst\n');
  }
  await git([...inClone, 'archive', '--format=tar', '--prefix=tool/', '--output', file, commit]);
  return { file, commit };
}
