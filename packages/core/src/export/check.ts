import {
  acceptsBoolean,
  allows,
  type Command,
  type Mistake,
  nearest,
  type Option,
  type RemoteSurface,
  type Shape,
  toPolyverbError,
} from '@polyverb/contracts';
import { publishingMistakes, routeMistakes } from '@polyverb/lib-remote';
import type { CommandNode } from '../definition/command-node.ts';

const RULES = [
  clashes,
  routeMistakes,
  unknownNames,
  positionals,
  fieldTypes,
  subcommands,
  exposure,
  confirmation,
  publishingMistakes,
];

/** Every mistake in a tree. A command that cannot be built is one, and hides no other. */
export async function check(root: CommandNode): Promise<Mistake[]> {
  const mistakes: Mistake[] = [];
  const visit = async (
    path: string,
    load: () => Promise<CommandNode | undefined>,
  ): Promise<void> => {
    let command: CommandNode | undefined;
    try {
      command = await load();
    } catch (error) {
      mistakes.push({ command: path, message: toPolyverbError(error).message });
    }
    if (!command) return;
    const parent = command;
    for (const rule of RULES) {
      for (const message of rule(parent)) mistakes.push({ command: path, message });
    }
    for (const name of parent.definition.entries.table.keys()) {
      await visit(`${path} ${name}`.trimStart(), () => parent.child(name));
    }
  };
  await visit('', async () => root.inspect());
  return mistakes;
}

function* clashes(command: Command): Iterable<string> {
  const inherited = new Set(command.parent?.fields);
  const owners = new Map<string, Option>();
  for (const option of command.options.filter(({ owner }) => owner !== 'builtin')) {
    const { name } = option.field;
    const declared = option.field.negative === undefined ? [] : option.negations;
    const longs = [...option.names, ...declared].map((long) => `--${long}`);
    for (const word of new Set([...longs, ...option.shorts.map((short) => `-${short}`)])) {
      const other = owners.get(word)?.field;
      owners.set(word, option);
      // A clash between two globals is reported once, where they are declared.
      if (!other || (inherited.has(other) && inherited.has(option.field))) continue;
      if (other.name !== name) yield `${word} is claimed by both "${other.name}" and "${name}"`;
      else if (word === `--${option.long}`)
        yield `the field "${name}" shadows a global of that name`;
    }
    for (const short of inherited.has(option.field) ? [] : option.shorts) {
      if ([...short].length !== 1)
        yield `the flag "${short}" of "${name}" is not one letter: use alias`;
    }
  }
}

function* unknownNames(command: Command): Iterable<string> {
  for (const input of command.inputs) {
    if (command.parent?.inputs.includes(input)) continue;
    const { meta, model } = input;
    const own = model.fields.map((field) => field.name);
    const all = command.fields.map((field) => field.name);
    const asked = (names: boolean | readonly string[] | undefined) =>
      Array.isArray(names) ? names : [];
    const uses: [key: string, names: readonly string[], known: string[]][] = [
      ['positional', meta.positional?.map((name) => name.replace(/^\.\.\./, '')) ?? [], own],
      ['fields', Object.keys(meta.fields ?? {}), own],
      ['stdin', meta.stdin === undefined ? [] : [meta.stdin], own],
      ['interactive', asked(meta.interactive), all],
      ['optionalInteractive', asked(meta.optionalInteractive), all],
      ['exclusive', meta.exclusive?.flat() ?? [], all],
      ['together', meta.together?.flat() ?? [], all],
      ['atLeastOne', meta.atLeastOne?.flat() ?? [], all],
      ['afterDashes', meta.afterDashes === undefined ? [] : [meta.afterDashes], own],
      ['implies', model.fields.flatMap(({ implies }) => Object.keys(implies ?? {})), all],
    ];
    for (const [key, names, known] of uses) {
      for (const name of names.filter((one) => !known.includes(one))) {
        const near = nearest(name, known);
        yield `${key} names "${name}", which is no field${near ? `: did you mean "${near}"?` : ''}`;
      }
    }
  }
}

