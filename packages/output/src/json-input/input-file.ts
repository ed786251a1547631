import {
  type Command,
  didYouMean,
  type Field,
  type Gaps,
  type InvocationContext,
  type Issue,
  quote,
  ValidationError,
} from '@polyverb/contracts';
import { type DataFile, fileError } from '@polyverb/lib-files';
import { readData } from './read.ts';

type Values = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The line's value, with the keys that only the file's has. */
function merged(line: unknown, file: unknown): unknown {
  if (!isObject(line) || !isObject(file)) return line;
  const own = Object.entries(line).map(([key, value]) => [
    key,
    merged(value, Object.hasOwn(file, key) ? file[key] : undefined),
  ]);
  return { ...file, ...Object.fromEntries(own) };
}

/** As in a call over MCP or REST, `null` stands for an optional value that is left out. */
const isLeftOut = (field: Field, value: unknown): boolean =>
  value === null &&
  !field.nullable &&
  field.type !== 'unknown' &&
  (!field.required || !!field.variants);

/** The object that `--input` names, as the values of one command. */
export class InputFile {
  readonly #command: Command;
  readonly #data: DataFile;
  readonly #values: Values;

  constructor(command: Command, data: DataFile, values: Values) {
    this.#command = command;
    this.#data = data;
    this.#values = values;
    const names = command.fields.map(({ name }) => name);
    const shown = command.fields.flatMap(({ name, hidden }) => (hidden ? [] : name));
    const unknown = Object.keys(values).filter((key) => key !== '$schema' && !names.includes(key));
    if (unknown.length === 0) return;
    const issues = unknown.map(
      (key): Issue => ({
        path: [key],
        kind: 'unknown',
        message: `unknown field ${quote(key)} (from ${this.#originOf(key)})`,
        suggestions: didYouMean(key, shown),
      }),
    );
    const suggestions = shown.length > 0 ? [`The fields are: ${shown.join(', ')}.`] : [];
    throw new ValidationError(issues, { suggestions });
  }

  /** The line's input. An object of which it gives a part, as `--db.host` does, gets the rest. */
  complete(line: Values): Values {
    const names = Object.keys(line);
    return Object.fromEntries(names.map((name) => [name, merged(line[name], this.#own(name))]));
  }

  /** Supplies what the line left out. */
  fill(gaps: Gaps): void {
    const fields = this.#command.fields.filter((field) => {
      const value = this.#own(field.name);
      return value !== undefined && !isLeftOut(field, value);
    });
    gaps.fill(
      fields.map((field) => ({
        field,
        value: this.#own(field.name),
        origin: this.#originOf(field.name),
        encoding: 'json',
      })),
    );
    for (const field of fields) if (field.variants) this.#checkVariant(field, gaps);
  }

  /** Other sources may hold values for every variant, but this one is the input of one call. */
  #checkVariant(field: Field, gaps: Gaps): void {
    const { model } = this.#command.inputs.find((one) => one.model.fields.includes(field)) ?? {};
    const key = model?.fields.find(({ name }) => name === model.union?.discriminator);
    const chosen = key && (gaps.values()[key.name] ?? key.default);
    if (!key || chosen === undefined || field.variants?.some((one) => one === chosen)) return;
    const owners = `${key.name} ${field.variants?.join(' or ')}`;
    const message = `${field.name} (from ${this.#originOf(field.name)}) belongs to ${owners}, not to ${key.name} ${chosen}`;
    throw new ValidationError([{ path: [field.name], kind: 'conflict', message }]);
  }

  #own(name: string): unknown {
    return Object.hasOwn(this.#values, name) ? this.#values[name] : undefined;
  }

  #originOf(name: string): string {
    return `${this.#data.file}:${this.#data.position([name])?.line ?? 1}`;
  }
}

/** Reads what `--input` names, and checks that it is an object of the command's fields. */
export async function openInput(ctx: InvocationContext, path: string): Promise<InputFile> {
  const data = await readData(ctx, path);
  if (isObject(data.value)) return new InputFile(ctx.command, data, data.value);
  const problem = data.value === undefined ? 'it is empty' : 'it holds no object';
  throw fileError(data.file, undefined, problem, {
    suggestions: ['--input takes one JSON or YAML object, with a key for each field.'],
  });
}
