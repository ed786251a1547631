import { type Command, holdsSecret, type Issue, quote } from '@polyverb/contracts';
import type { Use } from '../option-word.ts';
import { type BadValue, MOST_REPORTED, type Slip } from '../reading.ts';
import { spellingsOf } from '../spellings.ts';
import { unknownOption } from './unknown-option.ts';

/** Words what was wrong with a line's options, unknown ones first and each once. */
export async function slipIssues(command: Command, slips: readonly Slip[]): Promise<Issue[]> {
  const ordered = slips.toSorted(
    (a, b) => Number(b.kind === 'unknown') - Number(a.kind === 'unknown'),
  );
  const issues = new Map<string, Issue>();
  for (const slip of ordered.slice(0, MOST_REPORTED)) {
    const issue = await describe(command, slip);
    issues.set(issue.message, { ...issue, source: 'argv' });
  }
  return [...issues.values()];
}

function describe(command: Command, slip: Slip): Issue | Promise<Issue> {
  if (slip.kind === 'unknown') return unknownOption(command, slip.word);
  if (slip.kind === 'no value') return missingValue(command, slip.use, slip.next);
  const { slot, written } = slip.use;
  if (slip.kind === 'early') {
    return {
      path: slot.path,
      kind: 'unknown',
      message: `${written} belongs to ${quote(command.fullName)}, but stands before it`,
      suggestions: [`Put it after the command: ${command.fullName} ${written}`],
    };
  }
  return {
    path: slot.path,
    kind: 'invalid',
    message: `${written} takes no value`,
    suggestions: [`Write ${written} alone, or --${slot.long}=true or --${slot.long}=false.`],
  };
}

function missingValue(command: Command, { slot, written }: Use, next: string | undefined): Issue {
  const name = `${slot.long.length > 1 ? '--' : '-'}${slot.long}`;
  const label = written.startsWith('--') || written === name ? written : `${written} (${name})`;
  const { choices } = slot.field.item ?? slot.field;
  const message = `${label} needs a value${choices ? `: one of ${choices.join(', ')}` : ''}`;
  if (next === undefined) return { path: slot.path, kind: 'missing', message };
  // Only a name is repeated: anything more might be, or hold, a secret.
  const { longs, shorts } = spellingsOf(command);
  const isName = next === '--' || longs.has(next.slice(2)) || shorts.has(next.slice(1));
  const value = isName && !slot.secret && !holdsSecret(slot.field) ? next : 'VALUE';
  const suggestions = [`If the next word is its value, write ${name}=${value}`];
  return { path: slot.path, kind: 'missing', message, suggestions };
}

/** The issue about a value that a built-in option cannot take. */
export function badBuiltin({ option: { field, long }, value, problem }: BadValue): Issue {
  const { message, suggestions } = problem;
  const got = field.secret ? '' : ` (got ${quote(value)})`;
  return {
    path: [field.name],
    kind: 'invalid',
    message: `--${long}${message.startsWith('must') ? ' ' : ': '}${message}${got}`,
    source: 'argv',
    suggestions,
  };
}
