import type { StdioOptions } from 'node:child_process';
import type { ActionContext } from '@polyverb/contracts';
import { endTree, within } from './end-tree.ts';
import { beforeDying } from './last-rites.ts';
import { type Leash, leashOf } from './leash.ts';
import { type Executable, exitCodeOf, type Spawned, spawnProgram } from './spawn.ts';
import { ProcessTree } from './tree.ts';
import { watch } from './watchdog.ts';

/** The milliseconds in which the last words of a tree that has ended are still read. */
const LAST_WORDS = 250;

/** The milliseconds between two looks at what a program has left running. */
const LOOK_AGAIN = 1000;

/** A program that runs on behalf of an invocation. */
export interface Supervised extends Spawned {
  /** Asks it and all that it started to end, and kills them after the grace period. */
  stop(): void;
  kill(): void;
}

/** A program on a leash. */
export interface Held extends Supervised {
  /** Resolves when its own process has ended, whatever that has left running. */
  readonly exited: Promise<number>;
  /** Leaves what is still running to itself. */
  release(): void;
}

async function outlive(tree: ProcessTree, signal: AbortSignal): Promise<void> {
  const { setTimeout: sleep } = process.getBuiltinModule('node:timers/promises');
  while (!signal.aborted && tree.alive) await sleep(LOOK_AGAIN, 0, { signal }).catch(() => {});
}

/**
 * Starts a program, and ends its whole tree at an abort. Then `ended` waits for the tree too, as it
 * always does with `wholeTree`.
 */
export function hold(
  program: Executable,
  stdio: StdioOptions,
  leash: Leash,
  wholeTree = false,
): Held {
  const { signal, attached, diesWithUs = !attached } = leash;
  signal.throwIfAborted();
  const mark = `POLYVERB_TREE_${crypto.randomUUID().replaceAll('-', '')}`;
  const { child, ended: closed } = spawnProgram(
    { ...program, cwd: program.cwd ?? leash.cwd, env: { ...program.env, [mark]: '1' } },
    { stdio, detached: !attached && process.platform !== 'win32' },
  );
  if (child.pid === undefined) {
    return { child, ended: closed, exited: closed, stop() {}, kill() {}, release() {} };
  }
  const tree = new ProcessTree(child.pid, mark);
  const exited = new Promise<number>((resolve) => {
    child.once('exit', (code, killer) => {
      tree.forgetRoot();
      resolve(exitCodeOf(code, killer));
    });
  });

  let held = true;
  let ending: Promise<void> | undefined;
  const killAtDeath = (): (() => void) => beforeDying(() => tree.signal('SIGKILL'));
  let callOff = diesWithUs ? killAtDeath() : undefined;
  const unwatch = leash.watched ? watch(child.pid) : undefined;
  const hangUp = (): void => {
    child.kill('SIGKILL');
    // A process that got away may still hold the pipes.
    for (const stream of child.stdio) stream?.destroy();
  };
  const stop = (): void => {
    if (!held || ending) return;
    callOff ??= killAtDeath();
    const { exitCode, cause } = Object(signal.reason);
    ending = endTree(tree, exited, leash.ending(exitCode === 130 && cause === undefined)).then(
      async () => {
        if (!(await within(LAST_WORDS, closed))) hangUp();
      },
    );
  };
  const kill = (): void => {
    if (held) tree.signal('SIGKILL');
    hangUp();
  };
  const release = (): void => {
    if (held) unwatch?.();
    held = false;
    callOff?.();
    signal.removeEventListener('abort', stop);
  };
  signal.addEventListener('abort', stop);
  const ended = closed
    .finally(() => wholeTree && outlive(tree, signal))
    .finally(() => ending)
    .finally(release);
  ended.catch(() => {});
  return { child, ended, exited, stop, kill, release };
}

/** Starts a program in the invocation's folder, and stops it when the invocation is aborted. */
export function superviseProgram(
  ctx: ActionContext,
  program: Executable,
  stdio: StdioOptions,
): Supervised {
  const { child, ended, stop, kill } = hold(program, stdio, leashOf(ctx));
  return { child, ended, stop, kill };
}
