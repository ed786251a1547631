import type * as Yaml from 'yaml';
import { DataBuilder, type DataFile } from './data-file.ts';
import { type FileOptions, MAX_BYTES, MAX_DEPTH, tooDeep, tooLarge } from './limits.ts';
import { composeYaml, documentsOf, type YamlModule } from './yaml-syntax.ts';

/** The value of a node, and how many levels of collections it has. */
interface Converted {
  readonly value: unknown;
  readonly written?: string;
  readonly height: number;
}

/**
 * Parses one YAML 1.2 document, with aliases and `<<`. `yaml` is `await import('yaml')`.
 * An alias gives the very object that its anchor does.
 */
export function parseYaml(yaml: YamlModule, text: string, options: FileOptions): DataFile {
  const data = new DataBuilder(text, options);
  const node = composeYaml(yaml, data);
  const top: unknown[] = [];
  if (node) {
    const { value, written } = new Conversion(yaml, data).convert(node, 0);
    data.add(top, 0, value, { offset: node.range[0], written });
  }
  return data.finish(top);
}

/**
 * Throws for a mistake in YAML that another program reads. Unlike `parseYaml`, it accepts several
 * documents, any tag, and lists and maps as keys.
 */
export function checkYaml(yaml: YamlModule, text: string, options: FileOptions): void {
  const data = new DataBuilder(text, options);
  for (const { contents } of documentsOf(yaml, data)) {
    new Conversion(yaml, data, { foreign: true }).convert(contents, 0);
  }
}

/** Turns nodes into plain data, each once, while it adds up what the aliases stand for. */
class Conversion {
  readonly #yaml: YamlModule;
  readonly #data: DataBuilder;
  readonly #anchors = new Map<string, { converted?: Converted; size: number }>();
  /** Whether the data is dropped, so that what plain data cannot hold is passed over. */
  readonly #foreign: boolean;
  #aliased = 0;

  constructor(yaml: YamlModule, data: DataBuilder, { foreign = false } = {}) {
    this.#yaml = yaml;
    this.#data = data;
    this.#foreign = foreign;
  }

  convert(node: Yaml.ParsedNode | null, depth: number): Converted {
    if (!node) return { value: null, written: '', height: 0 };
    const converted = this.#yaml.isAlias(node) ? this.#alias(node) : this.#anchored(node, depth);
    const { options } = this.#data;
    if (depth + converted.height > (options.maxDepth ?? MAX_DEPTH)) {
      throw tooDeep(options, this.#data.at(node.range[0]));
    }
    return converted;
  }

  #alias({ source, range: [offset] }: Yaml.Alias.Parsed): Converted {
    const data = this.#data;
    const anchor = this.#anchors.get(source);
    if (!anchor) {
      const message = 'this starts with "*", and is the alias of no anchor before it';
      throw data.error(offset, message, 'If it is meant as text, put it in quotes.');
    }
    if (!anchor.converted) throw data.error(offset, 'this alias stands inside its own anchor');
    this.#aliased += anchor.size;
    if (data.text.length + this.#aliased > (data.options.maxBytes ?? MAX_BYTES)) {
      throw tooLarge(data.options, data.at(offset));
    }
    return anchor.converted;
  }

  #anchored(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, depth: number): Converted {
    if (!node.anchor) return this.#plain(node, depth);
    const anchor: { converted?: Converted; size: number } = { size: 0 };
    this.#anchors.set(node.anchor, anchor);
    const before = this.#aliased;
    anchor.converted = this.#plain(node, depth);
    anchor.size = node.range[1] - node.range[0] + this.#aliased - before;
    return anchor.converted;
  }

  #plain(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, depth: number): Converted {
    if (this.#yaml.isMap(node)) return this.#object(node, depth + 1);
    if (this.#yaml.isSeq(node)) return this.#list(node, depth + 1);
    const { value, source } = node;
    return { value, written: typeof value === 'string' ? undefined : source, height: 0 };
  }

  #list(node: Yaml.YAMLSeq.Parsed, depth: number): Converted {
    const list: unknown[] = [];
    let tallest = 0;
    for (const item of node.items) {
      // The `a: b` of `[a: b]` is a map to which the library may give no range.
      item.range ??= node.range;
      const { value, written, height } = this.convert(item, depth);
      this.#data.add(list, list.length, value, { offset: item.range[0], written });
      tallest = Math.max(tallest, height);
    }
    return { value: list, height: tallest + 1 };
  }

  #object(node: Yaml.YAMLMap.Parsed, depth: number): Converted {
    const data = this.#data;
    const object: Record<string, unknown> = {};
    const merged: object[] = [];
    let tallest = 0;
    for (const pair of node.items) {
      const [offset] = (pair.key ?? node).range;
      const key = this.convert(pair.key, depth);
      // `{{ name }}` is a map with a map as its key, but is meant as a template.
      if (key.height > 0 && (!this.#foreign || data.text.startsWith('{{', node.range[0]))) {
        const cure = 'If a value starts with "{{", put it in quotes.';
        throw data.error(offset, 'a key must be a text, not a list or a map', cure);
      }
      // To YAML these are letters, so the key would silently belong to the level above.
      if (/[\u00a0\u202f]/.test(data.text.charAt(offset))) {
        throw data.error(offset, 'YAML is indented with ordinary spaces only');
      }
      const { value, written, height } = this.convert(pair.value, depth);
      tallest = Math.max(tallest, height);
      if (
        this.#foreign &&
        (key.height > 0 || pair.key?.tag || (key.value === '<<' && pair.value?.tag))
      )
        continue;
      if (key.value !== '<<' || Object(pair.key).type !== 'PLAIN') {
        data.add(object, key.written ?? String(key.value), value, { offset, written });
        continue;
      }
      for (const source of [value].flat()) {
        if (typeof source !== 'object' || !source || Array.isArray(source)) {
          throw data.error(offset, '"<<" takes a map, or a list of maps');
        }
        merged.push(source);
      }
    }
    for (const source of merged) data.merge(object, source);
    return { value: object, height: tallest + 1 };
  }
}
