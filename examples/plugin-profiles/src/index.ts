export { withProfiles } from './extension.ts';
export type { Profile, Profiles } from './profiles.ts';
