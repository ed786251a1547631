import { type ConfigError, quote } from '@polyverb/contracts';
import { withPlainLines } from './decode.ts';
import { type Position, positionAt, syntaxError } from './file-error.ts';
import type { FileOptions } from './limits.ts';

/** The keys and indexes that lead to a value. */
export type DataPath = readonly (string | number)[];

/** The contents of a file as plain data, and where in the file each part stands. */
export interface DataFile {
  readonly file: string;
  /** `undefined` for a file that holds nothing, or only comments. */
  readonly value: unknown;
  /** Where a key or an item starts. For one that is not there, where its nearest parent does. */
  position(path: DataPath): Position | undefined;
  /** How an unquoted number, boolean or null is spelled: `2.20`, `00501`, `~`. */
  written(path: DataPath): string | undefined;
}

/** A list or an object that is being filled. */
export type Collection = unknown[] | Record<string, unknown>;

/** What is remembered of a key or an item. */
export interface Mark {
  readonly offset: number;
  readonly written?: string;
}

/** Collects what a parser finds into a `DataFile`. */
export class DataBuilder {
  readonly text: string;
  readonly options: FileOptions;
  readonly #marks = new Map<unknown, Map<string, Mark>>();

  constructor(text: string, options: FileOptions) {
    this.text = withPlainLines(text);
    this.options = options;
  }

  /** Adds a key to an object, or an item to a list. A key that is there already is an error. */
  add(parent: Collection, key: string | number, value: unknown, mark: Mark): void {
    const marks = this.#marks.get(parent) ?? new Map<string, Mark>();
    const earlier = marks.get(String(key));
    if (earlier) {
      const { line } = this.at(earlier.offset);
      throw this.error(
        mark.offset,
        `the key ${quote(key)} is given twice, first on line ${line}`,
        'Remove one of the two.',
      );
    }
    this.#marks.set(parent, marks.set(String(key), mark));
    if (Array.isArray(parent)) parent.push(value);
    // Assigning to `__proto__` would set the prototype.
    else Object.defineProperty(parent, key, { value, ...ORDINARY });
  }

  /** Gives an object those keys of another that it lacks. */
  merge(target: Record<string, unknown>, source: object): void {
    for (const [key, mark] of this.#marks.get(source) ?? []) {
      if (!Object.hasOwn(target, key)) this.add(target, key, Reflect.get(source, key), mark);
    }
  }

  at(offset: number): Position {
    return positionAt(this.text, offset);
  }

  error(offset: number, message: string, ...suggestions: string[]): ConfigError {
    return syntaxError(this.options.file, this.text, this.at(offset), message, suggestions);
  }

  /** `top` is a list that holds the file's value, so that this has a mark like any other. */
  finish(top: readonly unknown[]): DataFile {
    const trail = (path: DataPath): Mark[] => {
      const marks: Mark[] = [];
      let parent: unknown = top;
      for (const key of [0, ...path]) {
        const mark = this.#marks.get(parent)?.get(String(key));
        if (!mark) break;
        marks.push(mark);
        parent = Object(parent)[key];
      }
      return marks;
    };
    return {
      file: this.options.file,
      value: top[0],
      position: (path) => {
        const mark = trail(path).at(-1);
        return mark && this.at(mark.offset);
      },
      written: (path) => trail(path)[path.length]?.written,
    };
  }
}

const ORDINARY = { writable: true, enumerable: true, configurable: true };
