import type { BuiltinCommand, Extension } from '@polyverb/contracts';

const command: BuiltinCommand = {
  name: 'skill',
  description: 'Write a SKILL.md that teaches an agent this program',
  build: async (builder) => (await import('./command.ts')).skillCommand(builder),
};

/** Adds `skill [--out DIR]`, which describes the program in the Agent Skills format. */
export function withSkill(): Extension {
  return (builder) => builder.feature({ id: 'skill', commands: [command] });
}
