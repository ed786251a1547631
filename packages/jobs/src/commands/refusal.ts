import { type Command, type Issue, type PolyverbError, ValidationError } from '@polyverb/contracts';

const OWN_OPTIONS = ['--at', '--key'];

function misplaced({ kind, message }: Issue): string | undefined {
  return OWN_OPTIONS.find((option) => kind === 'unknown' && message.includes(`"${option}"`));
}

/** An error of the command to start, as `jobs start` reports it: under its own usage line. */
export function refusal(error: PolyverbError, started?: Command): PolyverbError {
  if (!started || !(error instanceof ValidationError)) return error;
  const issues = error.issues.map((issue) => {
    const option = misplaced(issue);
    return option ? { ...issue, suggestions: [`Put ${option} before the command.`] } : issue;
  });
  const replaced = error.issues.flatMap((issue) => issue.suggestions ?? []);
  const suggestions = [
    ...issues.flatMap((issue) => issue.suggestions ?? []),
    ...error.suggestions.filter((suggestion) => !replaced.includes(suggestion)),
    `Run "${started.fullName} --help" to see what it takes.`,
  ];
  const { code, exitCode, command, phase, details } = error;
  return new ValidationError(issues, { code, exitCode, command, phase, details, suggestions });
}
