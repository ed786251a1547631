import type { DataFile } from '@polyverb/lib-files';
import type { Location } from '../store/locate.ts';
import { checkCombinations } from './combinations.ts';
import { Problems } from './problems.ts';
import { checkReferences } from './references.ts';
import { checkShape } from './shape.ts';
import type { RoutineDefinition } from './types.ts';
import type { Inputs } from './vars.ts';

/** A routine of steps, checked as far as it can be by itself. */
export interface Workflow {
  readonly kind: 'json';
  readonly name: string;
  /** Missing for one that was given as an object. */
  readonly location?: Location;
  readonly inputs: Inputs;
  readonly definition: RoutineDefinition;
  readonly source: DataFile;
}

/** A `.routine.sh`. */
export interface Script {
  readonly kind: 'bash';
  readonly name: string;
  readonly location: Location;
  readonly inputs: Inputs;
  /** What a job kept of the file, which may have changed since. */
  readonly bytes?: Uint8Array;
}

export type Routine = Workflow | Script;

/** Checks a file's data, and throws all that is wrong with it. */
export function workflowOf(source: DataFile, location?: Location): Workflow {
  const problems = new Problems(source);
  const definition = checkShape(problems);
  checkCombinations(definition, problems);
  const inputs = checkReferences(definition, problems);
  const name = location?.name ?? definition.name;
  return { kind: 'json', name, location, inputs, definition, source };
}
