import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ActionContext, ConfigError, type Manifest } from '@polyverb/contracts';
import { fileError, resolvePath } from '@polyverb/lib-files';
import { captureProgram, leashOf, MAX_OUTPUT_BYTES } from '@polyverb/lib-process';

/** How many of its last lines are shown of an entry that failed. */
const LAST_LINES = 20;

/** A module that takes the place of `cli()`, as every release of core lets it, and saves the manifest. */
function takeover(out: string): string {
  const source = `
    import { writeFileSync } from 'node:fs';
    globalThis[Symbol.for('polyverb.cli')] = async (program) => {
      const manifest = await program.manifest({ includeHidden: true });
      writeFileSync(${JSON.stringify(out)}, JSON.stringify(manifest));
      process.exit(0);
    };`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

function failure(file: string, exitCode: number, stderr: string): ConfigError {
  const said = stderr
    .split('\n')
    .filter((line) => line.trim() && !/^\s+at |^Node\.js v/.test(line));
  const words = said.length > 0 ? `. It wrote:\n${said.slice(-LAST_LINES).join('\n')}` : '';
  const [message, cure] =
    exitCode === 0
      ? ['it ended without starting a Polyverb program', 'Name the file that calls cli().']
      : [
          `it failed with exit code ${exitCode}`,
          'Check that Node can run it, or name the built file.',
        ];
  return new ConfigError(`${file}: ${message}${words}`, { details: { file }, suggestions: [cure] });
}

/** Runs a program's entry up to its `cli()`, in a process of its own. No action runs. */
export async function manifestOfEntry(file: string, ctx: ActionContext): Promise<Manifest> {
  const entry = resolvePath(ctx.runtime, file);
  if (!existsSync(entry)) {
    throw fileError(file, undefined, 'there is no such file', { suggestions: ['Check the path.'] });
  }
  const folder = await mkdtemp(join(tmpdir(), 'polyverb-diff-'));
  try {
    const out = join(folder, 'manifest.json');
    // The passphrase would open the whole vault to it.
    const env = { ...ctx.runtime.env, POLYVERB_PASSPHRASE: undefined };
    const exceeded = (): Error =>
      fileError(file, undefined, 'it writes more than 64 MiB as it starts');
    const { exitCode, stderr } = await captureProgram(
      { file: process.execPath, args: ['--import', takeover(out), entry], env },
      { limit: { bytes: MAX_OUTPUT_BYTES, exceeded } },
      leashOf(ctx),
    );
    if (!existsSync(out)) throw failure(file, exitCode, stderr);
    return JSON.parse(await readFile(out, 'utf8'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
