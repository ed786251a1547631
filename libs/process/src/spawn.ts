import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { ActionError, quote, type Runtime } from '@polyverb/contracts';

/** An external program, and what it is started with. No shell reads any of it. */
export interface Executable {
  readonly file: string;
  readonly args: readonly string[];
  /** Its whole environment. */
  readonly env: Runtime['env'];
  readonly cwd?: string;
}

/** A program that was told to start. */
export interface Spawned {
  readonly child: ChildProcess;
  /** Its exit code, or 128 plus the signal that ended it. Rejects if it could not start. */
  readonly ended: Promise<number>;
}

const REASONS: Record<string, readonly [reason: string, cure?: string]> = {
  ENOENT: ['there is no such program', 'Install it, or check its path and PATH.'],
  EACCES: ['it is not executable', 'Check its owner and mode.'],
  E2BIG: ['its arguments are too long for the system', 'Give fewer or shorter values.'],
  ERR_INVALID_ARG_VALUE: ['an argument or a variable holds a NUL character, or its name is empty'],
};

function isFolder(path: string): boolean {
  try {
    return process.getBuiltinModule('node:fs').statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Node's own error is not kept as the cause: it holds the arguments, and they may hold a secret. */
function cannotStart({ file, cwd }: Executable, failure: unknown): ActionError {
  const { code } = Object(failure);
  // The system reports a missing folder as it does a missing program.
  const lost = cwd !== undefined && !isFolder(cwd);
  const absent = code === 'ENOENT' && !lost;
  const [reason, usual] = lost ? [`there is no folder ${cwd}`] : (REASONS[code] ?? [code]);
  const cure =
    absent && /^[^/\\]*\s/.test(file)
      ? 'No shell reads it: give the program alone, and its arguments as "args".'
      : usual;
  return new ActionError(`cannot run ${quote(file)}: ${reason}`, {
    code: 'spawn_failed',
    exitCode: absent ? 127 : 126,
    suggestions: cure ? [cure] : [],
  });
}

/** An exit code as a shell reports it. */
export function exitCodeOf(code: number | null, signal: NodeJS.Signals | null): number {
  return signal ? 128 + process.getBuiltinModule('node:os').constants.signals[signal] : (code ?? 1);
}

/** Starts a program. One that cannot be started is the error `spawn_failed`, which says why. */
export function spawnProgram(
  program: Executable,
  options: Pick<SpawnOptions, 'stdio' | 'detached'>,
): Spawned {
  const { file, args, env, cwd } = program;
  const { spawn } = process.getBuiltinModule('node:child_process');
  let child: ChildProcess;
  try {
    child = spawn(file, args, { cwd, env, ...options });
  } catch (error) {
    throw cannotStart(program, error);
  }
  // A program is free to leave its input unread.
  child.stdin?.on('error', () => {});
  const ended = new Promise<number>((resolve, reject) => {
    child.on('error', (error) => reject(cannotStart(program, error)));
    child.on('close', (code, signal) => resolve(exitCodeOf(code, signal)));
  });
  // The failure belongs to whoever awaits it, which may be after the output is read.
  ended.catch(() => {});
  return { child, ended };
}
