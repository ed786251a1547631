import { mkdtemp, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { inheritable } from '../launch/environment.ts';
import { capture } from '../launch/output.ts';
import { findRuntime, requireProgram } from '../launch/programs.ts';
import { fetchFailed } from './failure.ts';

/** These win over the user's settings, some of which would send the work elsewhere or skip it. */
const FIXED = [
  ...['--global=false', '--dry-run=false', '--loglevel=error', '--no-color', '--no-progress'],
  ...['--no-audit', '--no-fund', '--no-update-notifier'],
];

/** The lines of npm's errors that are its own stack, and the path of its log. */
const NOISE =
  /^(\s+at |\s+(code|errno|syscall|address|port|type): |}$|(syscall|errno) |A complete log)/;

/** How a run of npm ended. */
export interface NpmResult {
  readonly stdout: string;
  /** What it said, if it failed. */
  readonly failure?: string;
}

/** Runs the user's npm with `folder` as its project. */
export async function npm(ctx: ActionContext, folder: string, words: string[]): Promise<NpmResult> {
  const env = inheritable(ctx.runtime.env);
  const found = requireProgram('npm', env);
  // On Windows `npm` is a batch file, which only a shell can start.
  const [file = found, ...script] = /\.cmd$/i.test(found)
    ? [findRuntime('node', env), join(dirname(found), 'node_modules/npm/bin/npm-cli.js')]
    : [];
  const args = [...script, '--prefix', folder, ...FIXED, ...words];
  const { exitCode, stdout, stderr } = await capture(ctx, { file, args, env, cwd: folder });
  if (exitCode === 0) return { stdout };
  const lines = stderr.split(/\r?\n/).map((line) => line.replace(/^npm (error|ERR!) ?/, ''));
  const said = lines.filter((line) => line && !NOISE.test(line)).join('\n');
  return { stdout, failure: said || stdout.trim() || `npm exited with ${exitCode}` };
}

/** Saves a package's tarball below `work`. It gives nothing if the registry has no such package. */
export async function packFromNpm(
  ctx: ActionContext,
  spec: string,
  work: string,
): Promise<string | undefined> {
  const folder = await mkdtemp(join(work, 'packed-'));
  const words = ['pack', '--ignore-scripts', '--pack-destination', folder, '--', spec];
  const { failure } = await npm(ctx, work, words);
  if (failure === undefined) return join(folder, String((await readdir(folder))[0]));
  if (/^code (E404|ETARGET|ENOVERSIONS)$/m.test(failure)) return undefined;
  throw fetchFailed(`${spec} with npm`, failure, `Check that "npm view ${spec}" works.`);
}
