import {
  type Command,
  type CommandSummary,
  defaultChild,
  type HelpOptions,
} from '@polyverb/contracts';
import { isRemote } from './audience.ts';
import { inputsOf } from './inputs.ts';
import type { HelpCommand, HelpDefault } from './types.ts';

/** A subcommand that cannot be built must not hide its parent's help. Its own use reports why. */
const nothing = (): undefined => undefined;

async function positionalLabels(parent: Command, name: string): Promise<string[] | undefined> {
  const child = await parent.child(name).catch(nothing);
  if (!child || child.config.hidden || child.positionals.length === 0) return undefined;
  return inputsOf(child, child.inputs, false).positionals.map(({ label }) => label);
}

/** A subcommand as its parent lists it. */
export async function summarize(
  parent: Command,
  child: CommandSummary,
  { surface, detail }: HelpOptions,
): Promise<HelpCommand> {
  const { name, aliases, config } = child;
  const { defaultCommand = '' } = parent.config;
  const remote = isRemote(surface);
  const isDefault = name === defaultCommand || aliases.includes(defaultCommand);
  const builtin = child.builtin && !parent.builtin;
  const atHand = detail !== 'minimal' && (!child.lazy || isDefault || detail === 'full');
  const paragraph = config.description?.trim().split(/\n\s*\n/)[0];
  return {
    name,
    aliases: remote ? [] : aliases,
    positionals: atHand && !remote && !builtin ? await positionalLabels(parent, name) : undefined,
    description: paragraph?.replace(/\s*\n\s*/g, ' ') || config.title,
    group: config.group,
    deprecated: config.deprecated || undefined,
    default: isDefault || undefined,
    builtin: builtin || undefined,
    standard: child.standard || undefined,
  };
}

/** The command that runs when a line names none below this one. */
async function fallbackOf(command: Command): Promise<Command | undefined> {
  if (command.runnable) return command;
  const child = await defaultChild(command).catch(nothing);
  return child && fallbackOf(child);
}

/** What a command's default command takes, without the globals that the two share. */
export async function defaultOf(command: Command): Promise<HelpDefault | undefined> {
  const fallback = await fallbackOf(command);
  if (!fallback || fallback === command || fallback.config.hidden) return undefined;
  const own = fallback.inputs.filter((input) => !command.inputs.includes(input));
  return {
    name: fallback.path.slice(command.path.length).trim(),
    ...inputsOf(fallback, own, false),
  };
}
