import type { Command, Extension, Feature, Help } from '@polyverb/contracts';
import { requireVersion, versionFlagsOf, versionOf } from './version.ts';

const service: Help = {
  show: async (ctx) => (await import('./render.ts')).show(ctx.command, ctx.runtime),
  usage: async (command) => (await import('./render.ts')).usage(command),
  render: async (command, options) => (await import('./render.ts')).render(command, options),
};

const help: Feature = {
  id: 'help',
  services: { help: service },
  options: [
    {
      name: 'help',
      type: 'boolean',
      flags: 'h',
      negative: false,
      description: 'Show help',
      run: service.show,
    },
  ],
  commands: [
    {
      name: 'help',
      description: 'Show the help of a command',
      build: async (command, root) =>
        (await import('./help-command.ts')).helpCommand(command, root),
    },
  ],
};

const hasNoVersion = (command: Command): boolean => !versionOf(command);

const version: Feature = {
  id: 'version',
  options: [
    {
      name: 'version',
      type: 'boolean',
      negative: false,
      description: 'Show the version',
      hidden: hasNoVersion,
      aliasesAt: versionFlagsOf,
      run: (ctx) => requireVersion(ctx.command),
    },
  ],
  commands: [
    {
      name: 'version',
      description: 'Show the version',
      hidden: hasNoVersion,
      build: (command) => command.action((_args, ctx) => requireVersion(ctx.command.root)),
    },
  ],
};

/** Adds `--help`, `-h` and `help` (the feature `help`), and `--version` and `version` (`version`). */
export function withHelp(): Extension {
  return (builder) => builder.feature(help).feature(version);
}
