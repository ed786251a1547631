import { toPolyverbError } from '@polyverb/contracts';
import type { Failure, StepSummary } from './summary.ts';

/** What one attempt at a step gave. It has an `error` exactly when its exit code is not 0. */
export interface Output {
  readonly exitCode: number;
  readonly stdout?: string;
  readonly stderr?: string;
  readonly json?: unknown;
  readonly value?: unknown;
  readonly error?: Failure;
}

/** A step that is over, as templates read it. */
export interface StepRecord extends StepSummary {
  readonly stdout: string;
  readonly stderr: string;
}

/** The output of an attempt that threw. */
export function thrownOutput(thrown: unknown): Output {
  const { code, message, suggestions, exitCode } = toPolyverbError(thrown);
  const error = { code, message, ...(suggestions.length > 0 && { suggestions }) };
  return { exitCode: exitCode || 1, error };
}

/** The output of something that ended with this exit code. */
export function exitOutput(exitCode: number): Output {
  if (exitCode === 0) return { exitCode };
  const error = { code: 'step_failed', message: `it exited with code ${exitCode}` };
  // Windows has exit codes of 32 bits.
  return { exitCode: exitCode > 0 && exitCode < 256 ? exitCode : 1, error };
}

/** The exit code and the error of a failed part, as those of the whole. */
export function failureOf(part: string, { exitCode, error }: Output): Output {
  return {
    exitCode,
    ...(error && { error: { ...error, message: `${part} failed: ${error.message}` } }),
  };
}

/** The one value that stands for an output, in a list of several. */
export function mainValue({ json, value, stdout, error }: Output): unknown {
  if (json !== undefined) return json;
  return error ? null : (value ?? stdout ?? null);
}
