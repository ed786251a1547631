import type { Extension, Feature } from '@polyverb/contracts';

const feature: Feature = {
  id: 'completion',
  services: {
    completer: {
      completeLine: async (...request) => (await import('./on-tab.ts')).completeLine(...request),
    },
  },
  commands: [
    {
      name: 'completion',
      description: 'Print the completion script for a shell',
      build: async (command, root) =>
        (await import('./scripts/script.ts')).completionCommand(command, root),
    },
    {
      // Saved scripts call this. They write it as an option, which works whatever the root takes.
      name: '__complete',
      description: 'Answer a completion script',
      hidden: true,
      alsoAsOption: true,
      build: async (command) => (await import('./on-tab.ts')).requestCommand(command),
    },
  ],
};

/** Adds Tab completion, for shells and the REPL, and the command `completion`. */
export function withCompletion(): Extension {
  return (builder) => builder.feature(feature);
}
