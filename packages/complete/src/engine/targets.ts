import {
  acceptsBoolean,
  type Command,
  type Field,
  listOf,
  type Option,
  optionName,
  type Shape,
} from '@polyverb/contracts';
import type { Given } from './given.ts';

/** What an option fills: a field, or a field inside an object. Its names carry their dashes. */
export interface Target {
  readonly field: Field;
  readonly owner: Option['owner'];
  /** The keys that lead to it, the option's own field first. */
  readonly path: readonly string[];
  readonly longs: readonly string[];
  readonly shorts: readonly string[];
  readonly negations: readonly string[];
}

/** An option that a word leaves waiting for its value, or whose value the word has begun. */
export interface Opening {
  readonly target: Target;
  /** The part of the word before the value. */
  readonly prefix: string;
}

const dashed = (dashes: string, names: readonly string[]): string[] =>
  names.map((name) => dashes + name);

function fieldsIn({ fields, members }: Shape): readonly Field[] {
  return fields ?? members?.flatMap(fieldsIn) ?? [];
}

function withParts(outer: Target): Target[] {
  const dotted = (keys: readonly string[]): string[] =>
    outer.longs.flatMap((long) => dashed(`${long}.`, keys));
  const parts = fieldsIn(outer.field).flatMap((field) => {
    const longs = dotted([optionName(field.name), field.name, ...listOf(field.alias)]);
    const negations =
      field.negative === undefined
        ? longs.map((long) => `--no-${long.slice(2)}`)
        : dotted(listOf(field.negative));
    return withParts({
      field: {
        ...field,
        hidden: field.hidden || outer.field.hidden,
        secret: field.secret || outer.field.secret,
      },
      owner: outer.owner,
      path: [...outer.path, field.name],
      longs,
      shorts: [],
      negations: acceptsBoolean(field) ? negations : [],
    });
  });
  return [outer, ...parts];
}

/** Every option of a command, as the variant that the line has chosen defines it. */
export function targetsOf(command: Command, given: Given): Target[] {
  return command.options.flatMap(({ field, owner, names, shorts, negations }) =>
    withParts({
      field: given.narrow(field),
      owner,
      path: [field.name],
      longs: dashed('--', names),
      shorts: dashed('-', shorts),
      negations: dashed('--', negations),
    }),
  );
}

/** Whether an option's name alone is enough, so that it needs no value. */
export function isSwitch({ field }: Target): boolean {
  return Boolean(field.count) || acceptsBoolean(field);
}

/** The option whose value comes next or has begun: in `--city`, `--city=pa`, `-vc` or `-cpa`. */
export function openingIn(word: string, targets: readonly Target[]): Opening | undefined {
  if (word.startsWith('--')) {
    const name = word.split('=', 1).join();
    const target = targets.find(({ longs }) => longs.includes(name));
    if (!target || (name === word && isSwitch(target))) return undefined;
    return { target, prefix: word.slice(0, name.length + 1) };
  }
  let prefix = '-';
  for (const letter of word.startsWith('-') ? word.slice(1) : '') {
    const target = targets.find(({ shorts }) => shorts.includes(`-${letter}`));
    if (!target) break;
    prefix += letter;
    if (word[prefix.length] === '=') return { target, prefix: `${prefix}=` };
    const { optionalValue, type } = target.field;
    const begun = optionalValue && type !== 'boolean' && prefix !== word;
    if (begun || !isSwitch(target)) return { target, prefix };
  }
  return undefined;
}
