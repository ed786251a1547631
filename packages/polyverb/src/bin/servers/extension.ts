import { withMcp } from '@polyverb/mcp';
import { type Extension, field } from 'polyverb';

const tool = field
  .array(field.string())
  .optional()
  .describe('Serve only this tool, and no routines')
  .meta({ placeholder: 'name' });

/** Makes `mcp` and `serve` offer the installed tools and the routines, in place of this program. */
export function withToolServers(): Extension {
  const mcp = withMcp({
    fields: { tool },
    program: async (args, ctx) =>
      (await import('./served.ts')).servedProgram(ctx, args.tool as string[] | undefined),
  });
  return (builder) =>
    builder.extend(mcp).feature({
      id: 'serve',
      commands: [
        {
          name: 'serve',
          description: 'Serve the tools and routines as a REST API',
          build: async (command) => (await import('./rest.ts')).defineServe(command, tool),
        },
      ],
    });
}
