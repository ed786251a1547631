import { type Redaction, toPolyverbError } from '@polyverb/contracts';
import type { Step } from '../definition/types.ts';
import { Halt } from './journal.ts';
import type { Failure, StepSummary } from './summary.ts';

/** What one attempt at a step gave. It has an `error` exactly when its exit code is not 0. */
export interface Output {
  readonly exitCode: number;
  readonly stdout?: string;
  readonly stderr?: string;
  readonly json?: unknown;
  readonly value?: unknown;
  readonly error?: Failure;
  /** How long it took, where that was in an earlier run. */
  readonly durationMs?: number;
  /** The end of its stdout and stderr together, masked, for a person to read after a failure. */
  readonly printed?: string;
}

/** What a whole step gave. */
export interface StepOutput extends Output {
  readonly status: StepSummary['status'];
}

export const SKIPPED: StepOutput = { status: 'skipped', exitCode: 0 };

/** A step that is over, as templates read it. */
export interface StepRecord extends StepSummary {
  readonly stdout: string;
  readonly stderr: string;
}

/** The record of a step that gave this. */
export function recordOf({ id, type }: Step, output: StepOutput, durationMs = 0): StepRecord {
  const { status, exitCode, printed: _printed, ...rest } = output;
  return { id, type, status, exitCode, durationMs, stdout: '', stderr: '', ...rest };
}

/** The output of an attempt that threw. A `Halt` is no failure, and is thrown on. */
export function thrownOutput(thrown: unknown): Output {
  if (thrown instanceof Halt) throw thrown;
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
export function failureOf(part: string, { exitCode, error, printed }: Output): Output {
  return {
    exitCode,
    ...(printed && { printed }),
    ...(error && { error: { ...error, message: `${part} failed: ${error.message}` } }),
  };
}

/** The `error` of an output, as it may be shown or stored. */
export function maskedFailure(
  error: Failure | undefined,
  redactor: Redaction,
): { error?: Failure } {
  if (!error) return {};
  const suggestions = error.suggestions?.map((one) => redactor.text(one));
  const message = redactor.text(error.message);
  return { error: { code: error.code, message, ...(suggestions && { suggestions }) } };
}

/** The one value that stands for an output, in a list of several. */
export function mainValue({ json, value, stdout, error }: Output): unknown {
  if (json !== undefined) return json;
  return error ? null : (value ?? stdout ?? null);
}
