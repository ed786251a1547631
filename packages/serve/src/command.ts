import type { BuiltinCommand, Extension } from '@polyverb/core';
import { field } from '@polyverb/core/field';
import { serverFields, serverOptions } from '@polyverb/core/http';
import type { ServeOptions } from './options.ts';
import { serve } from './serve.ts';

type Defaults = Omit<ServeOptions<object>, 'signal'>;

function commandWith(defaults: Defaults): BuiltinCommand {
  return {
    name: 'serve',
    description: 'Serve the commands as a REST API',
    build: (command) =>
      command
        .arguments({
          ...serverFields(defaults),
          basePath: field
            .string()
            .optional()
            .describe('The path that every route starts with')
            .meta({ placeholder: 'path' }),
        })
        .action(({ basePath = defaults.basePath, ...args }, ctx) => {
          const given = serverOptions(args, ctx);
          return serve(ctx.program, {
            ...defaults,
            ...given,
            basePath,
            context: defaults.context ?? ctx.context,
            runtime: { ...given.runtime, ...defaults.runtime },
          });
        }),
  };
}

/** The built-in command `serve`. */
export const serveCommand: BuiltinCommand = commandWith({});

/** Adds the built-in command `serve`. What its command line gives wins over these options. */
export function withServe(options: Defaults = {}): Extension {
  return (builder) => builder.feature({ id: 'serve', commands: [commandWith(options)] });
}
