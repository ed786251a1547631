import type { StdioOptions } from 'node:child_process';
import type { ActionContext } from '@polyverb/contracts';
import { beforeDying } from './last-rites.ts';
import { type Executable, type Spawned, spawnProgram } from './spawn.ts';

/** The longest that a program has to end of the terminal's Ctrl+C, before it is sent ours. */
const OWN_INTERRUPT = 5000;

/** A program that runs on behalf of an invocation. */
export interface Supervised extends Spawned {
  /** Asks it to end, and kills it after the grace period. */
  stop(): void;
  kill(): void;
}

/** Starts a program in the invocation's folder, and stops it when the invocation is aborted. */
export function superviseProgram(
  { signal, runtime, remote, surface }: ActionContext,
  program: Executable,
  stdio: StdioOptions,
): Supervised {
  signal.throwIfAborted();
  // A remote call has no use for the terminal, so it gets a group that can be ended as a whole.
  const detached = remote && process.platform !== 'win32';
  const cwd = program.cwd ?? runtime.cwd;
  const { child, ended } = spawnProgram({ ...program, cwd }, { stdio, detached });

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
  const timers: NodeJS.Timeout[] = [];
  let running = child.pid !== undefined;
  const stop = (): void => {
    if (!running) return;
    running = false;
    const { gracePeriod, error } = runtime;
    const { exitCode, cause } = Object(signal.reason);
    const name = !remote && exitCode === 130 && cause === undefined ? 'SIGINT' : 'SIGTERM';
    // A terminal sends Ctrl+C to the child too, and many programs take a second as "quit at once".
    if (name === 'SIGINT' && surface === 'cli' && error.isTTY) {
      timers.push(setTimeout(send, Math.min(gracePeriod / 2, OWN_INTERRUPT), name));
    } else send(name);
    if (Number.isFinite(gracePeriod)) timers.push(setTimeout(kill, gracePeriod));
  };
  const callOff = detached ? beforeDying(() => send('SIGKILL')) : undefined;
  const release = (): void => {
    callOff?.();
    running = false;
    timers.forEach(clearTimeout);
    signal.removeEventListener('abort', stop);
  };
  signal.addEventListener('abort', stop);
  ended.then(release, release);
  return { child, ended, stop, kill };
}
