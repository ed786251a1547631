import {
  ActionError,
  ConfigError,
  type Issue,
  type PolyverbError,
  RoutingError,
  ValidationError,
} from '@polyverb/contracts';
import type { CommandNode } from '../definition/command-node.ts';
import { copyOf } from './attribution.ts';

const isGuess = (suggestion: string): boolean => suggestion.startsWith('Did you mean ');

function withoutGuesses({ suggestions }: Pick<Issue, 'suggestions'>): Pick<Issue, 'suggestions'> {
  return suggestions ? { suggestions: suggestions.filter((one) => !isGuess(one)) } : {};
}

function isUsageMistake(error: PolyverbError): boolean {
  const kinds = [RoutingError, ValidationError, ConfigError];
  return kinds.some((kind) => error instanceof kind) || error.code === 'not_interactive';
}

function usageExitCodeOf({ config, parent }: CommandNode): number {
  return config.usageExitCode ?? (parent ? usageExitCodeOf(parent) : 2);
}

/** An error as this program reports it: with its `usageExitCode`, and with guesses only if wanted. */
export function conform(thrown: PolyverbError, command: CommandNode): PolyverbError {
  let error = thrown;
  const exitCode = error.exitCode === 2 && isUsageMistake(error) ? usageExitCodeOf(command) : 2;
  if (exitCode !== 2) error = Object.assign(copyOf(error), { exitCode });
  if (command.keeps('suggestions') || error instanceof ActionError) return error;
  if (!error.suggestions.some(isGuess)) return error;
  const issues = error instanceof ValidationError && {
    issues: error.issues.map((issue) => ({ ...issue, ...withoutGuesses(issue) })),
  };
  return Object.assign(copyOf(error), withoutGuesses(error), issues);
}
