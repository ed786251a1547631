import {
  type ActionContext,
  type Builder,
  didYouMean,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import type { RoutinesOptions } from '../extension.ts';
import { load } from '../store/load.ts';
import { locate } from '../store/locate.ts';
import { callFields, givenVars } from './given-vars.ts';
import { PATIENT } from './patience.ts';
import { perform } from './perform.ts';
import { fileLimitFields, globalField, nameField, outputLimitField, Place } from './setting.ts';

function noArguments(routine: string, word: string, { command }: ActionContext): ValidationError {
  const cure = 'Give a var with --var KEY=value.';
  if (!/^--?[a-z]/i.test(word)) {
    const message = `only a bash routine takes arguments, and ${quote(routine)} is none (got ${quote(word)})`;
    return new ValidationError(message, { suggestions: [cure] });
  }
  const option = word.replace(/=.*/s, '');
  const known = command.options.map(({ long }) => `--${long}`);
  return new ValidationError(`unknown option ${quote(option)}`, {
    suggestions: [...didYouMean(option, known), cure],
  });
}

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
    .arguments(fields, { positional: ['name', '...args'], passthrough: 'unknown' })
    .action(async (given, ctx) => {
      const { name, args, dryRun } = given;
      const place = new Place(ctx, options, given);
      const routine = await load(locate(place.catalog, name), place.limits);
      const [extra] = args;
      if (routine.kind !== 'bash' && extra !== undefined) throw noArguments(name, extra, ctx);
      return perform(routine, { vars: givenVars(given.var, routine.inputs), args, dryRun }, place);
    });
}
