import { type ActionContext, type Builder, cancelled } from '@polyverb/contracts';
import type { Discovery } from '@polyverb/lib-discovery';
import { field } from '@polyverb/lib-field';
import { type ServerArgs, serverFields, serverOptions } from '@polyverb/lib-http';
import { stringifyJson } from '@polyverb/lib-text';
import { clientConfig } from './client-config.ts';
import type { McpCommandOptions } from './extension.ts';
import { mcp } from './mcp.ts';

type Args = ServerArgs & { mode: 'http' | 'stdio' | 'config'; discovery?: Discovery } & Record<
    string,
    unknown
  >;

/** The command line that serves the same tools on stdio, without the program's name. */
async function stdioWords(
  args: Args,
  { command }: ActionContext,
  kept: readonly string[],
): Promise<string[]> {
  const parser = command.service('parser');
  const given = kept.flatMap((name) => (args[name] === undefined ? [] : [[name, args[name]]]));
  return parser.split(
    await parser.stringify(command, { mode: 'stdio', ...Object.fromEntries(given) }),
  );
}

/** Defines `mcp [http|stdio|config]`. */
export function defineMcp(builder: Builder, custom: McpCommandOptions): Builder {
  const { fields = {}, program, ...defaults } = custom;
  return builder
    .arguments(
      {
        mode: field
          .enum(['http', 'stdio', 'config'])
          .default('http')
          .describe("The transport, or config to print a client's settings"),
        ...serverFields(defaults),
        discovery: field
          .enum(['list', 'search'])
          .optional()
          .describe('List a tool for each command, or four that search and call them'),
        ...fields,
      },
      { positional: ['mode'] },
    )
    .action(async (given, ctx) => {
      const args = given as Args;
      if (args.mode === 'config') {
        const kept = ['maxRequestBytes', 'discovery', 'jobWorker', ...Object.keys(fields)];
        const words = await stdioWords(args, ctx, kept);
        const config = clientConfig(defaults.name ?? ctx.program.name, words);
        return (ctx.runtime.format ?? 'text') === 'text' ? stringifyJson(config, 2) : config;
      }
      // An option of that name among `fields` is the program's own.
      const discovery = (fields.discovery ? undefined : args.discovery) ?? defaults.discovery;
      const options = { ...serverOptions(args, ctx, defaults), transport: args.mode, discovery };
      await mcp((await program?.(args, ctx)) ?? ctx.program, options);
      // The client has left. This ends the process even if an action left a timer or a socket open.
      if (args.mode === 'stdio') throw cancelled(undefined, 0);
      return undefined;
    });
}
