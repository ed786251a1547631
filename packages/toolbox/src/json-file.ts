import { type ConfigError, quote } from '@polyverb/contracts';
import { type DataFile, type DataPath, fileError, parseJson, readText } from '@polyverb/lib-files';
import { printParseErrorCode, visit } from 'jsonc-parser';

/** A place in a JSON file. Its getters check the value there, and name the line if it is wrong. */
export class JsonNode {
  readonly value: unknown;
  readonly #data: DataFile;
  readonly #path: DataPath;

  constructor(data: DataFile, path: DataPath, value: unknown) {
    this.#data = data;
    this.#path = path;
    // Generated files often say `null` for what they leave out.
    this.value = value ?? undefined;
  }

  /** `problem` follows the name of this place. */
  error(problem: string, ...suggestions: string[]): ConfigError {
    const steps = this.#path.map((key) =>
      typeof key === 'number' ? `[${key}]` : `.${/^[\w-]+$/.test(key) ? key : quote(key)}`,
    );
    const name = steps.join('').replace(/^\./, '') || 'the file';
    const { file, position } = this.#data;
    return fileError(file, position(this.#path), `${name} ${problem}`, { suggestions });
  }

  object(): Record<string, unknown> | undefined {
    const { value } = this;
    if (value === undefined || (typeof value === 'object' && !Array.isArray(value))) {
      return value as Record<string, unknown> | undefined;
    }
    throw this.error('must be an object');
  }

  get(key: string): JsonNode {
    const object = this.object() ?? {};
    const value = Object.hasOwn(object, key) ? object[key] : undefined;
    return new JsonNode(this.#data, [...this.#path, key], value);
  }

  entries(): [string, JsonNode][] {
    return Object.keys(this.object() ?? {}).map((key) => [key, this.get(key)]);
  }

  items(): JsonNode[] {
    const { value = [] } = this;
    if (!Array.isArray(value)) throw this.error('must be a list');
    return value.map((item, index) => new JsonNode(this.#data, [...this.#path, index], item));
  }

  text(): string | undefined {
    if (this.value === undefined || typeof this.value === 'string') return this.value;
    throw this.error('must be a text', 'Put it in double quotes.');
  }

  requiredText(): string {
    const text = this.text();
    if (text) return text;
    throw this.error(text === undefined ? 'is missing' : 'is empty');
  }

  /** A text, or a number or boolean as it is spelled. */
  scalar(): string | undefined {
    return this.value === undefined ? undefined : (this.#data.written(this.#path) ?? this.text());
  }

  flag(): boolean | undefined {
    if (this.value === undefined || typeof this.value === 'boolean') return this.value;
    throw this.error('must be true or false, without quotes');
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice | undefined {
    const text = this.text();
    if (text === undefined || choices.includes(text as Choice)) return text as Choice | undefined;
    throw this.error(`must be one of ${choices.join(', ')} (got ${quote(text)})`);
  }

  /** The number of a format, of which `known` is the newest that can be read. */
  formatVersion(known: number): number {
    const { value } = this;
    if (value === undefined) throw this.error('is missing');
    if (!Number.isInteger(value) || Number(value) < 1) {
      throw this.error('must be a whole number from 1');
    }
    if (Number(value) > known) {
      throw this.error(
        `is ${value}, which is newer than this Polyverb can read (${known})`,
        'Update Polyverb.',
      );
    }
    return Number(value);
  }
}

/** Reads a JSON file, if it is there. `file` is what errors call it. */
export async function readJson(path: string, file: string = path): Promise<JsonNode | undefined> {
  let text: string;
  try {
    text = await readText(path, { file });
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(Object(error).cause?.code)) return undefined;
    throw error;
  }
  const data = parseJson({ visit, printParseErrorCode }, text, { file });
  return new JsonNode(data, [], data.value);
}

/** Data as the text of a file that we write. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
