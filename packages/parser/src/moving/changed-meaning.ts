import { type Issue, ValidationError } from '@polyverb/contracts';
import type { FormerParser } from '../former-parser.ts';
import type { Overlooked } from '../overlooked-command.ts';
import { MOST_REPORTED, type Reading } from '../reading.ts';
import type { Route } from '../route.ts';
import { cac } from './cac.ts';
import { commander } from './commander.ts';
import type { Rule } from './rule.ts';
import { yargs } from './yargs.ts';

const RULES: Record<FormerParser, readonly Rule[]> = { commander, yargs, cac };

/** The error for a good line to which the program's former parser gave another meaning. */
export function changedMeaning(
  former: FormerParser,
  route: Route,
  reading: Reading,
  overlooked: Overlooked | undefined,
): ValidationError | undefined {
  const issues = new Map<string, Issue>();
  for (const rule of RULES[former] ?? []) {
    for (const { slot, message, cure } of rule({ route, reading, overlooked })) {
      if (issues.size === MOST_REPORTED) break;
      const path = slot?.path ?? [];
      issues.set(message, { path, kind: 'invalid', message, source: 'argv', suggestions: [cure] });
    }
  }
  return issues.size > 0 ? new ValidationError([...issues.values()]) : undefined;
}
