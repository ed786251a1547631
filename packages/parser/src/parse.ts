import { type Command, type Issue, type Parsed, ValidationError } from '@polyverb/core';
import { badBuiltin, slipIssues } from './mistakes/options.ts';
import { misspeltCommand, spareIssue } from './mistakes/words.ts';
import { Reading } from './reading.ts';
import { findRoute } from './route.ts';

/**
 * Reads a command line in two passes: the first finds the command, the second reads every option
 * by that command's names. So a subcommand's own option wins over a built-in, wherever it stands.
 */
export async function parse(root: Command, argv: readonly string[]): Promise<Parsed> {
  const route = await findRoute(root, argv);
  const reading = new Reading(route, argv);
  const { command, values, slips, spare } = reading;
  const input = values.collect(false);
  const builtinOptions = values.collect(true);
  const badValues = typeBuiltins(command, builtinOptions);
  if (slips.length + spare.length + badValues.length === 0) {
    return { command, input, builtinOptions };
  }

  const misspelt = misspeltCommand(route, reading);
  if (misspelt) return { command: misspelt.parent, input, builtinOptions, error: misspelt.error };
  const issues = [...(await slipIssues(command, slips)), ...spareIssue(reading), ...badValues];
  return { command, input, builtinOptions, error: new ValidationError(issues) };
}

/** Replaces each text by its typed value, and drops and reports those that have none. */
function typeBuiltins(command: Command, given: Record<string, unknown>): Issue[] {
  const issues: Issue[] = [];
  for (const option of command.options) {
    const { field, owner } = option;
    const value = owner === 'builtin' ? given[field.name] : undefined;
    if (value === undefined || typeof value === 'boolean') continue;
    const read = command.service('schemas').decode(field, value, 'text');
    if (read.problems) {
      delete given[field.name];
      issues.push(...read.problems.map((problem) => badBuiltin(option, value, problem)));
    } else {
      given[field.name] = read.value;
    }
  }
  return issues;
}
