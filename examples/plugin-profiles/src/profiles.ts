import { didYouMean, quote, ValidationError } from '@polyverb/core';

/** Values by field name, for each profile. */
export type Profiles = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** The profile that an invocation chose. */
export interface Profile {
  readonly name: string;
  readonly values: Profiles[string];
}

/** The profile of this name, or a usage error with the nearest one. */
export function findProfile(profiles: Profiles, name: string): Profile {
  const values = Object.hasOwn(profiles, name) ? profiles[name] : undefined;
  if (values) return { name, values };
  const message = `there is no profile ${quote(name)}`;
  const suggestions = didYouMean(name, Object.keys(profiles));
  throw new ValidationError([{ path: ['profile'], kind: 'invalid', message, suggestions }]);
}
