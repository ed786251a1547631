import type {
  Choice,
  FieldMeta,
  JsonSchema,
  StandardSchemaV1,
  ValueType,
} from '@polyverb/contracts';
import { overlay } from '@polyverb/contracts';

/** What a schema takes, or what it gives. */
export type Side = 'input' | 'output';

/** A demand on a value. The same rules are published as JSON Schema and worded as problems. */
export type Rule =
  | {
      readonly kind: 'min' | 'max' | 'exact';
      readonly limit: number | bigint | Date;
      readonly exclusive?: boolean;
      /** What is counted, when the limit is on a size. */
      readonly unit?: 'character' | 'item';
    }
  | { readonly kind: 'multiple'; readonly of: number | bigint }
  | { readonly kind: 'pattern'; readonly pattern: RegExp }
  | { readonly kind: 'start with' | 'end with' | 'contain'; readonly text: string }
  | { readonly kind: 'format' | 'type'; readonly name: string }
  | { readonly kind: 'choice'; readonly choices: readonly unknown[] }
  /** `spec`: it is none of what the spec at its path allows. `other`: a check with no name. */
  | { readonly kind: 'spec' | 'unknown key' | 'other' };

/** A spec that is read when it is needed, since a schema may contain itself. */
export type Child = () => Spec;

/** One level of a schema, in the terms that every library is translated to. */
export interface Spec {
  readonly type: ValueType;
  /** The library's own object for a container. Meeting it again inside itself is recursion. */
  readonly source?: object;
  readonly optional?: boolean;
  readonly nullable?: boolean;
  readonly default?: () => unknown;
  /** As the author wrote it, so with any other keys too. */
  readonly meta?: FieldMeta & { readonly title?: string };
  /** It has a message or a fallback of its own for a value of the wrong type. */
  readonly judges?: boolean;
  readonly rules?: () => readonly Rule[];
  /** Published as they are. */
  readonly keywords?: JsonSchema;
  readonly choices?: readonly Choice[];
  readonly properties?: readonly (readonly [name: string, child: Child])[];
  /** An array's or a stream's items, a record's values, or an open object's other values. */
  readonly item?: Child;
  readonly itemSchema?: StandardSchemaV1;
  /** A tuple's items, by place. */
  readonly prefix?: readonly Child[];
  /** An array that the schema wants as a `Set`. */
  readonly set?: boolean;
  readonly members?: readonly Spec[];
  readonly discriminator?: string;
}

/** Any value at all. */
export const UNKNOWN: Spec = { type: 'unknown' };

/** A spec with more metadata, which wins over what it had. */
export function annotated(spec: Spec, meta: object | undefined): Spec {
  return meta ? { ...spec, meta: overlay(spec.meta ?? {}, meta) } : spec;
}

/** A spec with a default, which a caller may leave out and a result always has. */
export function defaulted(spec: Spec, value: () => unknown, side: Side): Spec {
  return side === 'input'
    ? { ...spec, optional: true, default: value }
    : { ...spec, optional: false };
}

/** The spec of some exact values. `null` and `undefined` become `nullable` and `optional`. */
export function enumOf(values: readonly unknown[]): Spec {
  const choices = [...new Set(values)].filter((one) => one !== null && one !== undefined);
  const flags = { nullable: values.includes(null), optional: values.includes(undefined) };
  return choices.length === 2 && choices.every((one) => typeof one === 'boolean')
    ? { type: 'boolean', ...flags }
    : { type: 'enum', choices: choices as Choice[], ...flags };
}

/** The simplest spec for a value that is one of these: flat, and with its literals in one enum. */
export function unionOf(specs: readonly Spec[], discriminator?: string): Spec {
  const flat = specs.flatMap((spec) => spec.members ?? [spec]);
  const members = flat.filter((spec) => !spec.choices);
  const choices = flat.flatMap((spec) => spec.choices ?? []);
  if (choices.length > 0 || members.length === 0) members.unshift(enumOf(choices));
  const flags = {
    nullable: specs.some((spec) => spec.nullable),
    optional: specs.some((spec) => spec.optional),
  };
  const solid = specs.filter((spec) => spec.choices?.length !== 0);
  const [only] = solid.length === 1 ? solid : members.length === 1 ? members : [];
  return only ? { ...only, ...flags } : { type: 'union', members, discriminator, ...flags };
}

/** The spec for a value that is all of these. Objects pool their properties. */
export function intersectionOf(specs: readonly Spec[], source: object): Spec {
  const union = specs.find((spec) => spec.members);
  if (union?.members) {
    const others = specs.filter((spec) => spec !== union);
    const members = union.members.map((one) =>
      intersectionOf([one, ...others], one.source ?? source),
    );
    return { ...union, members };
  }
  if (!specs.some((spec) => spec.properties)) {
    return specs.find((spec) => spec.type !== 'unknown') ?? UNKNOWN;
  }
  const properties = [...new Map(specs.flatMap((spec) => spec.properties ?? []))];
  return { type: 'object', source, properties, item: specs.find((spec) => spec.item)?.item };
}
