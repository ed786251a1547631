import type { Stdin } from '@polyverb/contracts';
import { abortable } from './abortable.ts';
import type { Leash } from './leash.ts';
import { runProgram } from './run.ts';
import type { Executable } from './spawn.ts';

/** What is kept of stdout and stderr together, unless the caller says otherwise. */
export const MAX_OUTPUT_BYTES: number = 64 * 2 ** 20;

/** How much output is kept. */
export interface OutputLimit {
  readonly bytes: number;
  /** The error for more, which names the setting that raises the limit. */
  exceeded(): Error;
}

/** What was written, as UTF-8 text. */
export interface Captured {
  readonly stdout: string;
  readonly stderr: string;
}

type Keepers = Record<keyof Captured, (text: string) => void>;

/** Keeps what some work writes. Past the limit it aborts the work, and throws. */
export function captureOutput<Result extends object>(
  limit: OutputLimit,
  signal: AbortSignal,
  work: (keep: Keepers, signal: AbortSignal) => Promise<Result>,
): Promise<Captured & Result> {
  return abortable(signal, async (controller) => {
    const kept = { stdout: '', stderr: '' };
    let room = limit.bytes;
    const keeper = (name: keyof Captured) => (text: string) => {
      if (room < 0) return;
      room -= Buffer.byteLength(text);
      if (room >= 0) kept[name] += text;
      else controller.abort(limit.exceeded());
    };
    const keep = { stdout: keeper('stdout'), stderr: keeper('stderr') };
    const result = await work(keep, controller.signal);
    // Output that was cut off could end in the first half of a secret.
    if (room < 0) throw limit.exceeded();
    return { ...kept, ...result };
  });
}

/** Runs a program to its end, and gives its exit code and what it wrote. */
export function captureProgram(
  program: Executable,
  { stdin, limit }: { readonly stdin?: Stdin | 0; readonly limit: OutputLimit },
  leash: Leash,
): Promise<Captured & { readonly exitCode: number }> {
  return captureOutput(limit, leash.signal, async (keep, signal) => ({
    exitCode: await runProgram(program, { stdin, ...keep }, { ...leash, signal }),
  }));
}
