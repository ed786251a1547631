import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type ActionContext, PolyverbError, quote, type Stdin } from '@polyverb/contracts';
import { superviseProgram } from '@polyverb/lib-process';
import type { WrapResult } from './options.ts';

/** A program to run, and what its streams are connected to. */
export interface Launch {
  readonly program: string;
  readonly words: readonly string[];
  /** `true` is the process's own. */
  readonly stdin: Stdin | true | undefined;
  /** The most output to capture. Without it, the program writes to the process's own streams. */
  readonly capture: number | undefined;
}

function tooMuch(program: string, limit: number): PolyverbError {
  return new PolyverbError(`${quote(program)} wrote too much to capture: over ${limit} bytes`, {
    code: 'limit',
    suggestions: ['Ask it for less, or raise maxOutputBytes in wrap().'],
  });
}

/** Runs a program to its end. */
export async function runChild(launch: Launch, ctx: ActionContext): Promise<WrapResult> {
  const { program, words, stdin, capture } = launch;
  const input = stdin === true ? 'inherit' : stdin === undefined ? 'ignore' : 'pipe';
  const output = capture === undefined ? 'inherit' : 'pipe';
  // A test's environment is empty, and the program has to be found all the same.
  const env = { ...ctx.runtime.env, PATH: ctx.runtime.env.PATH ?? process.env.PATH };
  const executable = { file: program, args: words, env };
  const { child, ended, kill } = superviseProgram(ctx, executable, [input, output, output]);
  if (child.stdin && stdin !== undefined && stdin !== true) {
    pipeline(Readable.from(stdin), child.stdin).catch(() => {});
  }
  let room = capture ?? 0;
  const record = (stream: Readable | null): (() => string) => {
    const chunks: Buffer[] = [];
    stream?.on('data', (chunk: Buffer) => {
      room -= chunk.length;
      if (room < 0) kill();
      else chunks.push(chunk);
    });
    return () => Buffer.concat(chunks).toString();
  };
  const stdout = record(child.stdout);
  const stderr = record(child.stderr);
  const exitCode = await ended;
  const ending = { exitCode, success: exitCode === 0 };
  if (capture === undefined) return ending;
  if (room < 0) throw tooMuch(program, capture);
  return { ...ending, stdout: stdout(), stderr: stderr() };
}
