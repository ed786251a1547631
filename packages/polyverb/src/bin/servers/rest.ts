import { serverFields, serverOptions } from '@polyverb/core/http';
import { serve } from '@polyverb/serve';
import { type Builder, field, type StandardSchemaV1 } from 'polyverb';
import { servedProgram } from './served.ts';

/** Defines `serve`, for the installed tools and the routines. */
export function defineServe(
  command: Builder,
  tool: StandardSchemaV1<unknown, string[] | undefined>,
): Builder {
  const basePath = field.string().optional().describe('The path that every route starts with');
  return command
    .arguments({ ...serverFields(), basePath: basePath.meta({ placeholder: 'path' }), tool })
    .action(async (args, ctx) => {
      const options = { ...serverOptions(args, ctx), basePath: args.basePath };
      await serve(await servedProgram(ctx, args.tool), options as object);
    });
}
