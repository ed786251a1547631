import { type ActionContext, type Builder, cancelled } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { type ServerArgs, serverFields, serverOptions } from '@polyverb/lib-http';
import { stringifyJson } from '@polyverb/lib-text';
import { clientConfig } from './client-config.ts';
import type { McpCommandOptions } from './extension.ts';
import { mcp } from './mcp.ts';

type Args = ServerArgs & { mode: 'http' | 'stdio' | 'config' } & Record<string, unknown>;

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
        ...fields,
      },
      { positional: ['mode'] },
    )
    .action(async (given, ctx) => {
      const args = given as Args;
      if (args.mode === 'config') {
        const words = await stdioWords(args, ctx, ['maxRequestBytes', ...Object.keys(fields)]);
        const config = clientConfig(defaults.name ?? ctx.program.name, words);
        return (ctx.runtime.format ?? 'text') === 'text' ? stringifyJson(config, 2) : config;
      }
      const options = { ...serverOptions(args, ctx, defaults), transport: args.mode };
      await mcp((await program?.(args, ctx)) ?? ctx.program, options);
      // The client has left. This ends the process even if an action left a timer or a socket open.
      if (args.mode === 'stdio') throw cancelled(undefined, 0);
      return undefined;
    });
}
