import type { Slot, Spelling } from './spellings.ts';

type Bag = Record<string, unknown>;

/** A bag inherits nothing. With `null` itself for a prototype, it would be a slow dictionary. */
const NOTHING: object = Object.freeze(Object.create(null));

/** What a line gave for each slot, still as text. */
export class Values {
  /** In the order in which they were last given, which decides between parts of one object. */
  readonly #given = new Map<Slot, unknown>();

  /** An option's name alone. */
  flag({ slot, negated }: Spelling): void {
    if (negated || !slot.field.count) {
      this.#set(slot, !negated);
      return;
    }
    const before = this.#given.get(slot) ?? 0;
    // A bad `--verbose=x` stays, to be reported.
    this.#set(slot, /^\d+$/.test(String(before)) ? Number(before) + 1 : before);
  }

  /** One more value, or the several that `splitOn` makes of it. */
  text(slot: Slot, text: string): void {
    const { splitOn } = slot.field;
    if (slot.holds !== 'one' && (splitOn || slot.variadic)) {
      this.list(slot, splitOn ? text.split(splitOn) : [text]);
    } else if (
      slot.holds === 'one' ||
      (slot.holds === 'either' && typeof (this.#given.get(slot) ?? true) === 'boolean')
    ) {
      this.#set(slot, text);
    } else {
      this.list(slot, [text]);
    }
  }

  /** Words that are given by their place. */
  words(slot: Slot, texts: readonly string[]): void {
    const { splitOn } = slot.field;
    if (slot.holds === 'one') this.text(slot, texts.join(' '));
    else this.list(slot, splitOn ? texts.flatMap((text) => text.split(splitOn)) : texts);
  }

  /** More items, or none: that still makes it a list. */
  list(slot: Slot, items: readonly string[]): void {
    const before = this.#given.get(slot);
    const list = Array.isArray(before) ? before : typeof before === 'string' ? [before] : [];
    for (const item of items) list.push(item);
    this.#set(slot, list);
  }

  has(slot: Slot): boolean {
    return this.#given.has(slot);
  }

  /** The values by field name, with those of built-in options apart. */
  collect(): { input: Bag; builtinOptions: Bag } {
    const input: Bag = Object.create(NOTHING);
    const builtinOptions: Bag = Object.create(NOTHING);
    for (const [{ option, path }, value] of this.#given) {
      const bag = option.owner === 'builtin' ? builtinOptions : input;
      const { name } = option.field;
      const nested = path.length === 1 ? value : path.slice(1).reduceRight(wrap, value);
      const earlier = bag[name];
      bag[name] = earlier === undefined ? nested : merge(earlier, nested);
    }
    return { input, builtinOptions };
  }

  #set(slot: Slot, value: unknown): void {
    this.#given.delete(slot);
    this.#given.set(slot, value);
  }
}

function wrap(value: unknown, key: string): Bag {
  const bag: Bag = Object.create(NOTHING);
  bag[key] = value;
  return bag;
}

/** Joins two parts of an object. Text that is no JSON object stays, for the schema to report. */
function merge(earlier: unknown, later: unknown): unknown {
  if (!isBag(earlier) && !isBag(later)) return later;
  const base = bagOf(earlier);
  const top = bagOf(later);
  if (!top) return later;
  if (!base) return typeof earlier === 'string' ? earlier : later;
  const merged: Bag = Object.assign(Object.create(NOTHING), base);
  for (const [key, value] of Object.entries(top)) merged[key] = merge(merged[key], value);
  return merged;
}

function isBag(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function bagOf(value: unknown): Bag | undefined {
  try {
    const parsed = typeof value === 'string' ? JSON.parse(value) : value;
    return isBag(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}
