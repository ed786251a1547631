import type { Command, CommandSummary, HelpOptions } from '@polyverb/contracts';
import { versionOf } from '../version.ts';
import { isRemote, reaches } from './audience.ts';
import { describeField } from './fields.ts';
import { inputsOf } from './inputs.ts';
import type { HelpCommand, HelpField, HelpPage } from './types.ts';
import { usageOf } from './usage.ts';

function summarize(parent: Command, child: CommandSummary, remote: boolean): HelpCommand {
  const { name, aliases, config } = child;
  const { defaultCommand = '' } = parent.config;
  const paragraph = config.description?.trim().split(/\n\s*\n/)[0];
  return {
    name,
    aliases: remote ? [] : aliases,
    description: paragraph?.replace(/\s*\n\s*/g, ' ') || config.title,
    group: config.group,
    deprecated: config.deprecated || undefined,
    default: name === defaultCommand || aliases.includes(defaultCommand) || undefined,
    builtin: (child.builtin && !parent.builtin) || undefined,
  };
}

/** The built-in options, and the built-in commands that can only be written as options. */
function builtinOptions(command: Command, children: readonly CommandSummary[]): HelpField[] {
  const options = command.options
    .filter(({ owner }) => owner === 'builtin')
    .flatMap((option) => describeField(command, option, false));
  for (const { name, asOption, config } of children) {
    if (asOption !== 'only' || command.options.some(({ names }) => names.includes(name))) continue;
    const label = `--${name}`;
    const facts = { type: 'boolean', required: false, owner: 'builtin' } as const;
    options.push({ name, label, flags: [label], description: config.description, ...facts });
  }
  return options;
}

/** What help says of a command. Only `full` detail imports the modules of lazy subcommands. */
export async function pageOf(command: Command, options: HelpOptions): Promise<HelpPage> {
  const { detail, surface } = options;
  const { title, description, deprecated, examples = [] } = command.config;
  const remote = isRemote(surface);
  const version = versionOf(command);
  const children = command
    .children()
    .filter((child) => !child.config.hidden && reaches(surface, child));
  const commands = children
    .filter(({ asOption }) => asOption !== 'only')
    .map((child) => summarize(command, child, remote));
  const inputs = inputsOf(command, reaches(surface, command) ? command.inputs : [], remote);
  const page: HelpPage = {
    name: command.fullName,
    path: command.path,
    aliases: remote ? [] : command.aliases,
    ...{ title, description, version },
    deprecated: deprecated || undefined,
    usage: remote ? [] : usageOf(command, inputs),
    commands,
    ...inputs,
    options: [...inputs.options, ...(remote ? [] : builtinOptions(command, children))],
    examples: remote
      ? []
      : examples.map((one) => (typeof one === 'string' ? { command: one } : one)),
    surface: remote ? surface : undefined,
  };
  const pages: HelpPage[] = [];
  for (const { name, builtin } of detail === 'full' ? commands : []) {
    const child = builtin ? undefined : await command.child(name);
    // A lazy module may hide or close its command, which the parent could not know.
    if (child && !child.config.hidden && reaches(surface, child)) {
      pages.push(await pageOf(child, options));
    }
  }
  // The round trip drops what is undefined, which YAML would write as null.
  return JSON.parse(JSON.stringify(detail === 'full' ? { ...page, pages } : page));
}
