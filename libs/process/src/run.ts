import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { isThenable, type Stdin } from '@polyverb/contracts';
import { within } from './end-tree.ts';
import type { Leash } from './leash.ts';
import type { Executable } from './spawn.ts';
import { type Held, hold } from './supervise.ts';

/** The milliseconds after which a program's open output is worth a word. */
const HELD_OPEN = 2000;

/** A pipe holds a few reads' worth. What comes after so many is from a process that is still there. */
const LAST_READS = 32;

/** Takes a program's output, and may slow it down with a promise. A number is a descriptor of ours. */
export type Sink = ((text: string) => unknown) | 1 | 2;

/** What a program's streams are connected to, and how long they are read. */
export interface Streams {
  /** 0 is this process's own. With none, the program reads an empty input. */
  readonly stdin?: Stdin | 0;
  readonly stdout: Sink;
  readonly stderr: Sink;
  /**
   * By default its `output` is read to the end, which a process that it started may put off. `exit`
   * waits for its own process alone, and `tree` for all that it started too.
   */
  readonly waitFor?: 'output' | 'exit' | 'tree';
  /** Called once it has started. */
  onStart?(): void;
  /** Called once its own process has ended, and what that wrote has been read. */
  onExit?(exitCode: number): void;
  /** Called if it has exited, and something else keeps its output open. */
  onHeldOpen?(): void;
}

/** The flow from one of a program's pipes into a sink. */
class Flow {
  readonly #stream: Readable;
  #sink: ((text: string) => unknown) | undefined;
  #hurried = false;
  #reads = 0;

  constructor(stream: Readable, sink: (text: string) => unknown) {
    this.#stream = stream;
    this.#sink = sink;
    stream.setEncoding('utf8').on('data', (text: string) => {
      this.#reads++;
      const pending = this.#sink?.(text);
      if (this.#hurried || !isThenable(pending)) return;
      stream.pause();
      const resume = (): unknown => stream.resume();
      pending.then(resume, resume);
    });
  }

  /** Whether it is open, and not just waiting for a slow sink. */
  get idle(): boolean {
    return !this.#stream.readableEnded && !this.#stream.isPaused();
  }

  /** Takes what is in the pipe now, however slow the sink. */
  async drain(): Promise<void> {
    this.#hurried = true;
    this.#stream.resume();
    for (let round = 0, seen = -1; seen !== this.#reads && round < LAST_READS; round++) {
      seen = this.#reads;
      // Two turns span one poll.
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    }
    this.#hurried = false;
  }

  /** Drains the pipe. The rest is dropped: a closed pipe would kill its writer. */
  async leave(): Promise<void> {
    await this.drain();
    this.#sink = undefined;
    (this.#stream as Socket).unref?.();
  }
}

function connect({ child }: Held, streams: Streams): Flow[] {
  if (child.stdin) {
    const { Readable, pipeline } = process.getBuiltinModule('node:stream');
    pipeline(Readable.from(streams.stdin || []), child.stdin, () => {});
  }
  return (['stdout', 'stderr'] as const).flatMap((name) => {
    const [stream, sink] = [child[name], streams[name]];
    return stream && typeof sink === 'function' ? new Flow(stream, sink) : [];
  });
}

/** Runs a program to its end, and gives its exit code. An abort ends its whole tree, and throws. */
export async function runProgram(
  program: Executable,
  streams: Streams,
  leash: Leash,
): Promise<number> {
  const { stdin, stdout, stderr, waitFor, onStart, onExit, onHeldOpen } = streams;
  const { signal } = leash;
  const input = stdin === 0 ? 0 : stdin === undefined ? 'ignore' : 'pipe';
  const outputs = [stdout, stderr].map((sink) => (typeof sink === 'number' ? sink : 'pipe'));
  const held = hold(program, [input, ...outputs], leash, waitFor === 'tree');
  if (held.child.pid === undefined) return held.ended;
  const flows = connect(held, streams);
  onStart?.();

  const exitCode = await held.exited;
  if (onExit) {
    await Promise.all(flows.map((flow) => flow.drain()));
    onExit(exitCode);
  }
  if (waitFor === 'exit' && !signal.aborted) {
    await Promise.all(flows.map((flow) => flow.leave()));
    if (!signal.aborted) {
      held.release();
      return exitCode;
    }
  }
  const late = onHeldOpen && !(await within(HELD_OPEN, held.ended));
  if (late && !signal.aborted && flows.some((flow) => flow.idle)) onHeldOpen();
  await held.ended;
  signal.throwIfAborted();
  return exitCode;
}
