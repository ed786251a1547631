import type { Command, Parsed } from '@polyverb/contracts';
import { formerParserOf } from './former-parser.ts';
import { overlookedCommand } from './overlooked-command.ts';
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
  if (slips.length + spare.length + badValues.length > 0) {
    const { failure } = await import('./mistakes/failure.ts');
    return { input, builtinOptions, ...(await failure(route, reading, badValues)) };
  }
  const parsed = { command, input, builtinOptions };
  const overlooked = overlookedCommand(route, reading);
  const former = formerParserOf(command);
  if (former) {
    const { changedMeaning } = await import('./moving/changed-meaning.ts');
    const error = changedMeaning(former, route, reading, overlooked);
    if (error) return { ...parsed, error };
  }
  // After `--`, the user has said that the word is no command.
  if (!overlooked || overlooked.at >= (reading.dashes ?? argv.length)) return parsed;
  const { overlookedWarning } = await import('./mistakes/words.ts');
  return { ...parsed, warning: overlookedWarning(overlooked, command) };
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
