import type { Tool } from '@modelcontextprotocol/client';
import type { ActionContext, Builder, CommandConfig, Extension } from '@polyverb/contracts';
import { printable, printableLine } from '@polyverb/lib-text';
import type { Connection } from '../connection/connection.ts';
import { argumentsOf } from './arguments.ts';
import { commandNames } from './names.ts';

/** A list of commands shows the first paragraph of each, and a text for a model has long ones. */
function withLead(text: string): string {
  const [paragraph = ''] = text.split(/\n\s*\n/, 1);
  if (paragraph.length <= 120) return text;
  return paragraph.replace(/(?<=[^.]{3}[.!?])\s+(?=[A-Z])/, '\n\n') + text.slice(paragraph.length);
}

/** What is known of a tool's command without its schema. */
export function configOf({ title, description, annotations }: Tool): CommandConfig {
  const heading = title ?? annotations?.title;
  return {
    title: heading && printableLine(heading),
    description: description && withLead(printable(description.trim())),
    // A tool that does not say that it only reads may do anything.
    mutation: annotations?.readOnlyHint !== true,
  };
}

/** An extension with a command for each tool. It connects only when one is run. */
export function extensionOf(
  tools: readonly Tool[],
  connect: (ctx: ActionContext) => Promise<Connection>,
): Extension {
  const names = commandNames(tools.map(({ name }) => name));
  const define = (tool: Tool) => (command: Builder) =>
    command
      .configure(configOf(tool))
      .arguments(...argumentsOf(tool.inputSchema))
      .action(async (args, ctx) => {
        // The program's globals are in `args` too, and may be its secrets.
        const own = ctx.command.inputs[0]?.model.fields.map(({ name }) => name) ?? [];
        const input = Object.entries(args).filter(([name]) => own.includes(name));
        return (await connect(ctx)).call(ctx, tool, Object.fromEntries(input));
      });
  return (builder) =>
    tools.reduce<Builder>(
      (parent, tool, index) => parent.command(names[index] as [string], define(tool)),
      builder,
    );
}
