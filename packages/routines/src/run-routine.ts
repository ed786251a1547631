import type { AnyProgram, Runtime } from '@polyverb/contracts';
import type { RoutineDefinition } from './definition/types.ts';
import type { RoutinePlan, RoutineSummary } from './engine/summary.ts';
import type { Limits } from './extension.ts';

/** What `runRoutine` takes. */
export interface RunRoutineOptions extends Limits {
  readonly vars?: Readonly<Record<string, unknown>>;
  /** Whose commands `command` steps call. With `withToolbox()`, it runs `tool` steps too. */
  readonly program?: AnyProgram<never>;
  /** The context of those commands. */
  readonly context?: unknown;
  /** Ends the run, and the process tree of the step that is running. */
  readonly signal?: AbortSignal;
  /** Where steps run, and where other routines are looked for. */
  readonly cwd?: string;
  /** The whole environment of the steps, in place of the process's. */
  readonly env?: Runtime['env'];
  /** Takes what the steps write to stderr, in place of the process's stderr. */
  readonly stderr?: (text: string) => unknown;
}

/** Checks a routine and gives its plan, without running a step. */
export function runRoutine(
  definition: RoutineDefinition,
  options: RunRoutineOptions & { readonly dryRun: true },
): Promise<RoutinePlan>;
/** Runs a routine. A mistake in it or in its vars throws; a step's failure is in the summary. */
export function runRoutine(
  definition: RoutineDefinition,
  options?: RunRoutineOptions & { readonly dryRun?: false },
): Promise<RoutineSummary>;
export async function runRoutine(
  definition: RoutineDefinition,
  options: RunRoutineOptions & { readonly dryRun?: boolean } = {},
): Promise<RoutineSummary | RoutinePlan> {
  return (await import('./engine/from-code.ts')).runFromCode(definition, options);
}
