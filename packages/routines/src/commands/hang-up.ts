import type { Routine } from '../definition/routine.ts';
import type { Session } from '../engine/session.ts';

const cleansUp = (routine: Routine): boolean =>
  routine.kind === 'json' && Boolean(routine.definition.finally?.length);

/**
 * Lets `finally` run when the terminal is closed. SIGHUP first stops the run as SIGTERM does, and
 * ends the process only after that. A program that listens for SIGHUP keeps its own meaning of it.
 */
export async function outlivingHangUp<T>(
  routine: Routine,
  { ctx, called }: Session,
  run: () => Promise<T>,
): Promise<T> {
  if (![routine, ...called.values()].some(cleansUp) || process.listenerCount('SIGHUP') > 0) {
    return run();
  }
  let hungUp = false;
  const stop = (): void => {
    // To the host, a second signal means to quit at once.
    if (!hungUp && !ctx.signal.aborted) process.emit('SIGTERM', 'SIGTERM');
    hungUp = true;
  };
  process.on('SIGHUP', stop);
  try {
    return await run();
  } finally {
    process.off('SIGHUP', stop);
    if (hungUp) process.kill(process.pid, 'SIGHUP');
  }
}
