import { MASK } from '@polyverb/contracts';
import type { Routine, Workflow } from '../definition/routine.ts';
import { allSteps, TEMPLATED } from '../definition/steps.ts';
import type { Step } from '../definition/types.ts';
import { type Lookup, lookupIn, render, renderText, type Scope } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { maskVars, scopeOf } from './scope.ts';
import { type Call, scriptVariables } from './script.ts';
import { shownVars } from './secrets.ts';
import type { Session } from './session.ts';
import { headingOf, type RoutinePlan } from './summary.ts';

/** Gives what is known before the run, masked, and any other template as it is written. */
function foresight({ inputs }: Workflow, scope: Scope, changed: ReadonlySet<string>): Lookup {
  const read = lookupIn(scope);
  return (reference) => {
    const [root = '', name] = reference.keys;
    const isVar = root === 'vars' && name !== undefined && !changed.has(name);
    if (!isVar && !['env', 'secrets', 'project'].includes(root)) return reference.source;
    try {
      const value = read(reference);
      return isVar && inputs.named.get(name)?.secret ? MASK : scope.redactor.data(value);
    } catch (error) {
      if (error instanceof TemplateError) return reference.source;
      throw error;
    }
  };
}

/** What a run would do, with all filled in that no step has changed by then. */
export function planOf(routine: Routine, call: Call, session: Session): RoutinePlan {
  const { redactor, secrets } = session;
  const known = secrets.startingVars(routine.inputs, call.vars);
  if (routine.kind === 'json') maskVars(routine, known, session);
  const vars = redactor.data(shownVars(routine.inputs, known)) as RoutinePlan['vars'];
  const start = { ...headingOf(routine), dryRun: true, vars } as const;
  if (routine.kind === 'bash') {
    const env = scriptVariables(routine, { vars });
    return { ...start, steps: [], result: null, args: call.args ?? [], env };
  }

  const { definition } = routine;
  const changed = new Set<string>();
  const lookupWith = (added: Record<string, string>): Lookup =>
    foresight(routine, scopeOf({ vars: known, steps: new Map() }, added, session), changed);
  const text = (value: unknown): string => renderText(value, lookupWith({}));
  const env = Object.fromEntries(
    Object.entries(definition.env ?? {}).map(([name, one]) => [name, text(one)]),
  );
  const defaults = {
    ...(definition.env && { env }),
    ...(definition.cwd && { cwd: text(definition.cwd) }),
  };
  const lookup = lookupWith(env);

  const forget = (step: Step): void => {
    for (const [one] of allSteps([step])) {
      if (one.type === 'set') for (const name of Object.keys(one.vars)) changed.add(name);
    }
  };
  const planned = (step: Step): Record<string, unknown> => {
    const plan: Record<string, unknown> = { ...step };
    if ('forEach' in plan) plan.forEach = render(plan.forEach, lookup);
    // From its second round on, a loop reads what it has set itself.
    if ('forEach' in plan) forget(step);
    for (const key of TEMPLATED) if (key in plan) plan[key] = render(plan[key], lookup);
    if (step.type === 'parallel') plan.steps = step.steps.map(planned);
    forget(step);
    return plan;
  };
  const steps = definition.steps.map(planned);
  const result = render(definition.result ?? null, lookup);
  const last = definition.finally?.map(planned);
  return { ...start, ...defaults, steps, ...(last && { finally: last }), result };
}