function* positionals(command: Command): Iterable<string> {
  const names = command.positionals.map(({ field }) => field.name);
  for (const name of new Set(names.filter((one, index) => names.indexOf(one) !== index))) {
    yield `positional names "${name}" twice`;
  }
  const variadic = command.positionals.filter((one) => one.variadic).map(({ field }) => field);
  if (variadic.length > 1) {
    yield `only one positional can be variadic, but ${variadic.map(({ name }) => `"${name}"`).join(' and ')} are`;
  }
  for (const { name, type } of variadic) {
    if (!['array', 'record', 'stream', 'union', 'unknown'].includes(type)) {
      yield `the variadic positional "${name}" must be an array, not a ${type}`;
    }
  }
  if (command.meta.passthrough && names.length === 0) yield 'passthrough needs a positional';
}

function takesSeveral({ type, members }: Shape): boolean {
  return ['array', 'record', 'stream'].includes(type) || (members?.some(takesSeveral) ?? false);
}

function* fieldTypes(command: Command): Iterable<string> {
  for (const field of command.fields) {
    const { name, type, count, negative } = field;
    if (command.parent?.fields.includes(field)) continue;
    if (count && type !== 'number' && type !== 'integer')
      yield `"${name}" has count, so it must be a number`;
    if (negative && command.options.some((one) => one.field === field && !one.negations.length)) {
      yield `"${name}" has negative, so it must be a boolean`;
    }
    const ofLists = {
      variadic: field.variadic,
      splitOn: field.splitOn,
      afterDashes: command.meta.afterDashes === name,
    };
    for (const [key, set] of Object.entries(ofLists)) {
      if (set && !takesSeveral(field)) yield `"${name}" has ${key}, so it must be an array`;
    }
    if (field.optionalValue && !acceptsBoolean(field)) {
      yield `"${name}" has optionalValue, so it must be a boolean, or a union with one`;
    }
    if (type === 'stream' && command.meta.stdin !== name) {
      yield `"${name}" is a stream, so it needs { stdin: '${name}' }`;
    }
  }
}

function* subcommands(command: CommandNode): Iterable<string> {
  const owners = new Map<string, string>();
  for (const { name, aliases } of command.definition.entries.table.values()) {
    for (const word of new Set([name, ...aliases])) {
      if (!/^[^\s-]\S*$/.test(word)) {
        yield `the command name "${word}" must be one word that does not start with a dash`;
      }
      if (owners.has(word))
        yield `"${word}" names both the command "${owners.get(word)}" and "${name}"`;
      owners.set(word, name);
    }
  }
  const { defaultCommand } = command.config;
  if (defaultCommand !== undefined && !owners.has(defaultCommand)) {
    yield `defaultCommand names "${defaultCommand}", which is no subcommand`;
  }
  if (!command.runnable && !command.hasChildren) yield 'it has neither an action nor subcommands';
}

function* exposure({ definition, config }: CommandNode): Iterable<string> {
  const { expose } = definition.config;
  for (const surface of ['mcp', 'http', 'ai'] satisfies RemoteSurface[]) {
    const opened = typeof expose === 'object' ? expose[surface] : expose;
    if (opened && !allows(config, surface))
      yield `expose cannot open ${surface}, which a parent closed`;
  }
}

function* confirmation({ definition, runnable, options }: CommandNode): Iterable<string> {
  const { confirm, mutation } = definition.config;
  if (!confirm) return;
  if (!runnable) yield 'confirm needs an action, as it does not hold for subcommands';
  if (mutation === false) yield 'confirm makes it a mutation, so it cannot have mutation: false';
  const yes = options.find(({ names }) => names.includes('yes'))?.field;
  if (yes && yes.type !== 'boolean')
    yield `confirm needs --yes, so "${yes.name}" must be a boolean`;
}
