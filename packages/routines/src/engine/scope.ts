import type { Workflow } from '../definition/routine.ts';
import type { Scope } from '../templates/render.ts';
import type { Session } from './session.ts';
import type { Surroundings } from './surroundings.ts';

/** Has the values of the secret ones among some vars masked. */
export function maskVars(
  { inputs }: Workflow,
  vars: Iterable<readonly [string, unknown]>,
  { redactor }: Session,
): void {
  for (const [name, value] of vars) if (inputs.named.get(name)?.secret) redactor.add(value);
}

/** What the templates of a routine read, with `added` in its environment. */
export function scopeOf(
  { vars, steps }: Pick<Scope, 'vars' | 'steps'>,
  added: Surroundings['env'],
  session: Session,
): Scope {
  const { redactor, secrets, setting } = session;
  const env = session.variables(added);
  return { vars, steps, env, secrets: secrets.values, project: setting.project, redactor };
}
