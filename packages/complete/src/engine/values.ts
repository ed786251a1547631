import { type Candidate, type Field, holdsSecret, type Shape } from '@polyverb/contracts';
import type { Given } from './given.ts';
import type { Choice, Offer } from './offer.ts';

/** The values that a type allows, where they can be counted. */
function valuesOf({ type, choices, item, members }: Shape, typed: string): string[] {
  if (type === 'boolean') return ['true', 'false'];
  if (choices) return choices.map(String);
  if (members) return members.flatMap((member) => valuesOf(member, typed));
  if (!item) return [];
  if (type !== 'record') return valuesOf(item, typed);
  const key = typed.slice(0, typed.indexOf('=') + 1);
  return key ? valuesOf(item, '').map((value) => key + value) : [];
}

function takesText({ type, choices, item }: Shape): boolean {
  if (type === 'array' && item) return takesText(item);
  return type === 'file' || (type === 'string' && !choices);
}

/** An optional value is text first, so `true` and `false` would not be what they seem. */
function withoutSwitch(field: Field): Shape {
  const members = field.optionalValue && field.members?.filter(({ type }) => type !== 'boolean');
  return members ? { type: 'union', members } : field;
}

function toChoice(candidate: Candidate): Choice {
  const { value, description } =
    typeof candidate === 'object' ? candidate : { value: candidate, description: undefined };
  return { value: String(value), description, partial: /[/=]$/.test(value) };
}

/** The values of the field at a path that start with what was typed. A secret has none. */
export async function valueChoices(
  field: Field,
  path: readonly string[],
  given: Given,
  typed: string,
): Promise<Pick<Offer, 'choices' | 'paths'>> {
  const { complete = field.filePath ? 'file' : undefined } = field;
  if (field.hidden || holdsSecret(field)) return { choices: [] };
  if (typeof complete === 'string') return { choices: [], paths: complete };
  // As a shell does for a program that it knows nothing of.
  if (!complete && takesText(field)) return { choices: [], paths: 'file' };
  const candidates =
    typeof complete === 'function' ? await complete(typed, given.values) : complete;
  const earlier = given.text(path);
  const taken = new Set(Array.isArray(earlier) ? earlier : []);
  const choices = (candidates ?? valuesOf(withoutSwitch(field), typed))
    .map(toChoice)
    .filter(({ value }) => value.startsWith(typed) && !taken.has(value));
  return { choices };
}
