import type {
  Choice,
  FieldMeta,
  JsonSchema,
  StandardSchemaV1,
  ValueType,
} from '@polyverb/contracts';
import { overlay } from '@polyverb/contracts';
import type { FileLimits } from '@polyverb/lib-field';

/** What a schema takes, or what it gives. */
export type Side = 'input' | 'output';

/** A demand on a value. The same rules are published as JSON Schema and worded as problems. */
export type Rule = Demand & {
  /** It holds only once the schema has changed the value, so it can be told but not checked before. */
  readonly late?: boolean;
};

type Demand =
  | {
      readonly kind: 'min' | 'max' | 'exact';
      readonly limit: number | bigint | Date;
      readonly exclusive?: boolean;
      /** What is counted, when the limit is on a size. */
      readonly unit?: 'character' | 'item';
      /** An emoji counts as two characters, where JSON Schema counts one. */
      readonly utf16?: boolean;
    }
  | { readonly kind: 'multiple'; readonly of: number | bigint }
  | { readonly kind: 'pattern'; readonly pattern: RegExp }
  | { readonly kind: 'start with' | 'end with' | 'contain'; readonly text: string }
  /** `pattern` is one that every value of the format matches, where the library has one. */
  | { readonly kind: 'format'; readonly name: string; readonly pattern?: RegExp }
  | { readonly kind: 'type'; readonly name: string }
  | { readonly kind: 'choice'; readonly choices: readonly unknown[] }
  /** `spec`: it is none of what the spec at its path allows. `other`: a check with no name. */
  | { readonly kind: 'spec' | 'unknown key' | 'other' };

/** A default. Reading it may run a function of the author's. */
export interface Fallback {
  read(): unknown;
  /** Whether it is a function. Absent where the library hides that. */
  readonly computed?: boolean;
}

/** What a schema that starts with a function of the author's makes of a value, in a trial. */
export type Probe = (value: unknown) => {
  readonly verdict: 'takes' | 'mistyped' | 'throws';
  /** The result, where it passed every rule. */
  readonly value?: unknown;
};

/** A spec that is read when it is needed, since a schema may contain itself. */
export type Child = () => Spec;

/** One level of a schema, in the terms that every library is translated to. */
export interface Spec {
  readonly type: ValueType;
  /** The library's own object for a container. Meeting it again inside itself is recursion. */
  readonly source?: object;
  readonly optional?: boolean;
  readonly nullable?: boolean;
  readonly default?: Fallback;
  /** What a result may be without having been checked. */
  readonly unchecked?: Fallback;
  /** A function of the author's reads the value first, and the rest describes what that must give. */
  readonly probe?: Probe;
  /** That function gets piped input in one piece. */
  readonly whole?: boolean;
  /** It takes an instance of this class, which only code can give. */
  readonly instance?: string;
  /** It also takes or gives values that it does not describe, so nothing is published of it. */
  readonly vague?: boolean;
  /** Of a `file`. */
  readonly limits?: FileLimits;
  /** A number that may be `Infinity`. */
  readonly infinite?: boolean;
  /** As the author wrote it, so with any other keys too. */
  readonly meta?: FieldMeta & { readonly title?: string };
  /** It has a message or a fallback of its own for a value of the wrong type. */
  readonly judges?: boolean;
  /** The author's message, where the library does not use it for a missing key. */
  readonly message?: () => string | undefined;
  readonly rules?: () => readonly Rule[];
  /** Published as they are. */
  readonly keywords?: JsonSchema;
  readonly choices?: readonly Choice[];
  readonly properties?: readonly (readonly [name: string, child: Child])[];
  /** An array's or a stream's items, a record's values, or an open object's other values. */
  readonly item?: Child;
  /** The only keys that a record takes. */
  readonly keys?: { readonly names: readonly string[]; readonly required: boolean };
  /** It lets through keys or items that it does not describe. */
  readonly lenient?: boolean;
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

/** The spec of an instance of the class of this name. */
export function instanceOf(name: string | undefined): Spec {
  if (name === 'File' || name === 'Blob') return { type: 'file' };
  return name ? { type: 'unknown', instance: name } : UNKNOWN;
}

/** A spec with more metadata, which wins over what it had. */
export function annotated(spec: Spec, meta: object | undefined): Spec {
  return meta ? { ...spec, meta: overlay(spec.meta ?? {}, meta) } : spec;
}

/** A spec with a default, which a caller may leave out and a result always has. */
export function defaulted(spec: Spec, value: Fallback, side: Side): Spec {
  return side === 'input'
    ? { ...spec, optional: true, default: value }
    : { ...spec, optional: false };
}

/** As `defaulted`, for a library that gives its default without checking it. */
export function defaultedUnchecked(spec: Spec, value: Fallback, side: Side): Spec {
  return { ...defaulted(spec, value, side), unchecked: spec.unchecked ? ANYTHING : value };
}

const ANYTHING: Fallback = { read: () => undefined, computed: true };

/** A spec that gives a fallback for every value that it would refuse. */
export function caught(spec: Spec, side: Side): Spec {
  return side === 'input'
    ? { ...spec, optional: true, judges: true }
    : { ...spec, unchecked: ANYTHING };
}

/** The spec of what a function of the author's reads, and then hands to `inner`. */
export function preprocessed(inner: Spec, probe: Probe): Spec {
  // An object is decoded key by key before the function sees it.
  const isObject = inner.properties || inner.members?.every((member) => member.properties);
  return isObject ? inner : { ...inner, probe };
}

/** The keys of a record, where the spec of its keys lists them. */
export function keysOf({ choices }: Spec, required: boolean): Spec['keys'] {
  return choices?.length ? { names: choices.map(String), required } : undefined;
}

/** What is still known of a result after a step that changes it and keeps its JavaScript type. */
export function rewritten(spec: Spec, side: Side): Spec {
  if (side === 'input') return spec;
  const { type, choices, members, prefix } = spec;
  if (type === 'integer') return { ...spec, type: 'number' };
  if (prefix) return { ...spec, prefix: undefined, item: undefined };
  if (members) return { ...spec, members: members.map((member) => rewritten(member, side)) };
  if (!choices?.length) return spec;
  const texts = choices.every((choice) => typeof choice === 'string');
  return { ...spec, type: texts ? 'string' : 'unknown', choices: undefined };
}

/** A step that changes a value and keeps its type, as trimming does. */
export const REWRITE = 'rewrite';

/** The rules that hold on one side of a schema, among steps that may also change the value. */
export function rulesOn(side: Side, steps: readonly (Rule | typeof REWRITE)[]): Rule[] {
  const first = steps.indexOf(REWRITE);
  const last = steps.lastIndexOf(REWRITE);
  return steps.flatMap((step, place) => {
    if (step === REWRITE || (side === 'output' && place < last)) return [];
    const notEmpty = step.kind === 'min' && step.unit && step.limit === 1;
    return side === 'input' && first >= 0 && place > first && !notEmpty
      ? { ...step, late: true }
      : step;
  });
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
  // Beside other members, a function of the author's may be meant for any value.
  const flat = specs.flatMap((spec) => (spec.probe ? [UNKNOWN] : (spec.members ?? [spec])));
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
  const item = specs.find((spec) => spec.item)?.item;
  const flags = {
    nullable: specs.every((spec) => spec.nullable || spec.type === 'unknown'),
    optional: specs.every((spec) => spec.optional || spec.type === 'unknown'),
  };
  const lenient = specs.some((spec) => spec.lenient);
  return { type: 'object', source, properties, item, lenient, ...flags };
}
