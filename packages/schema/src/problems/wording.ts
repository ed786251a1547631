import { didYouMean, type Problem, type Shape } from '@polyverb/contracts';

/** A problem that has yet to be given its place. */
export type Complaint = Omit<Problem, 'path'>;

const NOUNS: Readonly<Record<string, string>> = {
  string: 'a string',
  number: 'a number',
  integer: 'an integer',
  int: 'an integer',
  bigint: 'an integer',
  boolean: 'true or false',
  date: 'an ISO 8601 date, such as 2026-01-31 or 2026-01-31T09:30:00Z',
  file: 'a file',
  array: 'a list',
  tuple: 'a list',
  set: 'a list',
  stream: 'a list',
  object: 'an object',
  record: 'an object',
  null: 'null',
  never: 'left out',
  undefined: 'left out',
};

/** A type, by our name for it or a library's, as it follows "must be". */
export function nounOf(type: string): string | undefined {
  return Object.hasOwn(NOUNS, type) ? NOUNS[type] : undefined;
}

/** Says what these shapes allow, to someone who gave a value that none does. */
export function noneOf(
  shapes: readonly Pick<Shape, 'type' | 'choices'>[],
  value: unknown,
): Complaint {
  const choices = [...new Set(shapes.flatMap((shape) => shape.choices ?? []).map(String))];
  const nouns = [...new Set(shapes.flatMap((shape) => nounOf(shape.type) ?? []))];
  // An empty choice would not show, and one with a line break could pass for a second error.
  const listed = choices.map((one) => (/^$|\p{Cc}/u.test(one) ? JSON.stringify(one) : one));
  if (listed.length > 0) nouns.push(`${listed.length > 1 ? 'one of ' : ''}${listed.join(', ')}`);
  const message = `must be ${nouns.join(', or ') || 'valid'}`;
  const suggestions = typeof value === 'string' ? didYouMean(value, choices) : [];
  return suggestions.length > 0 ? { message, suggestions } : { message };
}

/** Says that an object has no such key. */
export function unknownKey(key: string, known: readonly string[]): Complaint {
  const all = known.length > 0 ? `The keys are ${known.join(', ')}.` : 'It takes no keys.';
  return { message: 'unknown key', suggestions: [didYouMean(key, known)[0] ?? all] };
}
