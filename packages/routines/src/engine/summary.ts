import type { Routine } from '../definition/routine.ts';
import type { Step } from '../definition/types.ts';

/** Why a step or a routine failed. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly suggestions?: readonly string[];
}

/** How one step went. */
export interface StepSummary {
  readonly id: string;
  readonly type: Step['type'];
  /** `cancelled` is a step that was ended because another failed, or by an abort. */
  readonly status: 'success' | 'failed' | 'skipped' | 'cancelled';
  readonly exitCode: number;
  readonly durationMs: number;
  readonly json?: unknown;
  readonly stdout?: string;
  /** Of a failed step: the end of what it wrote there. */
  readonly stderr?: string;
  /** Of a `set` step: what it assigned. */
  readonly value?: unknown;
  readonly error?: Failure;
}

/** Which routine a summary or a plan is about. */
export interface Heading {
  /** A YAML routine counts as `json`. */
  readonly kind: 'json' | 'bash';
  /** Like `path`, missing for a routine that was given as an object. */
  readonly scope?: 'local' | 'global';
  readonly path?: string;
  readonly routine: string;
  readonly version: 1;
}

/** How a run went. Secrets are masked. */
export interface RoutineSummary extends Heading {
  readonly status: 'success' | 'failed';
  readonly exitCode: number;
  readonly durationMs: number;
  readonly vars: Record<string, unknown>;
  /** In the order of the file, as far as the run came, and then those of `finally`. */
  readonly steps: readonly StepSummary[];
  /** `null` after a failure, and where the routine has none. */
  readonly result: unknown;
  /** Of a bash routine that had no terminal. */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly error?: Failure;
}

/** What a run would do. Templates whose values only a run can give are left as they are. */
export interface RoutinePlan extends Heading {
  readonly dryRun: true;
  readonly vars: Record<string, unknown>;
  readonly steps: readonly Record<string, unknown>[];
  readonly finally?: readonly Record<string, unknown>[];
  readonly result: unknown;
  /** Of a bash routine: its arguments. */
  readonly args?: readonly string[];
  /** The variables that a bash routine is given, or that a routine gives its steps. */
  readonly env?: Record<string, string>;
  readonly cwd?: string;
}

/** The start of a routine's summary or plan. */
export function headingOf(routine: Routine): Heading {
  const { kind, location } = routine;
  const name = routine.kind === 'json' ? routine.definition.name : routine.name;
  const place = location && { scope: location.store.scope, path: location.path };
  return { kind, ...place, routine: name, version: 1 };
}
