import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { type ActionContext, ActionError, type Launch, PolyverbError, quote } from '@polyverb/core';

const MAX_OUTPUT = 64 * 2 ** 20;

/** A program to start, with no shell. */
export interface Start extends Pick<Launch, 'file' | 'args' | 'env'> {
  readonly cwd?: string;
}

/** A program that is running. */
export interface Running {
  readonly child: ChildProcess;
  /** Its exit code, or 128 plus the signal that ended it. */
  readonly ended: Promise<number>;
  /** Asks it to end, and kills it after the grace period. */
  stop(): void;
}

function cannotStart(file: string, cause: unknown): PolyverbError {
  const { code, message } = Object(cause);
  const reason = code === 'E2BIG' ? 'its arguments are too long for the system' : message;
  return new PolyverbError(`cannot run ${quote(file)}: ${reason}`, {
    code: 'spawn_failed',
    exitCode: code === 'ENOENT' ? 127 : 126,
    cause,
  });
}

/** Starts a program. An abort is passed on to it, and it is killed after the grace period. */
export function start(ctx: ActionContext, program: Start, stdio: StdioOptions): Running {
  const { signal, runtime } = ctx;
  const { file, args, env, cwd = runtime.cwd } = program;
  signal.throwIfAborted();
  // A remote call has no use for the terminal, so it gets a group that can be ended as a whole.
  const detached = ctx.remote && process.platform !== 'win32';
  let child: ChildProcess;
  try {
    child = spawn(file, args, { cwd, env, stdio, detached });
  } catch (error) {
    throw cannotStart(file, error);
  }
  const send = (name: NodeJS.Signals): void => {
    try {
      if (detached && child.pid) process.kill(-child.pid, name);
      else child.kill(name);
    } catch {
      // It has ended already.
    }
  };
  const kill = (): void => {
    send('SIGKILL');
    // Its own children may hold the pipes open.
    for (const stream of child.stdio) stream?.destroy();
  };
  let timer: NodeJS.Timeout | undefined;
  let over = false;
  const stop = (): void => {
    if (over || timer) return;
    send(!ctx.remote && Object(signal.reason).exitCode === 130 ? 'SIGINT' : 'SIGTERM');
    if (Number.isFinite(runtime.gracePeriod)) timer = setTimeout(kill, runtime.gracePeriod);
  };
  signal.addEventListener('abort', stop);
  // A program is free to leave its input unread.
  child.stdin?.on('error', () => {});
  const ended = new Promise<number>((resolve, reject) => {
    child.on('error', (error) => reject(cannotStart(file, error)));
    child.on('close', (code, name) => resolve(name ? 128 + constants.signals[name] : (code ?? 1)));
  }).finally(() => {
    over = true;
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  });
  // The failure belongs to whoever awaits it, which may be after the output is read.
  ended.catch(() => {});
  return { child, ended, stop };
}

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
  program: Start,
): Promise<{ exitCode: number; stdout: string; stderr: string }> {
  const { child, ended, stop } = start(ctx, program, ['ignore', 'pipe', 'pipe']);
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
