import { cancelled, type Job, type Outcome, type PolyverbError } from '@polyverb/contracts';
import { capture } from './capture.ts';
import type { Channel } from './channel.ts';
import { divert, stalled } from './divert.ts';

/** The milliseconds that a reader gets, after a signal, to take what is left of the output. */
const FLUSH_DEADLINE = 2000;

/** The milliseconds that the code after `cli()` gets, before abandoned work is cut off. */
const EXIT_DEADLINE = 500;

/**
 * The only way in which a process is ended by force. Work that ignored its abort would otherwise
 * outlive a signal or its reader, and a second signal means that the user will not wait.
 */
function forceExit(code?: number): void {
  process.exit(code ?? process.exitCode);
}

const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * The consoles of Bun and Deno write past `process.stdout`, and keep quiet about a closed pipe or a
 * full disk. So unless it is a terminal, where neither happens, they are led through the channels.
 */
function run(job: Job, stdout: Channel, stderr: Channel): Promise<Outcome> {
  const bypasses = 'Bun' in globalThis || 'Deno' in globalThis;
  if (!bypasses || stdout.writer.isTTY) return job.run();
  return capture({ log: stdout.writer, error: stderr.writer }, () => job.run());
}

/** Runs a job as the process's main work, and sets the exit code once its output is out. */
export async function main(job: Job, stdout: Channel, stderr: Channel): Promise<Outcome> {
  let interruption: PolyverbError | undefined;
  let stall: PolyverbError | undefined;
  let stopWaiting = (): void => {};
  let flushing = false;
  const waitFor = <T>(work: Promise<T>): Promise<T | undefined> =>
    new Promise((resolve, reject) => {
      stopWaiting = () => resolve(undefined);
      work.then(resolve, reject);
    });
  const limitFlush = (): void => {
    if (interruption && flushing) setTimeout(stopWaiting, FLUSH_DEADLINE).unref();
  };
  const interrupt = (code: number): void => {
    if (interruption) forceExit(code);
    interruption = cancelled(undefined, code);
    job.abort(interruption);
    stdout.hurry();
    stderr.hurry();
    limitFlush();
  };
  const terminate = (): void => interrupt(143);
  const watchSignals = (): (() => void)[] => {
    process.on('SIGTERM', terminate);
    return [() => process.off('SIGTERM', terminate), divert('interrupt', () => interrupt(130))];
  };
  const watches = [
    ...(job.signals === false ? [] : watchSignals()),
    // The event loop is empty, yet the job is not over. An abort lets it clean up; if it is stuck
    // where no abort reaches, the loop runs empty again.
    divert('idle', (reason) => {
      if (stall) return stopWaiting();
      stall = reason;
      job.abort(stall);
    }),
    stdout.watch(() => job.abort(stdout.failure ?? cancelled(undefined, 0))),
    // Losing stderr is no reason to leave the work half done.
    stderr.watch(() => {}),
  ];
  const flush = async (): Promise<void> => {
    flushing = true;
    const flushed = waitFor(Promise.all([stdout.flush(), stderr.flush()]));
    limitFlush();
    await flushed;
    // Two turns span one poll, which brings in any signal or error that is still on its way.
    await turn();
    await turn();
  };

  try {
    let outcome = await waitFor(run(job, stdout, stderr));
    await flush();
    if (!outcome || outcome.ok) {
      const error =
        interruption ?? stdout.failure ?? stderr.failure ?? (outcome ? undefined : stall);
      if (error) {
        outcome = { ok: false, command: outcome?.command, error, exitCode: error.exitCode };
        // The invocation is over, or stuck, so its printer cannot report this.
        if (error !== interruption) stderr.writer(`error: ${error.message}\n`);
        if (error !== interruption) await flush();
      }
    }
    outcome ??= { ok: false, error: stalled(), exitCode: 1 };
    // A success leaves alone an exit code that the action set on the process itself.
    const exitCode = interruption?.exitCode ?? outcome.exitCode;
    if (exitCode !== 0) process.exitCode = exitCode;
    // A cancellation that is no failure means that the other end of a pipe has left.
    const deserted = !outcome.ok && outcome.error.code === 'cancelled' && exitCode === 0;
    const overdue = !outcome.ok && outcome.error.code === 'timeout';
    if (interruption || overdue || deserted || stdout.closed || stdout.failure) {
      setTimeout(forceExit, EXIT_DEADLINE).unref();
    }
    return outcome;
  } finally {
    for (const stop of watches) stop();
  }
}
