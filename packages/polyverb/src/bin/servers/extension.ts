import type { ServerCommandOptions } from '@polyverb/lib-http';
import { type Extension, field } from 'polyverb';
import { deferred } from '../../deferred.ts';

const tool = field
  .array(field.string())
  .optional()
  .describe('Serve only this tool, and no routines')
  .meta({ placeholder: 'name' });

const served: ServerCommandOptions = {
  fields: { tool },
  program: async (args, ctx) =>
    (await import('./served.ts')).servedProgram(ctx, args.tool as string[] | undefined),
};

/** Makes `mcp` and `serve` offer the installed tools and the routines, in place of this program. */
export function withToolServers(): Extension {
  const mcp = deferred(
    { name: 'mcp', description: 'Serve the tools and routines over MCP' },
    async () => (await import('@polyverb/mcp')).mcpCommand(served),
  );
  const serve = deferred(
    { name: 'serve', description: 'Serve the tools and routines as a REST API' },
    async () => (await import('@polyverb/serve')).serveCommand(served),
  );
  return (builder) => builder.extend(mcp).extend(serve);
}
