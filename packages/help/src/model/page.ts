import type { Command, CommandSummary, HelpOptions } from '@polyverb/contracts';
import { versionOf } from '../version.ts';
import { isListed, isRemote, reaches } from './audience.ts';
import { describeField } from './fields.ts';
import { inputsOf } from './inputs.ts';
import { defaultOf, summarize } from './subcommands.ts';
import type { HelpField, HelpPage } from './types.ts';
import { usageOf } from './usage.ts';

/** The built-in options, and the built-in commands that can only be written as options. */
function builtinOptions(command: Command, children: readonly CommandSummary[]): HelpField[] {
  const options = command.options
    .filter(({ owner }) => owner === 'builtin')
    .flatMap((option) => describeField(command, option, false));
  for (const { name, asOption, standard, config } of children) {
    if (asOption !== 'only' || command.options.some(({ names }) => names.includes(name))) continue;
    const label = `--${name}`;
    const facts = { type: 'boolean', required: false, owner: 'builtin' } as const;
    options.push({
      name,
      label,
      flags: [label],
      description: config.description,
      standard: standard || undefined,
      ...facts,
    });
  }
  return options;
}

/** For a remote reader lazy subcommands are imported, since a module may close or guard its command. */
async function listedChildren(command: Command, options: HelpOptions): Promise<CommandSummary[]> {
  const listed: CommandSummary[] = [];
  for (const child of command.children().filter((one) => isListed(options, one))) {
    const unsure = child.lazy && isRemote(options.surface);
    const whole = unsure ? await command.child(child.name).catch(() => undefined) : undefined;
    if (!whole || isListed(options, whole)) listed.push(child);
  }
  return listed;
}

/** What help says of a command. For a local reader, only `full` detail imports every lazy subcommand. */
export async function pageOf(command: Command, options: HelpOptions): Promise<HelpPage> {
  const { detail, surface } = options;
  const { title, description, deprecated, header, footer, examples = [] } = command.config;
  const remote = isRemote(surface);
  const version = versionOf(command);
  const children = await listedChildren(command, options);
  const commands = await Promise.all(
    children
      .filter(({ asOption }) => asOption !== 'only')
      .map((child) => summarize(command, child, options)),
  );
  const inputs = inputsOf(command, reaches(surface, command) ? command.inputs : [], remote);
  const page: HelpPage = {
    name: command.fullName,
    path: command.path,
    aliases: remote ? [] : command.aliases,
    ...{ title, description, version },
    deprecated: deprecated || undefined,
    ...(!remote && { header, footer }),
    usage: remote ? [] : usageOf(command, inputs),
    commands,
    ...inputs,
    options: [...inputs.options, ...(remote ? [] : builtinOptions(command, children))],
    examples: remote
      ? []
      : examples.map((one) => (typeof one === 'string' ? { command: one } : one)),
    defaultCommand: remote || detail === 'minimal' ? undefined : await defaultOf(command),
    surface: remote ? surface : undefined,
  };
  const pages: HelpPage[] = [];
  for (const { name, builtin } of detail === 'full' ? commands : []) {
    const child = builtin ? undefined : await command.child(name);
    // A lazy module may hide or close its command, which the parent could not know.
    if (child && isListed(options, child)) {
      pages.push(await pageOf(child, options));
    }
  }
  // The round trip drops what is undefined, which YAML would write as null.
  return JSON.parse(JSON.stringify(detail === 'full' ? { ...page, pages } : page));
}
