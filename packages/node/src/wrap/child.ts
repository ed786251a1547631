import { type ChildProcess, spawn } from 'node:child_process';
import { constants } from 'node:os';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type ActionContext, PolyverbError, quote, type Stdin } from '@polyverb/core';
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

function cannotStart(program: string, cause: unknown): PolyverbError {
  const { code, message } = Object(cause);
  const known: Record<string, readonly [string, string, number]> = {
    ENOENT: ['there is no such program', 'Install it, or check its path and PATH.', 127],
    EACCES: ['it is not executable', 'Check its owner and mode.', 126],
    E2BIG: ['its arguments are too long for the system', 'Give fewer or shorter values.', 126],
  };
  const [reason, cure, exitCode] = known[code] ?? [message, undefined, 126];
  return new PolyverbError(`cannot run ${quote(program)}: ${reason}`, {
    code: 'spawn_failed',
    exitCode,
    suggestions: cure ? [cure] : [],
    cause,
  });
}

function tooMuch(program: string, limit: number): PolyverbError {
  return new PolyverbError(`${quote(program)} wrote too much to capture: over ${limit} bytes`, {
    code: 'limit',
    suggestions: ['Ask it for less, or raise maxOutputBytes in wrap().'],
  });
}

function start({ program, words, stdin, capture }: Launch, ctx: ActionContext): ChildProcess {
  const input = stdin === true ? 'inherit' : stdin === undefined ? 'ignore' : 'pipe';
  const output = capture === undefined ? 'inherit' : 'pipe';
  const { cwd, env } = ctx.runtime;
  try {
    // A test's environment is empty, and the program has to be found all the same.
    const path = env.PATH === undefined && { PATH: process.env.PATH };
    return spawn(program, words, { cwd, env: { ...env, ...path }, stdio: [input, output, output] });
  } catch (error) {
    throw cannotStart(program, error);
  }
}

/** Passes an abort on to the child, and kills one that outlasts the grace period. */
function followAbort(child: ChildProcess, { signal, runtime, surface }: ActionContext): () => void {
  const timers: NodeJS.Timeout[] = [];
  const after = (delay: number, act: () => unknown): void => {
    if (Number.isFinite(delay)) timers.push(setTimeout(act, delay));
  };
  const stop = (): void => {
    const { exitCode, cause } = Object(signal.reason);
    const name = exitCode === 130 && cause === undefined ? 'SIGINT' : 'SIGTERM';
    // A terminal sends Ctrl+C to the child too, and many programs take a second as "quit at once".
    const mayHaveIt = name === 'SIGINT' && surface === 'cli' && runtime.error.isTTY;
    if (mayHaveIt) after(runtime.gracePeriod / 2, () => child.kill(name));
    else child.kill(name);
    after(runtime.gracePeriod, () => kill(child));
  };
  signal.addEventListener('abort', stop);
  return () => {
    timers.forEach(clearTimeout);
    signal.removeEventListener('abort', stop);
  };
}

function kill(child: ChildProcess): void {
  child.kill('SIGKILL');
  // Its own children may hold the pipes open.
  child.stdout?.destroy();
  child.stderr?.destroy();
}

/** Runs a program to its end. */
export function runChild(launch: Launch, ctx: ActionContext): Promise<WrapResult> {
  const { program, stdin, capture } = launch;
  ctx.signal.throwIfAborted();
  const child = start(launch, ctx);
  const unfollow = followAbort(child, ctx);
  if (child.stdin && stdin !== undefined && stdin !== true) {
    // A program is free to leave its input unread.
    pipeline(Readable.from(stdin), child.stdin).catch(() => {});
  }
  return new Promise<WrapResult>((resolve, reject) => {
    let room = capture ?? 0;
    const record = (stream: Readable | null): (() => string) => {
      const chunks: Buffer[] = [];
      stream?.on('data', (chunk: Buffer) => {
        room -= chunk.length;
        if (room < 0) kill(child);
        else chunks.push(chunk);
      });
      return () => Buffer.concat(chunks).toString();
    };
    const stdout = record(child.stdout);
    const stderr = record(child.stderr);
    child.on('error', (error) => reject(cannotStart(program, error)));
    child.on('close', (code, signal) => {
      const exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
      const ending = { exitCode, success: exitCode === 0 };
      if (capture === undefined) resolve(ending);
      else if (room < 0) reject(tooMuch(program, capture));
      else resolve({ ...ending, stdout: stdout(), stderr: stderr() });
    });
  }).finally(unfollow);
}
