import type { Routine } from '../definition/routine.ts';
import { allSteps, TEMPLATED } from '../definition/steps.ts';
import type { Step } from '../definition/types.ts';
import { startingVars } from '../definition/vars.ts';
import { type Lookup, lookupIn, render } from '../templates/render.ts';
import { TemplateError } from '../templates/template.ts';
import { type Call, scriptVariables } from './script.ts';
import { headingOf, type RoutinePlan } from './summary.ts';

/** What a run would do, with the vars filled in that no step has changed by then. */
export function planOf(routine: Routine, call: Call): RoutinePlan {
  const known = startingVars(routine.inputs, call.vars);
  const start = { ...headingOf(routine), dryRun: true, vars: Object.fromEntries(known) } as const;
  if (routine.kind === 'bash') {
    const env = scriptVariables(routine, call);
    return { ...start, steps: [], result: null, args: call.args ?? [], env };
  }

  const read = lookupIn({ vars: known, steps: new Map() });
  const lookup: Lookup = (reference) => {
    try {
      const [root, name] = reference.keys;
      return root === 'vars' && name !== undefined ? read(reference) : reference.source;
    } catch (error) {
      if (error instanceof TemplateError) return reference.source;
      throw error;
    }
  };
  const forget = (step: Step): void => {
    for (const [one] of allSteps([step])) {
      if (one.type === 'set') for (const name of Object.keys(one.vars)) known.delete(name);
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
  const { steps, result = null } = routine.definition;
  return { ...start, steps: steps.map(planned), result: render(result, lookup) };
}
