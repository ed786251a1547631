import type { DataPath } from '@polyverb/lib-files';
import type { RoutineDefinition, Step } from './types.ts';

/** The keys of a step whose values may hold templates, `if` and `forEach` aside. */
export const TEMPLATED = [
  'package',
  'command',
  'cmd',
  'args',
  'env',
  'cwd',
  'stdin',
  'vars',
  'duration',
  'message',
] as const;

/** A step, and its place in the file. */
export type Placed = readonly [step: Step, path: DataPath];

/** Every step of a list in the order of the file, those inside `parallel` too. */
export function* allSteps(steps: readonly Step[], list: DataPath = ['steps']): Generator<Placed> {
  for (const [index, step] of steps.entries()) {
    const path = [...list, index];
    yield [step, path];
    if (step.type === 'parallel') yield* allSteps(step.steps, [...path, 'steps']);
  }
}

/** Every step of a routine, those of `finally` last. */
export function* stepsOf(definition: RoutineDefinition): Generator<Placed> {
  yield* allSteps(definition.steps);
  yield* allSteps(definition.finally ?? [], ['finally']);
}

/** Every text inside a value, with its place. */
export function* textsIn(value: unknown, path: DataPath): Generator<readonly [string, DataPath]> {
  if (typeof value === 'string') yield [value, path];
  if (typeof value !== 'object' || value === null) return;
  const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, item] of entries) yield* textsIn(item, [...path, key]);
}

/** Whether a step's `json` is made of its stdout. */
export const parsesOutput = (step: Step): boolean =>
  'capture' in step && (step.capture === 'json' || step.capture === 'lines');

/** Whether the run goes on while a step's process lives. */
export const inBackground = (step: Step): boolean =>
  'background' in step && step.background === true;

/** Whether a step does nothing but wait. */
export const waits = ({ type }: Step): boolean => type === 'sleep' || type === 'approval';

/** What templates can read of a step. */
export function outputsOf(step: Step): string[] {
  const always = ['exitCode', 'status', 'durationMs', 'error', 'id', 'type'];
  if (inBackground(step)) return always;
  const hasJson =
    step.forEach !== undefined ||
    ['command', 'routine', 'parallel'].includes(step.type) ||
    parsesOutput(step);
  const own = [...(hasJson ? ['json'] : []), ...(step.type === 'set' ? ['value'] : [])];
  return [...own, 'stdout', 'stderr', ...always];
}
