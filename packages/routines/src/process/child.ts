import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ActionError, quote, type Runtime, type Stdin } from '@polyverb/core';
import { beforeDying } from './last-rites.ts';
import { ProcessTree } from './tree.ts';

/** Takes a child's output, and may slow it down with a promise. A number is a descriptor of ours. */
export type Sink = ((text: string) => unknown) | 1 | 2;

/** A program to run, with no shell. */
export interface Child {
  readonly file: string;
  readonly args: readonly string[];
  readonly env: Runtime['env'];
  readonly cwd: string | undefined;
  /** 0 is this process's own. With none, the child reads an empty input. */
  readonly stdin: Stdin | 0 | undefined;
  readonly stdout: Sink;
  readonly stderr: Sink;
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such program',
  EACCES: 'it is not executable',
  E2BIG: 'its arguments are too long for the system',
  ERR_INVALID_ARG_VALUE: 'an argument or a variable holds a NUL character, or its name is empty',
};

function cannotStart({ file, cwd }: Child, cause: unknown): ActionError {
  const { code } = Object(cause);
  // The system reports a missing folder as it does a missing program.
  const lost = cwd && (code === 'ENOTDIR' || !statSync(cwd, { throwIfNoEntry: false }));
  const reason = lost ? `there is no folder ${cwd}` : (REASONS[code] ?? code);
  const absent = code === 'ENOENT' && !lost;
  const cure = /\s/.test(file)
    ? 'No shell reads "cmd": give the program alone, and its arguments as "args".'
    : 'Install it, or check its path and PATH.';
  return new ActionError(`cannot run ${quote(file)}: ${reason}`, {
    code: 'spawn_failed',
    exitCode: absent ? 127 : 126,
    suggestions: absent ? [cure] : [],
  });
}

function atTerminal({ stdin, stdout }: Child): boolean {
  return typeof stdout === 'number' || (stdin === 0 && process.stdin.isTTY);
}

async function start(child: Child, mark: string): Promise<ChildProcess> {
  const { file, args, env, cwd, stdin, stdout, stderr } = child;
  const outputs = [stdout, stderr].map((sink) => (typeof sink === 'number' ? sink : 'pipe'));
  try {
    const started = spawn(file, args, {
      cwd,
      env: { ...env, [mark]: '1' },
      stdio: [stdin === 0 ? 0 : stdin === undefined ? 'ignore' : 'pipe', ...outputs],
      // A group of its own would cost it the terminal.
      detached: !atTerminal(child) && process.platform !== 'win32',
    });
    await once(started, 'spawn');
    return started;
  } catch (cause) {
    throw cannotStart(child, cause);
  }
}

function pour(stream: Readable | null, sink: Sink): void {
  if (typeof sink === 'number') return;
  stream?.setEncoding('utf8').on('data', (text: string) => {
    const pending = sink(text);
    if (!(pending instanceof Promise)) return;
    stream.pause();
    const resume = (): unknown => stream.resume();
    pending.then(resume, resume);
  });
}

/** Runs a program to its end, and gives its exit code. An abort ends its whole tree, and throws. */
export async function runChild(child: Child, signal: AbortSignal): Promise<number> {
  signal.throwIfAborted();
  const mark = `POLYVERB_STEP_${crypto.randomUUID().replaceAll('-', '')}`;
  const started = await start(child, mark);
  const tree = new ProcessTree(started.pid as number, mark);
  const callOff = beforeDying(() => tree.signal('SIGKILL'));
  started.once('exit', () => tree.forgetRoot());
  pour(started.stdout, child.stdout);
  pour(started.stderr, child.stderr);
  // A program is free to leave its input unread.
  if (started.stdin) pipeline(Readable.from(child.stdin || []), started.stdin).catch(() => {});

  let ending: Promise<void> | undefined;
  const end = (): void => {
    const { exitCode, cause } = Object(signal.reason);
    const interrupted = atTerminal(child) && exitCode === 130 && cause === undefined;
    ending = tree.end(interrupted).then(() => {
      started.kill('SIGKILL');
      // A process that got away may still hold the pipes.
      for (const stream of started.stdio) stream?.destroy();
    });
  };
  if (signal.aborted) end();
  else signal.addEventListener('abort', end);
  try {
    const [code, killer] = (await once(started, 'close')) as [number, NodeJS.Signals | null];
    await ending;
    signal.throwIfAborted();
    return killer ? 128 + constants.signals[killer] : code;
  } finally {
    signal.removeEventListener('abort', end);
    callOff();
  }
}
