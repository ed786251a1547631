import { ConfigError, didYouMean, quote } from '@polyverb/contracts';
import { type DataFile, type DataPath, fileError } from '@polyverb/lib-files';

/** The file that a schema came from. A module has no positions. */
export type Source = Pick<DataFile, 'file'> & Partial<Pick<DataFile, 'position'>>;

/** What the value of a key must be, in words and as a test. */
export type Expectation = readonly [wording: string, test: (value: unknown) => boolean];

/** A key that is on or off. */
export const BOOLEAN: Expectation = ['true or false', (value) => typeof value === 'boolean'];

/** A key that holds names or settings. */
export const OBJECT: Expectation = ['an object', isObject];

function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A spot in a schema or a config, for errors to point at. */
export class Place {
  readonly #source: Source | undefined;
  readonly #path: DataPath;

  constructor(source?: Source, path: DataPath = []) {
    this.#source = source;
    this.#path = path;
  }

  at(key: string): Place {
    return new Place(this.#source, [...this.#path, key]);
  }

  error(message: string, suggestions: readonly string[] = []): ConfigError {
    const position = this.#source?.position?.(this.#path);
    const trail = this.#path.slice(0, -1).filter((key) => key !== 'children');
    const placed =
      position || trail.length === 0 ? message : `${message} (in ${trail.map(quote).join(' > ')})`;
    return this.#source
      ? fileError(this.#source.file, position, placed, { suggestions })
      : new ConfigError(placed, { suggestions });
  }

  /** A warning, with where it applies. */
  placed(message: string): string {
    return this.error(message).message;
  }

  /** `value` as an object, or an error that shows an example. */
  object(value: unknown, subject: string, example: string): Record<string, unknown> {
    if (isObject(value)) return value;
    throw this.error(`${subject} must be an object (got ${quote(value)})`, [
      `For example: ${example}`,
    ]);
  }

  /** Refuses a key that is not expected, and a value of the wrong kind. */
  checkKeys(object: object, expected: Readonly<Record<string, Expectation>>, owner: string): void {
    const known = Object.keys(expected);
    for (const [key, value] of Object.entries(object)) {
      const [wording, test] = (Object.hasOwn(expected, key) && expected[key]) || [];
      if (!test) {
        const [guess = `Its keys are ${known.join(', ')}.`] = didYouMean(key, known);
        throw this.at(key).error(`${owner} has no key ${quote(key)}`, [guess]);
      }
      if (value !== undefined && !test(value)) {
        throw this.at(key).error(`${quote(key)} must be ${wording} (got ${quote(value)})`);
      }
    }
  }
}
