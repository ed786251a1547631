import type { Readable } from 'node:stream';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { type Executable, superviseProgram } from '@polyverb/lib-process';

const MAX_OUTPUT = 64 * 2 ** 20;

function refuseMore(text: string): void {
  if (text.length <= MAX_OUTPUT) return;
  throw new ActionError('the tool wrote more than the 64 MiB that one call may give', {
    code: 'limit',
    suggestions: ['Ask it for less, or use "polyverb run", which has no limit.'],
  });
}

async function textOf(stream: Readable | null): Promise<string> {
  let text = '';
  for await (const chunk of stream?.setEncoding('utf8') ?? []) {
    text += chunk;
    refuseMore(text);
  }
  return text;
}

/** The lines of a program's output, as they come. The stream stays open if the reader leaves. */
export async function* linesOf(stream: Readable | null): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of stream?.setEncoding('utf8').iterator({ destroyOnReturn: false }) ??
    []) {
    const [first, ...others] = String(chunk).split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    refuseMore(rest);
    yield* lines;
  }
  if (rest) yield rest;
}

/** Runs a program to its end, with no input, and gives what it wrote. */
export async function capture(
  ctx: ActionContext,
  program: Executable,
): Promise<{ exitCode: number; stdout: string; stderr: string }> {
  const { child, ended, stop } = superviseProgram(ctx, program, ['ignore', 'pipe', 'pipe']);
  try {
    const [exitCode, stdout, stderr] = await Promise.all([
      ended,
      textOf(child.stdout),
      textOf(child.stderr),
    ]);
    return { exitCode, stdout, stderr };
  } finally {
    stop();
    ctx.signal.throwIfAborted();
  }
}

/** The end of what a program said, to follow a colon in an error. */
export function lastWords(text: string): string {
  return text.trim().split(/\r?\n/).slice(-20).join('\n').slice(-4000);
}
