import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Question } from './runtime.ts';

/** A value, or a promise of it. */
export type Awaitable<T> = T | Promise<T>;

/** A JSON Schema, draft 2020-12. */
export type JsonSchema = { [keyword: string]: unknown };

/** One of the values of an enum or a literal. */
export type Choice = string | number | boolean | bigint | null;

/** The kinds of value that Polyverb can read from text. `unknown` is passed on as it came. */
export type ValueType =
  | 'string'
  | 'number'
  | 'integer'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'enum'
  | 'array'
  | 'object'
  | 'record'
  | 'union'
  | 'stream'
  | 'file'
  | 'unknown';

/** The type of a value, in terms that belong to no schema library. */
export interface Shape {
  readonly type: ValueType;
  readonly nullable?: boolean;
  /** Of an `enum`. */
  readonly choices?: readonly Choice[];
  /** The items of an `array` or a `stream`, or the values of a `record`. */
  readonly item?: Shape;
  /** Of a `stream`: checks each line. */
  readonly itemSchema?: StandardSchemaV1;
  /** Of a `file`: its largest size. */
  readonly maxBytes?: number;
  /** Of a `file`: the types that it may have, such as `text/csv`, `image/*` or `.pdf`. */
  readonly types?: readonly string[];
  /** Of an `object`. */
  readonly fields?: readonly Field[];
  /** Of a `union`. */
  readonly members?: readonly Shape[];
  /** It contains itself, so its `fields` or `item` are left out here. */
  readonly cut?: boolean;
  /** Of a boolean behind a function of the author's: whether that takes a word, or keeps a switch's value. */
  readonly accepts?: (given: string | boolean) => boolean;
}

/** A word that completion offers. */
export type Candidate = string | { value: string; description?: string };

/** How a field is asked for. What is left out follows from its type. */
export type PromptMeta = Partial<Pick<Question, 'kind' | 'message' | 'choices'>>;

/** What can be said about a field, in `fields` or in the schema library's own metadata. */
export interface FieldMeta {
  /** Short names: `'p'` is `-p`. */
  readonly flags?: string | readonly string[];
  /** More long names. One letter counts as short. */
  readonly alias?: string | readonly string[];
  /** The names that set a boolean to false, in place of `--no-name`; `false` for none. */
  readonly negative?: string | readonly string[] | false;
  /** Makes it a positional: `true` in the order of declaration, or a number for its place. */
  readonly positional?: boolean | number;
  readonly description?: string;
  /** Stands for the value in help: `--out <FILE>`. */
  readonly placeholder?: string;
  readonly examples?: readonly unknown[];
  /** Shown in place of the default, which is then never read for a description: `the current branch`. */
  readonly defaultText?: string;
  /** It still works, and warns. A text says what to use instead. */
  readonly deprecated?: boolean | string;
  /** Left out of help, completion and published schemas. */
  readonly hidden?: boolean;
  /** Its heading in help. */
  readonly group?: string;
  /** Environment variables that supply it. The first that is set wins. */
  readonly env?: string | readonly string[];
  /** Its dotted key in a config file. */
  readonly configKey?: string;
  readonly prompt?:
    | PromptMeta
    | false
    | ((values: Record<string, unknown>) => Awaitable<PromptMeta | false>);
  readonly complete?:
    | 'file'
    | 'directory'
    | readonly Candidate[]
    | ((word: string, values: Record<string, unknown>) => Awaitable<readonly Candidate[]>);
  /** Counts its occurrences: `-vvv` is 3. */
  readonly count?: boolean;
  /** Its value is never shown, and remote callers cannot supply it. */
  readonly secret?: boolean;
  /** A list option takes the words after it, up to the next option or `--`: `-o a b`. */
  readonly variadic?: boolean;
  /** A switch takes the next word, unless that is an option. A plain one takes `true` or `false`. */
  readonly optionalValue?: boolean;
  /** Splits each value of a list at this text: `--names a,b`. */
  readonly splitOn?: string;
  /** `false` makes `--exclude=[0-9]` one item, as it is written. */
  readonly bracketList?: boolean;
  /** Values for other fields, where this one is supplied and nothing else supplies those. */
  readonly implies?: Readonly<Record<string, unknown>>;
  /** A relative path from a config file starts at that file's folder, and `~/` is the home folder. */
  readonly filePath?: boolean;
}

/** One input of a command. */
export interface Field extends Shape, FieldMeta {
  /** Its key in `args`. */
  readonly name: string;
  /** In a union: whether the variants that have it require it. */
  readonly required: boolean;
  /** For display only, and absent where it is computed: the schema applies its own defaults. */
  readonly default?: unknown;
  /** In a union: the variants that have it, when not all do. */
  readonly variants?: readonly Choice[];
}

/** One object of a discriminated union. */
export interface Variant {
  /** The discriminator's value. */
  readonly value: Choice;
  readonly description?: string;
  readonly fields: readonly Field[];
  /** Where it is itself a union. `fields` then has those of all its variants. */
  readonly union?: Union;
}

/** A discriminated union of objects. */
export interface Union {
  readonly discriminator: string;
  readonly variants: readonly Variant[];
  /** The discriminator's value where none is given. */
  preset?(): unknown;
}

/** A field, and every way to write it on a command line. The names carry no dashes. */
export interface Option {
  readonly field: Field;
  /** The name that help and errors show. */
  readonly long: string;
  /** Every long name, `long` first. */
  readonly names: readonly string[];
  readonly shorts: readonly string[];
  readonly negations: readonly string[];
  /** `global` ones are shared with descendants; `builtin` ones stay out of `args`. */
  readonly owner: 'command' | 'global' | 'builtin';
}

/** A field that is given by its place. */
export interface Positional {
  readonly field: Field;
  readonly variadic: boolean;
}
