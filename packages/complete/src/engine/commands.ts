import type { Command, CommandSummary } from '@polyverb/contracts';
import type { Given } from './given.ts';
import { type Choice, firstFitting } from './offer.ts';

const namesOf = ({ name, aliases }: CommandSummary): string[] => [name, ...aliases];

function visibleChildren(parent: Command): CommandSummary[] {
  return parent.children().filter(({ config }) => !config.hidden);
}

/** The commands whose subcommand the next word can name: this one, and those it is the default of. */
export function groupsAt(command: Command, words: readonly string[], given: Given): Command[] {
  const has = (name: string): boolean => given.text([name]) !== undefined;
  if (command.positionals.some(({ field }) => has(field.name))) return [];
  const { parent, options } = command;
  const implied =
    parent?.config.defaultCommand !== undefined &&
    !command.builtin &&
    !namesOf(command).some((name) => words.includes(name)) &&
    !options.some(({ owner, field }) => owner === 'command' && has(field.name));
  return [...(implied ? groupsAt(parent, words, given) : []), command];
}

/** The subcommands that start with what was typed. */
export function commandChoices(group: Command, typed: string): Choice[] {
  return visibleChildren(group)
    .filter(({ asOption }) => asOption !== 'only')
    .flatMap((child) =>
      firstFitting(namesOf(child), typed, child.config.description ?? child.config.title),
    );
}

/** The built-in commands that are written as options, where that is the only way to write them. */
export function commandsAsOptions(group: Command, typed: string): Choice[] {
  if (group.parent || group.positionals.length === 0) return [];
  return visibleChildren(group)
    .filter(({ asOption }) => asOption)
    .filter(({ name }) => !group.options.some(({ names }) => names.includes(name)))
    .flatMap(({ name, config }) => firstFitting([`--${name}`], typed, config.description));
}
