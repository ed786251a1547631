import {
  acceptsBoolean,
  type BuiltinOption,
  type Command,
  type Field,
  kebabCase,
  type Option,
  optionName,
} from '@polyverb/contracts';
import { type Json, toJson } from '@polyverb/lib-text';
import { sees } from './audience.ts';
import type { HelpField } from './types.ts';
import { choicesOf, holdsPrivate, mustBeGiven, placeholderOf, typeName } from './values.ts';

const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined =>
  list.length > 0 ? list : undefined;

const dashed = (name: string): string => (name.length > 1 ? `--${name}` : `-${name}`);

/** A value of the author's as JSON. One that JSON cannot hold is no reason to withhold all help. */
function shown(value: unknown): Json | undefined {
  try {
    return value === undefined || typeof value === 'function' ? undefined : toJson(value);
  } catch {
    return undefined;
  }
}

/** What is said of a field to every reader. */
function facts({ field, owner }: Option): HelpField {
  const open = !holdsPrivate(field);
  return {
    name: field.name,
    label: field.name,
    type: field.type,
    required: mustBeGiven(field),
    description: field.description,
    choices: shown(choicesOf(field)) as Json[] | undefined,
    default: open ? shown(field.default) : undefined,
    defaultText: field.defaultText,
    examples: open ? (shown(field.examples) as Json[] | undefined) : undefined,
    secret: field.secret || undefined,
    deprecated: field.deprecated || undefined,
    group: field.group,
    owner,
    standard: (owner === 'builtin' && (field as BuiltinOption).standard) || undefined,
  };
}

/** The options that a field implies. A hidden one is left out, and so is a secret's value. */
function impliedBy(command: Command, { implies = {} }: Field): string[] {
  return command.options
    .filter(({ field }) => Object.hasOwn(implies, field.name) && !field.hidden)
    .map(({ field, long }) => {
      const value = holdsPrivate(field) ? true : shown(implies[field.name]);
      const text = typeof value === 'string' ? value : JSON.stringify(value);
      return value === true ? dashed(long) : `${dashed(long)}=${text}`;
    });
}

/** How a field is given on a command line, and what else can supply it. */
function spelling(command: Command, option: Option): Partial<HelpField> {
  const { field, long, names, shorts, negations, owner } = option;
  const own = owner !== 'builtin' && command.fields.some(({ name }) => name === field.name);
  const inside = command.fields.some(({ name }) => field.name.startsWith(`${name}.`));
  const sources = own || inside ? command.sources : [];
  const variables = sources.flatMap((source) => source.variables?.(field, command) ?? []);
  const supply = {
    env: unlessEmpty([...new Set(variables)]),
    stdin: (own && command.meta.stdin === field.name) || undefined,
  };
  const placeholder = placeholderOf(field);
  const positional = own && command.positionals.find((one) => one.field.name === field.name);
  if (positional) {
    const word = field.placeholder ? (placeholder ?? long) : long;
    const text = positional.variadic ? `${word}...` : word;
    const label = mustBeGiven(field) && !field.variants ? `<${text}>` : `[${text}]`;
    return { label, placeholder, repeatable: positional.variadic || undefined, ...supply };
  }
  if (own && command.meta.afterDashes === field.name) {
    const text = `-- ${field.placeholder ? placeholder : long}...`;
    const label = mustBeGiven(field) ? text : `[${text}]`;
    return { label, placeholder, afterDashes: true, repeatable: true, ...supply };
  }
  // The key as it is written works too, but nobody needs to be told of `--dryRun`.
  const implied = [field.name, kebabCase(field.name)];
  const longs = names.filter(
    (name) => name.length > 1 && (name === long || !implied.includes(name)),
  );
  const custom = field.negative !== undefined;
  return {
    label: dashed(long),
    flags: [...shorts, ...longs].map(dashed),
    negations: unlessEmpty(negations.slice(0, custom ? undefined : 1).map((name) => `--${name}`)),
    customNegation: (custom && negations.length > 0) || undefined,
    placeholder,
    optionalValue: (placeholder !== undefined && acceptsBoolean(field)) || undefined,
    takesNextWord: ((field.optionalValue || field.accepts) && acceptsBoolean(field)) || undefined,
    variadic: field.variadic || undefined,
    splitOn: field.splitOn,
    implies: unlessEmpty(impliedBy(command, field)),
    repeatable: field.type === 'array' || field.type === 'record' || field.count || undefined,
    ...supply,
  };
}

/** A field of a nested object, as the option `--db.host` that it is. */
function nested({ field: parent, long: prefix, owner }: Option, field: Field): Option {
  const long = `${prefix}.${optionName(field.name)}`;
  return {
    field: {
      ...field,
      name: `${parent.name}.${field.name}`,
      required: parent.required && field.required,
      secret: parent.secret || field.secret,
      group: parent.group,
      // Only a top-level field names its own variables.
      env: undefined,
    },
    ...{ long, names: [long], shorts: [], negations: [], owner },
  };
}

/** A field as help lists it, followed by the fields inside it. A hidden one gives nothing. */
export function describeField(command: Command, option: Option, remote: boolean): HelpField[] {
  const { field } = option;
  if (!sees(remote, field)) return [];
  const parts = field.type === 'object' ? (field.fields ?? []) : [];
  const inner = parts.flatMap((part) => describeField(command, nested(option, part), remote));
  const way = remote ? { placeholder: typeName(field) } : spelling(command, option);
  // The server's env may supply a remote caller's field. On a command line, an object is given by
  // its parts, so it is they that are required.
  const required = mustBeGiven(field) && (remote ? !field.env : parts.length === 0);
  return [{ ...facts(option), ...way, required }, ...inner];
}
