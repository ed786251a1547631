import type { Command, Field } from '@polyverb/contracts';
import { Given } from './given.ts';

/** Stands in for the word at the cursor. No command line can hold it. */
export const PROBE = '\0';

/** The positionals that the next word may fill, and the line as it reads when that word is added. */
export async function nextPositionals(
  command: Command,
  words: readonly string[],
): Promise<{ fields: Field[]; given: Given } | undefined> {
  const { root, positionals } = command;
  if (positionals.length === 0) return undefined;
  const parsed = await root.service('parser').parse(root, [...words, PROBE]);
  const { input } = parsed;
  const place = positionals.findIndex(({ field }) => String(input[field.name]).endsWith(PROBE));
  const filled = positionals[place];
  if (!filled) return undefined;

  const { name } = filled.field;
  const value = input[name];
  const earlier = Array.isArray(value) && value.length > 1 ? value.slice(0, -1) : undefined;
  const given = new Given({ ...parsed, input: { ...input, [name]: earlier } });
  // In `cp <sources...> <target>`, only the words still to come tell which of the two this one is.
  const rest = positionals.slice(0, place).find(({ variadic }) => variadic)?.field;
  if (!rest) return { fields: [filled.field], given };
  const owed = rest.required && input[rest.name] === undefined;
  return { fields: owed ? [rest] : [rest, filled.field], given };
}
