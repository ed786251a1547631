import type { Manifest, ManifestCommand } from '@polyverb/contracts';
import {
  breaking,
  type Change,
  type CommandChange,
  compareNames,
  grouped,
  type Pair,
  safe,
  without,
} from './change.ts';
import { compareCombinations } from './combinations.ts';
import { compareFields } from './fields.ts';
import { compareRemote } from './remote.ts';
import { compareInputs, compareResults, type Revisions } from './values.ts';

const namesOf = ({ name, aliases }: ManifestCommand): string[] => [name, ...aliases];

function childOf(parent: ManifestCommand, word: string | undefined): ManifestCommand | undefined {
  return parent.commands.find((child) => word !== undefined && namesOf(child).includes(word));
}

/** The commands with an action, from this one down. */
function runnableFrom(command: ManifestCommand): ManifestCommand[] {
  return [...(command.runnable ? [command] : []), ...command.commands.flatMap(runnableFrom)];
}

/** The positional that got a word after this command's name, while no subcommand had the word. */
function takerOf(command: ManifestCommand, word: string): string | undefined {
  const fallback = childOf(command, command.defaultCommand);
  if (fallback) return takerOf(fallback, word);
  const first = command.fields.find(({ position }) => position === 0);
  if (!first || /number|integer|bigint|boolean|date/.test(first.type)) return undefined;
  return (first.choices?.includes(word) ?? true) ? first.name : undefined;
}

function* compareAction(commands: Pair<ManifestCommand>, revisions: Revisions): Iterable<Change> {
  const [before, after] = commands;
  yield* compareInputs(commands, revisions);
  yield* compareFields(commands);
  yield* compareCombinations(commands);
  yield* compareResults(commands, revisions);
  yield* compareRemote(commands);
  if (after.confirm && !before.confirm)
    yield breaking('confirmation', 'it now asks before it runs');
  if (before.confirm && !after.confirm) yield safe('confirmation', 'it no longer asks first');
  if ((before.passthrough || false) !== (after.passthrough || false)) {
    yield breaking('option', `passthrough is now ${after.passthrough ?? false}`);
  }
  const [had, has] = [before.timeout || Infinity, after.timeout || Infinity];
  if (had !== has) {
    const message = after.timeout ? `it now times out after ${has} ms` : 'it no longer times out';
    yield (has < had ? breaking : safe)('limit', message);
  }
}

function* compareOwn(commands: Pair<ManifestCommand>, revisions: Revisions): Iterable<Change> {
  const [before, after] = commands;
  if (before.name !== after.name) {
    yield before.path
      ? safe('command', `it is now named ${after.name}, and ${before.name} is an alias`)
      : breaking('command', `the program is now named ${after.name}`);
  }
  const aliases = [
    without(before.aliases, [after.name]),
    without(after.aliases, [before.name]),
  ] as const;
  yield* compareNames('alias', aliases, (alias) => `the alias ${alias}`);
  if (after.deprecated && !before.deprecated) yield safe('command', 'it is now deprecated');
  const [was, now] = [childOf(before, before.defaultCommand), childOf(after, after.defaultCommand)];
  if (childOf(after, was?.name) !== now || (was && !now)) {
    const message = `the default command is now ${now?.name ?? 'none'} (before: ${was?.name ?? 'none'})`;
    yield (was || before.runnable ? breaking : safe)('default', message);
  }
  if (revisions.complete && before.usageExitCode !== after.usageExitCode) {
    yield breaking('command', `a usage mistake now exits with ${after.usageExitCode ?? 2}`);
  }
  if (before.runnable && after.runnable) yield* compareAction(commands, revisions);
  else if (before.runnable) yield breaking('command', 'it no longer has an action of its own');
  else if (after.runnable) yield safe('command', 'it now has an action of its own');
}

/** The built-ins that are gone or new. What the program now defines itself still answers. */
function compareBuiltins([before, after]: Pair<ManifestCommand>): Change[] {
  const own = ({ commands, fields }: ManifestCommand): string[] => [
    ...commands.flatMap(namesOf),
    ...fields.flatMap(({ options }) => options),
  ];
  const names = [without(before.builtins, own(after)), without(after.builtins, own(before))];
  const only = (dashed: boolean): Pair<string[]> => {
    const [was = [], now = []] = names.map((all) => all.filter((one) => /^-/.test(one) === dashed));
    return [was, now];
  };
  return [
    ...compareNames('command', only(false), (name) => `the built-in command ${name}`),
    ...compareNames('option', only(true), (name) => `the built-in option ${name}`),
  ];
}

function* newCommands([before, after]: Pair<ManifestCommand>): Iterable<CommandChange> {
  const kept = before.commands.map(({ name }) => childOf(after, name));
  for (const child of after.commands) {
    for (const { path } of kept.includes(child) ? [] : runnableFrom(child)) {
      yield { command: path, ...safe('command', 'the command is new') };
    }
    for (const word of namesOf(child).filter((name) => !childOf(before, name))) {
      const taker = takerOf(before, word);
      const message = `the word ${word} now names a command, and is no longer a value of ${taker}`;
      if (taker) yield { command: before.path, ...breaking('command', message) };
    }
  }
}

/** Tells a change to a global field once, at the command above all that have the change. */
function hoisted(
  changes: CommandChange[],
  [before, after]: Pair<ManifestCommand>,
): CommandChange[] {
  const globals = [...before.fields, ...after.fields].filter((field) => field.global);
  const isGlobal = ({ field }: Change): boolean => globals.some(({ name }) => name === field);
  const keyOf = (change: CommandChange): string =>
    isGlobal(change) ? change.message : `${change.command}\n${change.message}`;
  const paths = runnableFrom(before).map(({ path }) => path);
  const covers = ({ command }: CommandChange, path: string): boolean =>
    path === command || (command !== before.path && path.startsWith(`${command} `));
  return grouped(changes, keyOf).flatMap((group) => {
    const everywhere = paths.every((path) => group.some((change) => covers(change, path)));
    return isGlobal(group[0]) && everywhere ? [{ ...group[0], command: before.path }] : group;
  });
}

function compareTrees(
  commands: Pair<ManifestCommand>,
  revisions: Revisions,
  told: readonly string[],
): CommandChange[] {
  const [before, after] = commands;
  // Most built-ins hold for descendants too, which need not tell of them again.
  const builtins = revisions.complete ? compareBuiltins(commands) : [];
  const messages = builtins.map(({ message }) => message);
  const own = [
    ...compareOwn(commands, revisions),
    ...builtins.filter(({ message }) => !told.includes(message)),
  ];
  const below = before.commands.flatMap((child) => {
    const next = childOf(after, child.name);
    if (next) return compareTrees([child, next], revisions, messages);
    const gone = breaking('command', 'the command is gone');
    return runnableFrom(child).map(({ path }) => ({ command: path, ...gone }));
  });
  const here = own.map((change) => ({ command: before.path, ...change }));
  return hoisted([...here, ...below, ...newCommands(commands)], commands);
}

/** What changed for the callers of a program from one release to another, the breaks first. */
export function compareManifests(before: Manifest, after: Manifest): CommandChange[] {
  const [was = 1, now = 1] = [before.revision, after.revision];
  const revisions = { complete: was > 1 && now > 1, respelled: was === 1 && now > 1 };
  const changes = compareTrees([before, after], revisions, []);
  return grouped(changes, ({ command, message }) => `${command}\n${message}`)
    .map(([change]) => change)
    .sort((a, b) => Number(b.breaking) - Number(a.breaking));
}
