import type {
  Builder,
  BuiltinCommand,
  Command,
  CommandConfig,
  CommandSummary,
} from '@polyverb/contracts';
import { applyCallback, Recorder, requireBuilder } from './builder.ts';
import { Definition, replay } from './definition.ts';
import { Entries, type Entry, type Part } from './entries.ts';

const built = new WeakMap<Entry, Definition>();
const loaded = new WeakMap<Entry, Definition>();

function build(entry: Entry, modules: ReadonlyMap<Part, unknown>): Definition {
  let builder = new Recorder();
  for (const part of entry.parts) {
    if (typeof part === 'function') {
      builder = applyCallback(part, builder, `the definition of "${entry.name}"`);
    } else {
      builder = builder.configure(part.config);
      const what = `the default export of the module of "${entry.name}"`;
      if (modules.has(part)) builder = applyCallback(modules.get(part), builder, what);
    }
  }
  return replay(builder['~steps'], new Definition());
}

/** A subcommand as far as it is known without importing anything. It is built once. */
function outline(entry: Entry): Definition {
  const definition = built.get(entry) ?? build(entry, new Map());
  built.set(entry, definition);
  return definition;
}

/** A subcommand that cannot be built must not hide the others. */
function outlineOrEmpty(entry: Entry): Definition {
  try {
    return outline(entry);
  } catch {
    // The same error comes again, to whoever uses the command itself.
    return new Definition();
  }
}

/** Whether a part of a subcommand is in a module of its own. */
export function isLazy(entry: Entry): boolean {
  return entry.parts.some((part) => typeof part !== 'function');
}

/** A subcommand's configuration, for a list. */
export function listedConfig(entry: Entry): CommandConfig {
  return outlineOrEmpty(entry).config;
}

/** A subcommand in full, its lazy modules imported. */
export async function complete(entry: Entry): Promise<Definition> {
  const modules = new Map<Part, unknown>();
  for (const part of entry.parts) {
    if (typeof part !== 'function') modules.set(part, (await part.load()).default);
  }
  const definition = modules.size > 0 ? build(entry, modules) : outline(entry);
  loaded.set(entry, definition);
  return definition;
}

/** The subcommands at a path, unless a module on the way has yet to be loaded. */
export function knownBelow(root: Definition, path: readonly string[]): Entries | undefined {
  let { entries } = root;
  for (const name of path) {
    const entry = entries.find(name);
    if (!entry) return new Entries();
    const definition = isLazy(entry) ? loaded.get(entry) : outlineOrEmpty(entry);
    if (!definition) return undefined;
    entries = definition.entries;
  }
  return entries;
}

/** A built-in command as its parent lists it. */
export function summarizeBuiltin(command: BuiltinCommand, root: Command): CommandSummary {
  const { name, description, alsoAsOption, standard } = command;
  const hidden = isHidden(command, root);
  const asOption = root.positionals.length > 0 ? 'only' : alsoAsOption ? 'also' : undefined;
  return { name, aliases: [], config: { description, hidden }, builtin: true, asOption, standard };
}

/** Whether a built-in command or option is hidden where it stands. */
export function isHidden(
  { hidden }: Pick<BuiltinCommand, 'hidden'>,
  at: Command,
): boolean | undefined {
  return typeof hidden === 'function' ? hidden(at) : hidden;
}

/** A built-in command in full. */
export async function completeBuiltin(command: BuiltinCommand, root: Command): Promise<Definition> {
  const start = new Recorder().configure(
    summarizeBuiltin(command, root).config,
  ) as unknown as Builder;
  const finished = requireBuilder(
    await command.build(start, root),
    `the build of "${command.name}"`,
  );
  return replay(finished['~steps'], new Definition());
}
