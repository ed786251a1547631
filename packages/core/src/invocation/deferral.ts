import { holdsSecret, type KeptValue } from '@polyverb/contracts';
import type { Values } from '../definition/definition.ts';
import type { Trial } from './arguments.ts';
import type { Gathering } from './gathering.ts';
import type { Invocation } from './invocation.ts';

/** What each field of a call has, for `defer`. */
export function keptValues(ctx: Invocation, gathering: Gathering): KeptValue[] {
  const applying = ctx.command.inputs.flatMap((input) => gathering.fieldsOf(input));
  return applying.map((field) => {
    const { name } = field;
    const read = gathering.read(field);
    const supplied = gathering.supplied.get(name);
    if (!supplied || !read || read.problems) return { name };
    return { name, value: read.value, origin: { source: supplied.source, ...supplied.place } };
  });
}

/** Lets a call that is put off lack its secrets, since whoever runs it has their own. */
export function excusingSecrets(trial: Trial, gathering: Gathering): Trial {
  const fields = gathering.fieldsOf(trial.input);
  const lacking = fields.filter((one) => holdsSecret(one) && !gathering.supplied.has(one.name));
  const excused = trial.checked.problems?.every(({ path }) =>
    lacking.some(({ name }) => name === path[0]),
  );
  if (!excused) return trial;
  const known = gathering.values();
  const value: Values = Object.fromEntries(
    fields.map(({ name, default: preset }) => [name, known[name] ?? preset]),
  );
  return { ...trial, checked: { value } };
}
