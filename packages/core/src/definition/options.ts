import {
  acceptsBoolean,
  type BuiltinOption,
  type Command,
  type Field,
  type Input,
  kebabCase,
  listOf,
  type Option,
  optionName,
  type Positional,
} from '@polyverb/contracts';
import { isHidden } from './subcommands.ts';

/** The option of a command that has `confirm`. */
export const YES: BuiltinOption = {
  name: 'yes',
  flags: 'y',
  type: 'boolean',
  negative: false,
  description: 'Do not ask for confirmation',
};

const undashed = (name: string): string => (name[0] === '-' ? name.replace(/^--?/, '') : name);

function spell(field: Field, owner: Option['owner'], autoAlias = true): Option {
  const aliased = autoAlias && field.name.length > 1;
  const long = aliased ? optionName(field.name) : field.name;
  const names =
    long === field.name ? [long] : [...new Set([long, kebabCase(field.name), field.name])];
  const shorts = listOf(field.flags).map(undashed);
  for (const alias of listOf(field.alias).map(undashed)) {
    (alias.length === 1 ? shorts : names).push(alias);
  }
  if (long.length === 1 && !shorts.includes(long)) shorts.push(long);
  const negations = !acceptsBoolean(field)
    ? []
    : field.negative === undefined
      ? names.map((name) => `no-${name}`)
      : listOf(field.negative).map(undashed);
  return { field, long, names, shorts, negations, owner };
}

/** The options of a command: one per field, then the built-in ones under the names left free. */
export function optionsOf(command: Command, builtins: readonly BuiltinOption[]): Option[] {
  const options = command.inputs.flatMap(({ model, meta, global }) =>
    model.fields.map((field) => spell(field, global ? 'global' : 'command', meta.autoAlias)),
  );
  const longs = new Set(options.flatMap((option) => [...option.names, ...option.negations]));
  const shorts = new Set(options.flatMap((option) => option.shorts));
  for (const builtin of builtins) {
    const field = { ...builtin, required: false, hidden: isHidden(builtin, command) };
    const more = builtin.aliasesAt?.(command)?.filter((name) => !longs.has(undashed(name)));
    if (more) field.alias = [...listOf(field.alias), ...more];
    const option = spell(field, 'builtin');
    if (longs.has(option.long)) continue;
    const free = option.shorts.filter((short) => !shorts.has(short));
    const negations = option.negations.filter((name) => !longs.has(name));
    options.push({ ...option, shorts: free, negations });
    longs.add(option.long);
    for (const short of free) shorts.add(short);
  }
  return options;
}

/** The positionals that `positional` names, then those that are marked in their own metadata. */
export function positionalsOf({ model, meta }: Input): Positional[] {
  const named = (meta.positional ?? []).flatMap((word) => {
    const variadic = word.startsWith('...');
    const field = model.fields.find(({ name }) => name === (variadic ? word.slice(3) : word));
    return field ? [{ field, variadic }] : [];
  });
  const place = ({ positional }: Field): number =>
    typeof positional === 'number' ? positional : model.fields.length;
  const marked = model.fields
    .filter((field) => field.positional === true || typeof field.positional === 'number')
    .filter((field) => !named.some((positional) => positional.field === field))
    .sort((a, b) => place(a) - place(b));
  return [...named, ...marked.map((field) => ({ field, variadic: field.type === 'array' }))];
}
