import { quote } from '@polyverb/contracts';
import { holds, parseCondition, referencesOf, type Test } from '../templates/condition.ts';
import { TemplateError } from '../templates/template-error.ts';
import type { Problems } from './problems.ts';
import { stepsOf } from './steps.ts';
import type { RoutineDefinition, Step } from './types.ts';

const ANY_STATUS = ['success', 'failed', 'skipped', 'cancelled'];

/** The statuses that a later step can find each step in, by id. A failure mostly stops the run. */
function statusesOf(steps: readonly Step[], around: readonly string[] = []): [string, string[]][] {
  return steps.flatMap((step) => {
    const skipped = step.if === undefined ? [] : ['skipped'];
    const own = ['success', ...around, ...skipped, ...(step.continueOnError ? ['failed'] : [])];
    if (step.type !== 'parallel') return [[step.id, own]];
    const idle = step.forEach === undefined ? skipped : ['skipped'];
    const inner = step.continueOnError ? ANY_STATUS : [...around, ...idle];
    return [[step.id, own], ...statusesOf(step.steps, inner)];
  });
}

function passesWithNone(test: Test, values: readonly unknown[]): boolean {
  try {
    return !values.some((value) => holds([[test]], () => value));
  } catch (error) {
    if (error instanceof TemplateError) return false;
    throw error;
  }
}

/** Why a test can never pass, and what to do about it; or nothing, if it can. */
function whyDead(test: Test, statuses: (id: string) => readonly string[]): string[] | undefined {
  const [reference, ...others] = referencesOf([[test]]);
  if (!reference || others.length > 0 || reference.filters.length > 0) return undefined;
  const [root, id = '', output] = reference.keys;
  const only = (values: readonly string[]): string[] | undefined =>
    passesWithNone(test, values)
      ? [`${reference.source} can only be ${[...new Set(values)].join(' or ')} here`]
      : undefined;
  if (root === 'run' && id === 'status') return only(['success', 'failed']);
  if (root !== 'steps') return undefined;

  const possible = statuses(id);
  const stops = [
    `a failure of step ${quote(id)} stops the run`,
    'Move this step to "finally", which runs after a failure too, or give that one "continueOnError".',
  ];
  const survives = possible.includes('failed');
  if (output === 'exitCode') return !survives && passesWithNone(test, [0]) ? stops : undefined;
  const reason = output === 'status' ? only(possible) : undefined;
  return reason && !passesWithNone(test, ['failed']) ? stops : reason;
}

/** Finds each `if` that can never hold. */
export function checkConditions(definition: RoutineDefinition, warnings: Problems): void {
  const seenLater = new Map(statusesOf(definition.steps));
  for (const [step, path] of stepsOf(definition)) {
    if (typeof step.if !== 'string') continue;
    const statuses = (id: string): readonly string[] =>
      (path[0] === 'steps' && seenLater.get(id)) || ANY_STATUS;
    const reasons = parseCondition(step.if).map((tests) =>
      tests.map((test) => whyDead(test, statuses)).find(Boolean),
    );
    if (!reasons.every(Boolean)) continue;
    const [reason, ...advice] = reasons[0] ?? [];
    warnings.add(
      [...path, 'if'],
      `of step ${quote(step.id)} can never hold: ${reason}`,
      () => advice,
    );
  }
}
