import { type Parsed, ValidationError } from '@polyverb/contracts';
import type { BadValue, Reading } from '../reading.ts';
import type { Route } from '../route.ts';
import { badBuiltin, slipIssues } from './options.ts';
import { misspeltCommand, spareIssue } from './words.ts';

/** The error for a line that could not be read, and the command that it is about. */
export async function failure(
  route: Route,
  reading: Reading,
  badValues: readonly BadValue[],
): Promise<Pick<Parsed, 'command' | 'error'>> {
  const misspelt = misspeltCommand(route, reading);
  if (misspelt) return { command: misspelt.parent, error: misspelt.error };
  const { command, slips } = reading;
  const issues = [
    ...(await slipIssues(command, slips)),
    ...spareIssue(reading),
    ...badValues.map(badBuiltin),
  ];
  return { command, error: new ValidationError(issues) };
}
