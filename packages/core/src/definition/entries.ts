import type { CommandConfig, Names } from '@polyverb/contracts';

/** A builder's callback, or the function that imports one. */
export type Part =
  | ((builder: never) => unknown)
  | { readonly config: CommandConfig; readonly load: () => Promise<{ default?: unknown }> };

/** One call of `.command()`. */
export interface Declaration {
  readonly name: string;
  readonly names: Names;
  readonly part: Part;
  /** The call right before it, if that was one too. */
  readonly earlier: Declaration | undefined;
}

/** A subcommand that is not built yet. */
export interface Entry {
  readonly name: string;
  aliases: readonly string[];
  /** One for each time that the name was defined. */
  readonly parts: Part[];
}

/** A command's subcommands. Most runs ask for one by its name, and never pay for a table of all. */
export class Entries {
  /** The last declaration of each row of them. */
  readonly rows: Declaration[] = [];
  #first: Entry | undefined;
  #table: Map<string, Entry> | undefined;

  /** All of them, by name, in the order in which they were first declared. */
  get table(): ReadonlyMap<string, Entry> {
    if (!this.#table) {
      this.#table = this.#merge();
      if (this.#first) this.#table.set(this.#first.name, this.#first);
    }
    return this.#table;
  }

  /** The entry with this name, or else with this alias. */
  find(name: string): Entry | undefined {
    if (!this.#first && !this.#table) this.#first = this.#merge(name).get(name);
    const named = this.#first?.name === name ? this.#first : this.table.get(name);
    if (named) return named;
    for (const entry of this.table.values()) if (entry.aliases.includes(name)) return entry;
    return undefined;
  }

  /** Joins the declarations of each name, or of only one. */
  #merge(only?: string): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    for (const last of this.rows) {
      const row: Declaration[] = [];
      for (let one: Declaration | undefined = last; one; one = one.earlier) {
        if (only === undefined || one.name === only) row.push(one);
      }
      for (const { name, names, part } of row.reverse()) {
        const entry = entries.get(name) ?? { name, aliases: [], parts: [] };
        entry.parts.push(part);
        if (typeof names !== 'string') entry.aliases = names.slice(1);
        entries.set(name, entry);
      }
    }
    return entries;
  }
}
