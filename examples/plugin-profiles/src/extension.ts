import type { CommandBuilder } from '@polyverb/core';
import { field } from '@polyverb/core/field';
import { findProfile, type Profiles } from './profiles.ts';
import { profileSource } from './source.ts';

/**
 * Adds the option `--profile`, `context.profile`, the command `profiles`, and the profile's values
 * as a source. Its type is left to inference, which carries all of these to the program.
 */
export function withProfiles(profiles: Profiles) {
  return (builder: CommandBuilder) =>
    builder
      .globals({ profile: field.string().optional().describe('The profile to take values from') })
      .feature({ id: 'profiles', sources: [profileSource(profiles)] })
      .derive(({ profile }) => ({
        profile: profile === undefined ? undefined : findProfile(profiles, profile),
      }))
      .command('profiles', (c) =>
        c
          .configure({ description: 'List the profiles', mutation: false })
          .action((_args, { context }) =>
            Object.keys(profiles).map((name) => ({ name, active: name === context.profile?.name })),
          ),
      );
}
