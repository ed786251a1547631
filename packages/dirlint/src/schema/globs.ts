import { quote } from '@polyverb/contracts';
import type { Name } from './names.ts';
import type { Place } from './place.ts';

/** Braces that hold a comma and no other braces. */
const CHOICE = /\{([^{},]*,[^{}]*)\}/;
const MOST_ALTERNATIVES = 1000;

/** What other globs give a meaning to: `?`, classes, ranges, groups, negation and escapes. */
const FOREIGN = /[?*+@!]\([^)]*\)|\?|\[[^\]]+\]|\{[^{}]*\}|^!|\\/;

/** The names that braces with commas stand for: `a.{b,c}` is `a.b` and `a.c`. */
export function alternativesOf(name: string, place: Place): string[] {
  const names = new Set([name]);
  const done: string[] = [];
  for (const one of names) {
    const choice = CHOICE.exec(one);
    if (!choice) done.push(one);
    for (const part of choice?.[1]?.split(',') ?? []) names.add(one.replace(CHOICE, () => part));
    if (done.length > MOST_ALTERNATIVES || names.size > 100 * MOST_ALTERNATIVES) {
      throw place.error(`${quote(name)} has more than ${MOST_ALTERNATIVES} alternatives`, [
        'Write it as a /regular expression/.',
      ]);
    }
  }
  return done;
}

/** A warning for a key that looks as if it meant more than it does. */
export function doubtAbout(
  key: string,
  { wildcards }: Name,
  required: boolean,
): string | undefined {
  const cure = 'a /regular expression/ can say what is meant';
  if (!key.includes('*')) {
    // A required name is reported when it is missing, and `[id]` is a common name.
    const [found] = (!required && wildcards[0]?.match(/\?|\{[^{}]*,[^{}]*\}/)) || [];
    return (
      found &&
      `${quote(found)} in ${quote(key)} is taken literally, as the name has no "*"; ${cure}`
    );
  }
  const found = wildcards.map((one) => FOREIGN.exec(one)?.[0]).find(Boolean);
  if (found) return `${quote(found)} in ${quote(key)} is taken literally; ${cure}`;
  if (wildcards.length > 1 && /\{[^}]*, /.test(key)) {
    return `the space after a comma in ${quote(key)} is taken literally`;
  }
  if (/\*\*[^/]|[^/]\*\*/.test(key) && wildcards.length > 0) {
    return `"**" in ${quote(key)} is the same as "*"; start the name with "**/" for every depth`;
  }
  return undefined;
}
