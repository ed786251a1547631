import type { SideOf, StandardSchemaV1 } from '@polyverb/contracts';
import { type FieldSchema, schemaOf } from './field-schema.ts';
import { checkedLimits, type FileLimits } from './file.ts';

/** The kinds of `field`. */
export interface Fields {
  string(): FieldSchema<string>;
  /** A finite number. */
  number(): FieldSchema<number>;
  /** A whole number that a double holds exactly. */
  integer(): FieldSchema<number>;
  boolean(): FieldSchema<boolean>;
  /** One of these values. */
  enum<const Value extends string | number>(choices: readonly Value[]): FieldSchema<Value>;
  /** A list. Its item may be a schema of any library. */
  array<Item extends StandardSchemaV1>(
    item: Item,
  ): FieldSchema<readonly SideOf<Item, 'input'>[], SideOf<Item, 'output'>[]>;
  /** A text that `parse` turns into a value. The message of what it throws is shown to the user. */
  custom<Output>(parse: (text: string) => Output): FieldSchema<string, Awaited<Output>>;
  /** A file: a path or `-` on a command line, an upload over REST, and base64 in JSON. */
  file(limits?: FileLimits): FieldSchema<Blob, File>;
  /** Items that arrive one by one, such as the lines of stdin. Each is checked as it is read. */
  stream<Item extends StandardSchemaV1 = FieldSchema<string>>(
    item?: Item,
  ): FieldSchema<
    AsyncIterable<SideOf<Item, 'input'>> | Iterable<SideOf<Item, 'input'>>,
    AsyncIterable<SideOf<Item, 'output'>>
  >;
}

/** Small Standard Schemas, for a program that should start without loading a schema library. */
export const field: Fields = {
  string: () => schemaOf({ type: 'string' }),
  number: () => schemaOf({ type: 'number' }),
  integer: () => schemaOf({ type: 'integer' }),
  boolean: () => schemaOf({ type: 'boolean' }),
  enum: (choices) => schemaOf({ type: 'enum', choices }),
  array: (item) => schemaOf({ type: 'array', item }),
  custom: (parse) => schemaOf({ type: 'string', parse }),
  file: (limits) => schemaOf({ type: 'file', ...checkedLimits(limits) }),
  stream: (item) => schemaOf({ type: 'stream', item: item ?? field.string() }),
};
