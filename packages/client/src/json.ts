/** A file inside a result. */
export interface FileJson {
  name: string;
  type: string;
  base64: string;
}

// biome-ignore lint/suspicious/noConfusingVoidType: an action that returns nothing has this type
type Unwritten = undefined | void | symbol | ((...args: never[]) => unknown);

type Written<Key, Value> = Key extends symbol ? never : [Value] extends [Unwritten] ? never : Key;

type Property<Value> = unknown extends Value
  ? Value
  : Value extends Unwritten
    ? undefined
    : AsJson<Value>;

/** A value as it is after JSON: a date, a bigint and bytes are text, and a set is a list. */
export type AsJson<T> = unknown extends T
  ? T
  : T extends string | number | boolean | null
    ? T
    : T extends Unwritten
      ? null
      : T extends bigint | Uint8Array
        ? string
        : T extends Blob | Response
          ? FileJson
          : T extends { toJSON(): infer Own }
            ? Own
            : AsContainer<T>;

type AsContainer<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? AsJson<T[number]>[]
    : { -readonly [Index in keyof T]: AsJson<T[Index]> }
  : T extends ReadonlyMap<unknown, infer Value>
    ? Record<string, AsJson<Value>>
    : T extends ReadonlySet<infer Item> | IterableIterator<infer Item>
      ? AsJson<Item>[]
      : {
          [Key in keyof T as unknown extends T[Key] ? Key : Written<Key, T[Key]>]: Property<T[Key]>;
        };

/** What a client gets of a command that gives this. */
export type Received<Result> = unknown extends Result
  ? Result
  : Result extends Response
    ? Response
    : Result extends Blob
      ? File
      : Result extends AsyncIterable<infer Item>
        ? AsyncIterable<AsJson<Item>>
        : AsJson<Result>;
