import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Stdin } from '@polyverb/contracts';
import { isThenable } from '@polyverb/contracts';
import { beforeDying, type Executable, type Spawned, spawnProgram } from '@polyverb/lib-process';
import { ProcessTree } from './tree.ts';

/** Takes a child's output, and may slow it down with a promise. A number is a descriptor of ours. */
export type Sink = ((text: string) => unknown) | 1 | 2;

/** A program to run, and what its streams are connected to. */
export interface Child extends Executable {
  /** 0 is this process's own. With none, the child reads an empty input. */
  readonly stdin: Stdin | 0 | undefined;
  readonly stdout: Sink;
  readonly stderr: Sink;
}

function atTerminal({ stdin, stdout }: Child): boolean {
  return typeof stdout === 'number' || (stdin === 0 && process.stdin.isTTY);
}

function start(child: Child, mark: string): Spawned {
  const { env, stdin, stdout, stderr } = child;
  const outputs = [stdout, stderr].map((sink) => (typeof sink === 'number' ? sink : 'pipe'));
  return spawnProgram(
    { ...child, env: { ...env, [mark]: '1' } },
    {
      stdio: [stdin === 0 ? 0 : stdin === undefined ? 'ignore' : 'pipe', ...outputs],
      // A group of its own would cost it the terminal.
      detached: !atTerminal(child) && process.platform !== 'win32',
    },
  );
}

function pour(stream: Readable | null, sink: Sink): void {
  if (typeof sink === 'number') return;
  stream?.setEncoding('utf8').on('data', (text: string) => {
    const pending = sink(text);
    if (!isThenable(pending)) return;
    stream.pause();
    const resume = (): unknown => stream.resume();
    pending.then(resume, resume);
  });
}

/** Runs a program to its end, and gives its exit code. An abort ends its whole tree, and throws. */
export async function runChild(child: Child, signal: AbortSignal): Promise<number> {
  signal.throwIfAborted();
  const mark = `POLYVERB_STEP_${crypto.randomUUID().replaceAll('-', '')}`;
  const { child: started, ended } = start(child, mark);
  if (started.pid === undefined) return ended;
  const tree = new ProcessTree(started.pid, mark);
  const callOff = beforeDying(() => tree.signal('SIGKILL'));
  started.once('exit', () => tree.forgetRoot());
  pour(started.stdout, child.stdout);
  pour(started.stderr, child.stderr);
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
  signal.addEventListener('abort', end);
  try {
    const exitCode = await ended;
    await ending;
    signal.throwIfAborted();
    return exitCode;
  } finally {
    signal.removeEventListener('abort', end);
    callOff();
  }
}
