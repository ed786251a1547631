// A published schema must accept all that its validator does, so some rules on a text are written in
// a roundabout way. Revision 1 of the manifest wrote them plainly. Both are read back to the rule.
import type { JsonSchema } from '@polyverb/contracts';

/** Ends a pattern, to let through the characters that JavaScript counts twice. */
const OR_A_PAIR = '|[^\\u0000-\\uFFFF]';

/** The pattern for a least length that is counted as JavaScript does. */
const LEAST_LENGTH = /^\^\[\\s\\S\]\{(\d+)\}$/;

/** The formats that are written as a pattern, by what the description then says that a text must be. */
const FORMATS: readonly (readonly [noun: string, format: string])[] = [
  ['an email address', 'email'],
  ['a URL', 'uri'],
  ['an IPv6 address', 'ipv6'],
  ['a host name', 'hostname'],
  ['an ISO 8601 duration', 'duration'],
  ['an ISO 8601 date and time, such as 2026-01-31T09:30:00Z', 'date-time'],
  ['an ISO 8601 date,', 'date'],
];

/** The patterns that only outline a format. */
const OUTLINES = ['^.+@.+$', ':', 'P', '.', '^[+-]?\\d{4}'];

interface TextRules {
  readonly minLength: unknown;
  readonly format: string | undefined;
  readonly patterns: readonly string[];
  readonly named: boolean;
}

/** The rules that a schema sets for a text. */
export function textRulesOf({ pattern, format, minLength, description }: JsonSchema): TextRules {
  const stated = typeof format === 'string' ? format : undefined;
  if (typeof pattern !== 'string') return { minLength, format: stated, patterns: [], named: false };
  const notes = /(?:^Must|\(must) (.*)$/s.exec(String(description))?.[1]?.split(', and ') ?? [];
  const noted = FORMATS.find(([noun]) => notes.some((note) => note.startsWith(`be ${noun}`)))?.[1];
  const plain = pattern.endsWith(OR_A_PAIR) ? pattern.slice(0, -OR_A_PAIR.length) : pattern;
  const length = plain === pattern ? undefined : LEAST_LENGTH.exec(plain)?.[1];
  return {
    minLength: length ? Number(length) : minLength,
    format: stated ?? noted,
    patterns: length || (noted && OUTLINES.includes(plain)) ? [] : [plain],
    named: notes.some((note) => /^be (?!at least|exactly)/.test(note)),
  };
}

/** Whether a pattern may stand for a rule that revision 1 left out: starts with, ends with, contains. */
export function mayBeUnlisted(pattern: string): boolean {
  return /^\^?(?:\\[^\w]|[^\\^$.*+?()[\]{}|])*\$?$/.test(pattern) && !/^\^.*[^\\]\$$/.test(pattern);
}
