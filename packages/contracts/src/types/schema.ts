import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Awaitable } from '../interfaces/field.ts';
import type { Empty, Flat } from './algebra.ts';

type Side = 'input' | 'output';

interface Schema {
  readonly '~standard': { readonly types?: { input: unknown; output: unknown } | undefined };
}

/**
 * What `.arguments()` takes: a Standard Schema, or a record of them. Comparing with the whole
 * standard would make the checker work out both sides of every schema.
 */
export type SchemaOrRecord =
  { '~standard': unknown } | { [name: string]: { '~standard': unknown } };

interface ZodLike {
  _zod: Record<Side, unknown>;
}

interface ZodObjectLike {
  _zod: unknown;
  shape: unknown;
}

/** One side of a Standard Schema. */
export type SideOf<S, Which extends Side> = S extends Schema
  ? NonNullable<S['~standard']['types']>[Which]
  : never;

type Optional<Schemas, Which extends Side> = {
  [Key in keyof Schemas]: undefined extends SideOf<Schemas[Key], Which> ? Key : never;
}[keyof Schemas];

type RecordSide<Schemas, Which extends Side, Loose extends keyof Schemas> = Flat<
  { -readonly [Key in Exclude<keyof Schemas, Loose>]: SideOf<Schemas[Key], Which> } & {
    -readonly [Key in Loose]?: SideOf<Schemas[Key], Which>;
  }
>;

/**
 * One side of what `.arguments()` took. `unknown` stands for no schema at all. The first branch
 * gives what the second would, at half the cost: zod's `~standard` works out both sides at once.
 */
export type ArgsSide<A, Which extends Side> = A extends ZodLike
  ? A['_zod'][Which]
  : A extends Schema
    ? NonNullable<A['~standard']['types']>[Which]
    : unknown extends A
      ? Empty
      : RecordSide<A, Which, Optional<A, Which>>;

type KeysOfEach<T> = unknown extends T ? string : T extends unknown ? keyof T & string : never;

/** The names of the fields, of every variant. The first branch is a short cut, as above. */
export type FieldName<A> = A extends ZodObjectLike
  ? keyof A['shape']
  : A extends Schema
    ? KeysOfEach<NonNullable<A['~standard']['types']>['input']>
    : keyof A & string;

/** What an action may return under `.returns(schema)`: the value, or a stream of such values. */
export type Returnable<Returns> = Returns extends StandardSchemaV1
  ? Awaitable<SideOf<Returns, 'input'> | AsyncIterable<SideOf<Returns, 'input'>>>
  : unknown;
