import type { Command, Parsed } from '@polyverb/contracts';
import { type BadValue, Reading } from './reading.ts';
import { findRoute } from './route.ts';

/**
 * Reads a command line in two passes: the first finds the command, the second reads every option
 * by that command's names. So a subcommand's own option wins over a built-in, wherever it stands.
 */
export async function parse(root: Command, argv: readonly string[]): Promise<Parsed> {
  const route = await findRoute(root, argv);
  const reading = new Reading(route, argv);
  const { command, values, slips, spare } = reading;
  const { input, builtinOptions } = values.collect();
  const badValues = typeBuiltins(command, builtinOptions);
  if (slips.length + spare.length + badValues.length === 0) {
    return { command, input, builtinOptions };
  }
  const { failure } = await import('./mistakes/failure.ts');
  return { input, builtinOptions, ...(await failure(route, reading, badValues)) };
}

/** Replaces each text by its typed value, and drops and reports those that have none. */
function typeBuiltins(command: Command, given: Record<string, unknown>): BadValue[] {
  const bad: BadValue[] = [];
  for (const name of Object.keys(given)) {
    const value = given[name];
    const option = command.options.find(
      ({ field, owner }) => owner === 'builtin' && field.name === name,
    );
    if (!option || typeof value === 'boolean') continue;
    const read = command.service('schemas').decode(option.field, value, 'text');
    if (read.problems) {
      delete given[name];
      bad.push(...read.problems.map((problem) => ({ option, value, problem })));
    } else {
      given[name] = read.value;
    }
  }
  return bad;
}
