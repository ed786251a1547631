import { type ActionContext, PolyverbError, quote, type Stdin } from '@polyverb/contracts';
import { captureProgram, leashOf, runProgram } from '@polyverb/lib-process';
import type { WrapResult } from './options.ts';

/** A program to run, and what its streams are connected to. */
export interface Launch {
  readonly program: string;
  readonly words: readonly string[];
  /** 0 is the process's own. */
  readonly stdin: Stdin | 0 | undefined;
  /** The most output to capture. Without it, the program writes to the process's own streams. */
  readonly capture: number | undefined;
}

function tooMuch(program: string, limit: number): PolyverbError {
  return new PolyverbError(`${quote(program)} wrote too much to capture: over ${limit} bytes`, {
    code: 'limit',
    suggestions: ['Ask it for less, or raise maxOutputBytes in wrap().'],
  });
}

/** A program that shares the terminal has it plain, with no spinner. Several may share it at once. */
async function withTerminal<T>(ctx: ActionContext, work: () => Promise<T>): Promise<T> {
  const terminal = ctx.runtime.error.isTTY && (await ctx.command.services.terminal?.open());
  return terminal ? terminal.hold(work, { yields: true, signal: ctx.signal }) : work();
}

/** Runs a program to its end. */
export async function runChild(launch: Launch, ctx: ActionContext): Promise<WrapResult> {
  const { program, words, stdin, capture } = launch;
  // A test's environment is empty, and the program has to be found all the same.
  const env = { ...ctx.runtime.env, PATH: ctx.runtime.env.PATH ?? process.env.PATH };
  const executable = { file: program, args: words, env };
  if (capture === undefined) {
    const exitCode = await withTerminal(ctx, () =>
      runProgram(executable, { stdin, stdout: 1, stderr: 2 }, leashOf(ctx)),
    );
    return { exitCode, success: exitCode === 0 };
  }
  const limit = { bytes: capture, exceeded: () => tooMuch(program, capture) };
  const { exitCode, ...output } = await captureProgram(executable, { stdin, limit }, leashOf(ctx));
  return { exitCode, success: exitCode === 0, ...output };
}
