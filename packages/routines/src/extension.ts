import type { Extension, Runtime } from '@polyverb/contracts';

/** How much a routine may read and capture. */
export interface Limits {
  /** The size of a routine's file. 10 MiB by default. */
  readonly maxBytes?: number;
  /** How deep the values in a routine's file nest. 100 by default. */
  readonly maxDepth?: number;
  /** The output that is kept of one step. 64 MiB by default. */
  readonly maxOutputBytes?: number;
}

/** What `withRoutines` and `withRoutineCommands` take. */
export interface RoutinesOptions extends Limits {
  /** Where the search for the project's routines starts, in place of the working directory. */
  readonly cwd?: string;
  /** The environment that says where the user's routines are, in place of the process's. */
  readonly env?: Runtime['env'];
}

/** Adds `routines list`, `create`, `run` and the rest, and each routine as `routines NAME`. */
export function withRoutines(options: RoutinesOptions = {}): Extension {
  return (builder) =>
    builder.lazy('routines', { description: 'Run and manage workflows' }, async () => ({
      default: (await import('./commands/group.ts')).routinesGroup(options),
    }));
}

/** Adds each routine as `routines NAME`, and no command that manages them. */
export function withRoutineCommands(options: RoutinesOptions = {}): Extension {
  return (builder) =>
    builder.lazy('routines', { description: 'Run workflows' }, async () => ({
      default: (await import('./commands/each-routine.ts')).eachRoutine(options),
    }));
}
