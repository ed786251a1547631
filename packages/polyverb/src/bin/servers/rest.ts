import { serverFields, serverOptions } from '@polyverb/core/http';
import { serve } from '@polyverb/serve';
import type { Builder, StandardSchemaV1 } from 'polyverb';
import { servedProgram } from './served.ts';

/** Defines `serve`, for the installed tools and the routines. */
export function defineServe(
  command: Builder,
  tool: StandardSchemaV1<unknown, string[] | undefined>,
): Builder {
  return command.arguments({ ...serverFields(), tool }).action(async (args, ctx) => {
    const options = serverOptions(args, ctx);
    await serve(await servedProgram(ctx, args.tool), options as object);
  });
}
