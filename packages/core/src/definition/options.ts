import type { Command, Input } from '../contracts/command.ts';
import type { BuiltinOption } from '../contracts/feature.ts';
import type { Field, Option, Positional, Shape } from '../contracts/field.ts';
import { isHidden } from './subcommands.ts';

/** A key as an option's name: `useTLSCert` is `use-tls-cert`, and `s3Bucket` is `s3-bucket`. */
export function kebabCase(key: string): string {
  if (key === key.toLowerCase() && !key.includes('_')) return key;
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/([A-Z])([A-Z](?!s(?![a-z]))[a-z])/g, '$1-$2')
    .replace(/(?<=[^_])_(?=[^_])/g, '-')
    .toLowerCase();
}

/** Metadata that is one name or several, as a list. */
export function listOf(names: string | readonly string[] | false | undefined): readonly string[] {
  return typeof names === 'string' ? [names] : names || [];
}

/** Whether a value can be true or false, and so can be given by an option's name alone. */
export function acceptsBoolean(shape: Shape): boolean {
  if (shape.type === 'enum') return shape.choices?.some((one) => typeof one === 'boolean') ?? false;
  return shape.type === 'boolean' || (shape.members?.some(acceptsBoolean) ?? false);
}

const undashed = (name: string): string => (name[0] === '-' ? name.replace(/^--?/, '') : name);

function spell(field: Field, owner: Option['owner'], autoAlias = true): Option {
  const long = autoAlias && field.name.length > 1 ? kebabCase(field.name) : field.name;
  const names = long === field.name ? [long] : [long, field.name];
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
    const option = spell(
      { ...builtin, required: false, hidden: isHidden(builtin, command) },
      'builtin',
    );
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
