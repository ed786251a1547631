import { type Builder, quote, ValidationError } from '@polyverb/core';
import { field } from '@polyverb/core/field';
import type { RoutinesOptions } from '../extension.ts';
import { load } from '../store/load.ts';
import { locate } from '../store/locate.ts';
import { PATIENT } from './each-routine.ts';
import { callFields, givenVars } from './given-vars.ts';
import { perform } from './perform.ts';
import { fileLimitFields, globalField, nameField, outputLimitField, Place } from './setting.ts';

/** Defines `routines run`. */
export function run(command: Builder, options: RoutinesOptions): Builder {
  const fields = {
    name: nameField,
    ...callFields,
    dryRun: field
      .boolean()
      .meta({ description: 'Show the plan, and run nothing', negative: false }),
    global: globalField,
    ...fileLimitFields,
    maxOutputBytes: outputLimitField,
  };
  return command
    .runtime(PATIENT)
    .arguments(fields, { positional: ['name', '...args'] })
    .action(async (given, ctx) => {
      const { name, args, dryRun } = given;
      const place = new Place(ctx, options, given);
      const routine = await load(locate(place.catalog, name), place.limits);
      if (routine.kind !== 'bash' && args.length > 0) {
        const message = `only a bash routine takes arguments, and ${quote(name)} is none (got ${quote(args[0])})`;
        throw new ValidationError(message, { suggestions: ['Give a var with --var KEY=value.'] });
      }
      return perform(routine, { vars: givenVars(given.var, routine.inputs), args, dryRun }, place);
    });
}
