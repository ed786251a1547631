import type { Readable } from 'node:stream';
import { type ActionContext, ActionError } from '@polyverb/contracts';
import { captureProgram, type Executable, leashOf, MAX_OUTPUT_BYTES } from '@polyverb/lib-process';

const tooMuch = (): ActionError =>
  new ActionError('the tool wrote more than the 64 MiB that one call may give', {
    code: 'limit',
    suggestions: ['Ask it for less, or use "polyverb run", which has no limit.'],
  });

/** The lines of a program's output, as they come. The stream stays open if the reader leaves. */
export async function* linesOf(stream: Readable | null): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of stream?.setEncoding('utf8').iterator({ destroyOnReturn: false }) ??
    []) {
    const [first, ...others] = String(chunk).split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    if (rest.length > MAX_OUTPUT_BYTES) throw tooMuch();
    yield* lines;
  }
  if (rest) yield rest;
}

/** Runs a program to its end, with no input, and gives what it wrote. */
export function capture(
  ctx: ActionContext,
  program: Executable,
): Promise<{ exitCode: number; stdout: string; stderr: string }> {
  const limit = { bytes: MAX_OUTPUT_BYTES, exceeded: tooMuch };
  return captureProgram(program, { limit }, leashOf(ctx));
}

/** The end of what a program said, to follow a colon in an error. */
export function lastWords(text: string): string {
  return text.trim().split(/\r?\n/).slice(-20).join('\n').slice(-4000);
}
