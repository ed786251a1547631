import { type InvocationContext, quote, type Runtime } from '@polyverb/contracts';
import { type Executable, spawnProgram } from '@polyverb/lib-process';
import stringWidth from 'fast-string-width';

/** Whether a text and the prompt after it fit the window. One of no known size holds anything. */
function fits(text: string): boolean {
  const { rows, columns } = process.stdout;
  if (!rows || !columns) return true;
  const lines = text.replace(/\n$/, '').split('\n', rows);
  const heights = lines.map((line) => Math.ceil(stringWidth(line) / columns) || 1);
  return heights.reduce((sum, height) => sum + height) < rows;
}

/** A shell reads `PAGER`, as it does for git and man. */
function pagerOf({ env: given, cwd }: Runtime): Executable {
  const env = { LESS: 'FRX', LV: '-c', ...given };
  const { PAGER, ComSpec = 'cmd.exe' } = given;
  if (PAGER === undefined) return { file: 'less', args: ['-FRX'], env, cwd };
  return process.platform === 'win32'
    ? { file: ComSpec, args: ['/d', '/c', PAGER], env, cwd }
    : { file: '/bin/sh', args: ['-c', PAGER], env, cwd };
}

/** Runs the pager until the reader leaves it, and tells whether it worked. */
async function read(ctx: InvocationContext, text: string): Promise<boolean> {
  const { child, ended } = spawnProgram(pagerOf(ctx.runtime), {
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  let interrupted = false;
  // Ctrl+C reaches both processes, and is the pager's to act on.
  const release = ctx.command.service('host').divert('interrupt', () => {
    interrupted = true;
  });
  const stop = (): unknown => child.kill();
  ctx.signal.addEventListener('abort', stop);
  child.stdin?.end(text);
  try {
    const exitCode = await ended;
    return exitCode === 0 || exitCode > 128 || interrupted || ctx.signal.aborted;
  } finally {
    release();
    ctx.signal.removeEventListener('abort', stop);
  }
}

/** Prints a text, through the pager if it is too tall. Where that fails, the text is not lost. */
export async function page(ctx: InvocationContext, text: string): Promise<unknown> {
  const { env, output } = ctx.runtime;
  if (env.PAGER?.trim() === '' || ctx.signal.aborted || fits(text)) return output(text);
  const terminal = await ctx.command.service('terminal').open();
  const options = { stream: 'stdout', signal: ctx.signal } as const;
  if (await terminal.hold(() => read(ctx, text).catch(() => false), options)) return undefined;
  await output(text);
  if (env.PAGER)
    ctx.out.warn(`PAGER is ${quote(env.PAGER)}, which failed: mend it, or use --no-pager`);
  return undefined;
}
