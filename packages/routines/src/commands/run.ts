import {
  type ActionContext,
  type Builder,
  didYouMean,
  type JobKeeper,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import type { RoutinesOptions } from '../extension.ts';
import { keepsakeOf, snapshotIn } from '../jobs/snapshot.ts';
import { load } from '../store/load.ts';
import { locate } from '../store/locate.ts';
import { callFields, givenVars } from './given-vars.ts';
import { PATIENT } from './patience.ts';
import { perform, resume } from './perform.ts';
import {
  type Choices,
  fileLimitFields,
  globalField,
  nameField,
  outputLimitField,
  Place,
} from './setting.ts';

interface Given extends Choices {
  readonly name: string;
  readonly var: readonly string[];
  readonly args: readonly string[];
  readonly dryRun?: boolean;
}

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
  const read = async (given: Given, ctx: ActionContext): Promise<Parameters<typeof perform>> => {
    const { name, args, dryRun } = given;
    const place = new Place(ctx, options, given);
    const routine = await load(locate(place.catalog, name), place.limits);
    const [extra] = args;
    if (routine.kind !== 'bash' && extra !== undefined) throw noArguments(name, extra, ctx);
    return [routine, { vars: givenVars(given.var, routine.inputs), args, dryRun }, place.setting];
  };
  const jobKeeper: JobKeeper = {
    keep: async (ctx) => keepsakeOf(...(await read(ctx.args as never, ctx))),
  };
  return command
    .runtime(PATIENT)
    .feature({ id: 'routine-job', services: { jobKeeper } })
    .arguments(fields, { positional: ['name', '...args'], passthrough: 'unknown' })
    .action(async (given, ctx) => {
      const snapshot = snapshotIn(ctx);
      if (snapshot) return resume(snapshot, new Place(ctx, options, given).setting);
      return perform(...(await read(given, ctx)));
    });
}
