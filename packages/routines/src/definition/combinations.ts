import { quote } from '@polyverb/contracts';
import type { Problems } from './problems.ts';
import { inBackground, stepsOf, waits } from './steps.ts';
import type { RoutineDefinition } from './types.ts';

/** These are about a step's end, which the run does not wait for in the background. */
const ABOUT_THE_END = ['capture', 'waitFor', 'timeout', 'retry'];

/** Finds the keys that mean nothing beside the other keys of their step. */
export function checkCombinations(definition: RoutineDefinition, problems: Problems): void {
  for (const [step, path] of stepsOf(definition)) {
    const refuse = (key: string, reason: string): void =>
      problems.add([...path, key], reason, () => [`Remove ${quote(key)}.`]);
    if (step.concurrency !== undefined && step.type === 'set') {
      refuse('concurrency', 'is not for a set step, whose items assign the same vars');
    } else if (step.concurrency && step.type !== 'parallel' && step.forEach === undefined) {
      refuse('concurrency', 'is for the items of a "forEach", and the step has none');
    }
    if (waits(step) && step.retry) refuse('retry', 'is not for a step that only waits');
    if (step.type === 'sleep' && 'timeout' in step) refuse('timeout', 'is not for a sleep step');
    for (const key of inBackground(step) ? ABOUT_THE_END : []) {
      if (key in step) refuse(key, 'is not for a step in the background, which no step waits for');
    }
  }
}
