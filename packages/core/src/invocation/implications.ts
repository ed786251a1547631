import type { Found } from '@polyverb/contracts';
import type { Gathering } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { labelOf } from './wording.ts';

/** Supplies what the given values imply. An implied value implies nothing further. */
export function imply(ctx: Invocation, gathering: Gathering): void {
  if (!ctx.command.implies) return;
  const causes = ctx.command.inputs
    .flatMap((input) => gathering.fieldsOf(input))
    .filter(({ name, implies }) => implies && gathering.counts(name))
    .filter(({ name }) => gathering.supplied.get(name)?.source !== 'implied');
  gathering.source = 'implied';
  // The first value stays, and that is to be the one of the field that was declared last.
  for (const { name, implies = {} } of causes.reverse()) {
    const found = Object.entries(implies).flatMap(([other, value]): Found[] => {
      const field = ctx.command.fieldsByName.get(other);
      // An action that changes its list must not change the next invocation's.
      const own = Array.isArray(value) ? [...value] : value;
      const origin = labelOf(ctx, [name]);
      return field ? [{ field, value: own, origin, place: { name }, encoding: 'typed' }] : [];
    });
    gathering.fill(found);
  }
}
