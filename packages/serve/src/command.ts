import type { BuiltinCommand, Extension } from '@polyverb/contracts';
import {
  type ServerArgs,
  type ServerCommandOptions,
  serverFields,
  serverOptions,
} from '@polyverb/lib-http';
import type { ServeOptions } from './options.ts';
import { serve } from './serve.ts';

/** What the `serve` command serves, and how. */
export interface ServeCommandOptions
  extends Omit<ServeOptions<object>, 'signal'>,
    ServerCommandOptions {}

type Args = ServerArgs & Record<string, unknown>;

/** The built-in command `serve`, for a program that loads this package only when it is used. */
export function serveCommand(options: ServeCommandOptions = {}): BuiltinCommand {
  const { fields, program, ...defaults } = options;
  return {
    name: 'serve',
    description: 'Serve the commands as a REST API',
    build: (command) =>
      command.arguments({ ...serverFields(defaults), ...fields }).action(async (given, ctx) => {
        const args = given as Args;
        const settings = serverOptions(args, ctx, defaults);
        await serve((await program?.(args, ctx)) ?? ctx.program, settings);
      }),
  };
}

/** Adds the built-in command `serve`. What its command line gives wins over these options. */
export function withServe(options: ServeCommandOptions = {}): Extension {
  return (builder) => builder.feature({ id: 'serve', commands: [serveCommand(options)] });
}
