import type { ValueSource } from '@polyverb/core';
import { findProfile, type Profiles } from './profiles.ts';

/** Fills the fields that are still missing from the chosen profile. */
export function profileSource(profiles: Profiles): ValueSource {
  return {
    name: 'profile',
    rank: 'config',
    read(gaps) {
      const { profile } = gaps.values();
      if (typeof profile !== 'string') return;
      const values = new Map(Object.entries(findProfile(profiles, profile).values));
      const origin = `the profile ${profile}`;
      gaps.fill(
        gaps
          .missing()
          .map((field) => ({ field, value: values.get(field.name), origin, encoding: 'json' })),
      );
    },
    hint: ({ name }) =>
      Object.values(profiles).some((values) => Object.hasOwn(values, name))
        ? 'choose a --profile'
        : undefined,
  };
}
