import {
  type ActionContext,
  ActionError,
  type Builder,
  type Extension,
  toPolyverbError,
} from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { commandsOf } from '../imported/open.ts';
import type { ToolCommand } from '../manifest/manifest.ts';
import { notInstalled, open, openAll, type Tool } from '../store/installed.ts';
import { locateAll, toolName } from '../store/locate.ts';
import { plainCommand } from './plain-command.ts';
import { programCommand } from './program-command.ts';

function define(builder: Builder, tool: Tool, command: ToolCommand, depth = 0): Builder {
  const word = command.path[depth];
  if (word !== undefined) return builder.command(word, (c) => define(c, tool, command, depth + 1));
  const own = depth === 0 ? tool.manifest.description : undefined;
  const { description = own ?? `Run ${[tool.name, ...command.path].join(' ')}`, expose } = command;
  const described = builder.configure({ description, expose });
  const structured = tool.manifest.polyverb && command.inputSchema;
  return (structured ? programCommand : plainCommand)(described, tool, command);
}

async function groupOf(ctx: ActionContext, tool: Tool): Promise<Extension> {
  if (tool.record) return commandsOf(ctx.command, tool, tool.record);
  const { commands, description } = tool.manifest;
  return (builder) =>
    commands.reduce<Builder>(
      (parent, command) => define(parent, tool, command),
      builder.configure({ description }),
    );
}

async function chosen(ctx: ActionContext, names: readonly string[] | undefined): Promise<Tool[]> {
  const stores = storesOf(ctx.runtime);
  const locations = locateAll(stores).filter((one, at, all) => one.name !== all[at - 1]?.name);
  if (!names) return (await openAll(locations, ctx.out.warn)).filter((one) => one.manifest.served);
  const tools: Tool[] = [];
  for (const name of new Set(names.map(toolName))) {
    const location = locations.find((one) => one.name === name);
    if (!location) throw notInstalled(stores, name, 'Run "polyverb list" to see what is.');
    const tool = await open(location);
    if (!tool.manifest.served) {
      throw new ActionError(`${name} cannot be served: its manifest turns "mcp" off`, {
        code: 'bad_tool',
        suggestions: [
          `Use it with "polyverb run ${name}".`,
          ...(tool.manifest.commands.length > 0
            ? []
            : ['If it is a program on commander, add it with --inspect.']),
        ],
      });
    }
    tools.push(tool);
  }
  return tools;
}

/** An extension that adds a group of commands for each tool that may be served. */
export async function toolGroups(
  ctx: ActionContext,
  names?: readonly string[],
): Promise<Extension> {
  const tools = await chosen(ctx, names);
  for (const { name, manifest } of tools) {
    if (manifest.commands.length === 0)
      ctx.out.warn(`${name} is left out: its manifest lists no commands`);
  }
  const groups = new Map<string, Extension>();
  for (const tool of tools) {
    try {
      groups.set(tool.name, await groupOf(ctx, tool));
    } catch (error) {
      if (names) throw error;
      ctx.out.warn(`${tool.name} is left out: ${toPolyverbError(error).message}`);
    }
  }
  return (builder) =>
    [...groups].reduce<Builder>((parent, [name, group]) => parent.command(name, group), builder);
}
