import { type Executable, runProgram, type Streams } from '@polyverb/lib-process';
import type { Task } from '../engine/surroundings.ts';

/** Runs the process of a step, and gives its exit code. An abort ends its whole tree, and throws. */
export function runStepProcess(
  program: Executable,
  streams: Streams,
  { signal, grace, session }: Pick<Task, 'signal' | 'grace' | 'session'>,
): Promise<number> {
  const attached =
    typeof streams.stdout === 'number' || (streams.stdin === 0 && process.stdin.isTTY);
  return runProgram(program, streams, {
    signal,
    attached,
    diesWithUs: true,
    watched: session.ctx.job !== undefined,
    ending(interrupted) {
      // The terminal has sent it Ctrl+C already, and it may be cleaning up.
      const after = interrupted && attached ? grace : 0;
      return { signal: 'SIGTERM', after, deadline: after + grace };
    },
  });
}
