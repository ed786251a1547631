import {
  acceptsBoolean,
  type Command,
  type Field,
  kebabCase,
  listOf,
  type Option,
  optionName,
  type Shape,
} from '@polyverb/contracts';

/** A place that a command line can fill: a field, or a field inside an object. */
export interface Slot {
  readonly option: Option;
  readonly field: Field;
  /** The keys that lead to it, the option's own field first. */
  readonly path: readonly string[];
  /** The name that messages show, without dashes: `db.host`. */
  readonly long: string;
  /** Whether its name alone is enough. */
  readonly bare: boolean;
  /** The word after it that can be its value, where `truth` is `true` or `false`. */
  readonly takes: 'none' | 'truth' | 'any';
  /** Whether it goes on taking words after the first. */
  readonly variadic: boolean;
  /** What repeating it does. `either` is a union that holds one value or a list. */
  readonly holds: 'one' | 'list' | 'entries' | 'either';
  readonly hidden: boolean;
  readonly secret: boolean;
}

/** What one name means. */
export interface Spelling {
  readonly slot: Slot;
  readonly negated: boolean;
}

/** Every name that a command knows, without dashes. */
export interface Spellings {
  readonly longs: ReadonlyMap<string, Spelling>;
  readonly shorts: ReadonlyMap<string, Spelling>;
  readonly slots: ReadonlyMap<Field, Slot>;
}

const known = new WeakMap<readonly Option[], Spellings>();

/** The lookup tables of a command, made once. */
export function spellingsOf({ options }: Command): Spellings {
  let spellings = known.get(options);
  if (!spellings) {
    spellings = tabulate(options);
    known.set(options, spellings);
  }
  return spellings;
}

function tabulate(options: readonly Option[]): Spellings {
  const longs = new Map<string, Spelling>();
  const shorts = new Map<string, Spelling>();
  const negations = new Map<string, Spelling>();
  const slots = new Map<Field, Slot>();

  const addInner = (outer: Slot, prefixes: readonly string[]): void => {
    for (const field of fieldsIn(outer.field)) {
      const long = optionName(field.name);
      const slot = slotOf(outer.option, field, `${outer.long}.${long}`, outer);
      const dotted = (keys: readonly string[]): string[] =>
        prefixes.flatMap((prefix) => keys.map((key) => `${prefix}.${key}`));
      const keys = [...new Set([long, kebabCase(field.name), field.name, ...listOf(field.alias)])];
      const names = dotted(keys);
      add(longs, names, slot, false);
      if (acceptsBoolean(field)) {
        const usual = [...names.map(negate), ...dotted(keys.map(negate))];
        const custom = field.negative !== undefined && dotted(listOf(field.negative));
        add(negations, custom || usual, slot, true);
      }
      addInner(slot, names);
    }
  };

  for (const option of options) {
    const slot = slotOf(option, option.field, option.long);
    slots.set(option.field, slot);
    add(longs, option.names, slot, false);
    add(shorts, option.shorts, slot, false);
    add(negations, option.negations, slot, true);
  }
  for (const slot of slots.values()) addInner(slot, slot.option.names);
  for (const [name, { slot }] of negations) add(longs, [name], slot, true);
  return { longs, shorts, slots };
}

const negate = (name: string): string => `no-${name}`;

/** The first to claim a name keeps it. */
function add(
  table: Map<string, Spelling>,
  names: readonly string[],
  slot: Slot,
  negated: boolean,
): void {
  for (const name of names) if (!table.has(name)) table.set(name, { slot, negated });
}

function slotOf(option: Option, field: Field, long: string, outer?: Slot): Slot {
  const bare = Boolean(field.count) || acceptsBoolean(field);
  const holds = holdsOf(field);
  return {
    option,
    field,
    path: [...(outer?.path ?? []), field.name],
    long,
    bare,
    takes: bare ? optionalWordOf(field) : 'any',
    variadic: field.variadic === true && holds !== 'one',
    holds,
    hidden: Boolean(field.hidden || outer?.hidden),
    secret: Boolean(field.secret || outer?.secret),
  };
}

function optionalWordOf({ optionalValue, count, type, accepts }: Field): Slot['takes'] {
  if (accepts && !count) return 'any';
  if (!optionalValue || count) return 'none';
  return type === 'boolean' ? 'truth' : 'any';
}

function holdsOf({ type, members }: Shape): Slot['holds'] {
  if (type === 'array' || type === 'stream') return 'list';
  if (type === 'record') return 'entries';
  const kinds = members?.map(holdsOf) ?? [];
  if (kinds.every((kind) => kind === 'one')) return 'one';
  return kinds.every((kind) => kind === 'list') ? 'list' : 'either';
}

function fieldsIn({ fields, members }: Shape): readonly Field[] {
  return fields ?? members?.flatMap(fieldsIn) ?? [];
}
