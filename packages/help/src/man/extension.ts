import type { Extension, Feature } from '@polyverb/contracts';

const man: Feature = {
  id: 'man',
  commands: [
    {
      name: 'man',
      description: 'Show the man page of a command, or write them all',
      build: async (command, root) => (await import('./man-command.ts')).manCommand(command, root),
    },
  ],
};

/** Adds `man [command...]`, and `man --out DIR`, which writes a page for each command. */
export function withMan(): Extension {
  return (builder) => builder.feature(man);
}
