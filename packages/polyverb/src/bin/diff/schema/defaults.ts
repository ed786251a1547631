import { isDeepStrictEqual } from 'node:util';
import type { JsonSchema } from '@polyverb/contracts';
import { breaking, type Change, type Pair, safe } from '../change.ts';

/** A secret's default is never published, and `defaultText` stands in the place of one. */
const isWithheld = ({ writeOnly, description }: JsonSchema): boolean =>
  writeOnly === true || /(^Default|[(;] ?default): /.test(String(description));

/** Whether a default means the same as no value. */
const isNothing = (value: unknown): boolean =>
  [undefined, false, [], {}].some((nothing) => isDeepStrictEqual(value, nothing));

/** What changed for a caller who leaves a value out. The messages have no subject. */
export function compareDefaults(schemas: Pair<JsonSchema>, respelled: boolean): Change[] {
  const [{ default: was }, { default: now }] = schemas;
  if (isDeepStrictEqual(was, now)) return [];
  if (schemas.some((schema) => schema.default === undefined && isWithheld(schema))) return [];
  // Revision 1 wrote down whatever a computed default gave at the time.
  if (respelled && now === undefined) return [];
  const [before, after] = [was, now].map((value) => JSON.stringify(value));
  const message = after
    ? `now defaults to ${after} (before: ${before ?? 'no default'})`
    : `no longer defaults to ${before}`;
  return [(isNothing(was) && isNothing(now) ? safe : breaking)('default', message)];
}
