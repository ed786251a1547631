import {
  type Command,
  ConfigError,
  type Field,
  kebabCase,
  quote,
  type Shape,
} from '@polyverb/contracts';
import { isTable, type Table, valueAt } from '../plain-data.ts';
import type { Layer } from './layers.ts';

/** A key of a file, and its value. */
export interface Setting {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** What all spellings of a name have in common. Like `-v` and `-V`, single letters differ by case. */
export function spelled(name: string): string {
  // `kebabCase` finds no word beside a letter outside ASCII, so a dash there is optional.
  return name.length > 1 ? kebabCase(name).replace(/-(?=[^ -~])|(?<=[^ -~])-/g, '') : name;
}

/** The top level of a file, or the part that is named after a command. */
export class Section {
  readonly layer: Layer;
  readonly path: readonly string[];
  readonly table: Table;
  readonly #command: Command;
  readonly #spellings = new Map<Table, Map<string, string[]>>();

  private constructor(layer: Layer, command: Command, path: readonly string[], table: Table) {
    this.layer = layer;
    this.path = path;
    this.table = table;
    this.#command = command;
  }

  /** The sections that apply to a command: its own first, the top level last. */
  static of(layer: Layer, command: Command): Section[] {
    if (!command.parent) {
      return isTable(layer.value) ? [new Section(layer, command, [], layer.value)] : [];
    }
    const outer = Section.of(layer, command.parent);
    const [parent] = outer;
    const own = parent && parent.#command === command.parent && parent.#follow([command.name]);
    if (!own || !isTable(own.value)) return outer;
    return [new Section(layer, command, own.path, own.value), ...outer];
  }

  /** The setting for a field. `null` is none, unless the field is nullable. */
  find(field: Field): Setting | undefined {
    const { configKey, name } = field;
    for (const keys of configKey ? [configKey.split('.'), [configKey], [name]] : [[name]]) {
      const setting = this.#follow(keys);
      if (setting?.value === undefined || (setting.value === null && !field.nullable)) continue;
      const key = setting.path[this.path.length] ?? '';
      if (keys.length > 1 || !this.isSubsection(key) || takesTable(field)) return setting;
    }
    return undefined;
  }

  /** Whether a key holds the settings of a subcommand. */
  isSubsection(key: string): boolean {
    const names = [key, kebabCase(key)];
    return (
      isTable(valueAt(this.table, [key])) && names.some((name) => this.#command.hasChild(name))
    );
  }

  #follow(names: readonly string[]): Setting | undefined {
    const path = [...this.path];
    let value: unknown = this.table;
    for (const name of names) {
      if (!isTable(value)) return undefined;
      const [key, twin] = this.#spellingsIn(value).get(spelled(name)) ?? [];
      if (key === undefined) return undefined;
      if (twin !== undefined) throw this.#givenTwice(path, key, twin);
      path.push(key);
      value = value[key];
    }
    return { path, value };
  }

  #spellingsIn(table: Table): Map<string, string[]> {
    let spellings = this.#spellings.get(table);
    if (spellings) return spellings;
    spellings = new Map();
    for (const key of Object.keys(table)) {
      const name = spelled(key);
      spellings.set(name, [spellings.get(name)?.[0] ?? [], key].flat());
    }
    this.#spellings.set(table, spellings);
    return spellings;
  }

  #givenTwice(path: readonly string[], key: string, twin: string): ConfigError {
    const origin = this.layer.origin([...path, twin]);
    return new ConfigError(`${origin}: ${quote(twin)} and ${quote(key)} are the same key`, {
      suggestions: ['Remove one of the two.'],
    });
  }
}

function takesTable({ type, members }: Shape): boolean {
  return ['object', 'record', 'unknown'].includes(type) || (members?.some(takesTable) ?? false);
}
