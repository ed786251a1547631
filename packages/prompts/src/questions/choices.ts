import { type Choice, definitionError, type Question, quote } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';

/** A choice as it is shown. */
export interface Offer {
  readonly value: Choice | undefined;
  readonly label: string;
  readonly hint?: string;
}

/** The choices of a select or a multi-select, safe to print. */
export function offersOf({ choices = [], message }: Question): Offer[] {
  if (choices.length === 0) throw definitionError(`the question ${quote(message)} has no choices`);
  return choices.map((choice) => {
    const full: { value: Choice; label?: string; hint?: string } =
      typeof choice === 'object' && choice !== null ? choice : { value: choice };
    const label = printableLine(full.label ?? String(full.value));
    return { value: full.value, label, hint: full.hint && printableLine(full.hint) };
  });
}

/** A default as a person would type it. */
export function asTyped(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(asTyped).join(', ');
  if (typeof value !== 'object' || value === null) return printableLine(String(value));
  return printableLine(
    JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner)),
  );
}
