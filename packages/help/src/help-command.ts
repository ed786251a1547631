import type { Builder, Command } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { completesPath } from './command-path.ts';
import { DETAILS, FORMATS, locate, show } from './render.ts';

/** Defines the built-in `help [command...]`. */
export function helpCommand(builder: Builder, root: Command): Builder {
  return builder
    .arguments(
      {
        command: field.array(field.string()).default([]).describe('The command to describe'),
        detail: field.enum(DETAILS).default('standard').describe('How much to show'),
        format: field.enum(FORMATS).optional().describe('How to write it'),
      },
      { positional: ['...command'], fields: { command: completesPath(root) } },
    )
    .action(async ({ command, ...options }, ctx) =>
      show(await locate(ctx.command.root, command), ctx.runtime, options),
    );
}
