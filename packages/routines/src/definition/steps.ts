import type { DataPath } from '@polyverb/lib-files';
import type { Step } from './types.ts';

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
] as const;

/** Every step in the order of the file, those inside `parallel` too, each with its place. */
export function* allSteps(
  steps: readonly Step[],
  parent: DataPath = [],
): Generator<readonly [step: Step, path: DataPath]> {
  for (const [index, step] of steps.entries()) {
    const path = [...parent, 'steps', index];
    yield [step, path];
    if (step.type === 'parallel') yield* allSteps(step.steps, path);
  }
}

/** What templates can read of a step. */
export function outputsOf(step: Step): string[] {
  const hasJson =
    step.forEach !== undefined ||
    ['command', 'routine', 'parallel'].includes(step.type) ||
    ('capture' in step && step.capture === 'json');
  const own = [...(hasJson ? ['json'] : []), ...(step.type === 'set' ? ['value'] : [])];
  return [...own, 'stdout', 'stderr', 'exitCode', 'status', 'durationMs', 'error', 'id', 'type'];
}
