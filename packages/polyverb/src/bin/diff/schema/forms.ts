import { isDeepStrictEqual } from 'node:util';
import type { JsonSchema } from '@polyverb/contracts';
import { type Limits, limitsOf, tighter } from './limits.ts';

/** A JSON Schema, where `true` allows every value and `false` none. */
export type Schema = JsonSchema | boolean;

/**
 * One kind of value that a schema allows. A schema is a list of forms, however it was spelled:
 * references are followed, unions are flat, and each choice is a form of its own.
 */
export interface Form {
  /** A type of JSON Schema, or `any`. */
  readonly type: string;
  /** Present where the form is this one value. */
  readonly literal?: { readonly value: unknown } | undefined;
  readonly limits: Limits;
  readonly properties: ReadonlyMap<string, Schema>;
  readonly required: readonly string[];
  /** The first items of a tuple. */
  readonly prefix: readonly Schema[];
  /** The other items of a list, or the other values of an object. */
  readonly rest: Schema;
}

const ANY: Form = {
  type: 'any',
  limits: limitsOf({}),
  properties: new Map(),
  required: [],
  prefix: [],
  rest: true,
};

/** A keyword's list, or an empty one. */
const listOf = <T>(value: unknown): T[] => (Array.isArray(value) ? value : []);

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** The form that is one value. */
export function literalForm(value: unknown): Form {
  return { ...ANY, type: typeOf(value), literal: { value } };
}

/** Whether every value of the type `inner` has the type `outer`. */
export function within(inner: string, outer: string): boolean {
  return inner === outer || outer === 'any' || (inner === 'integer' && outer === 'number');
}

function both(a: Schema | undefined, b: Schema | undefined): Schema {
  if (a === undefined || a === true) return b ?? true;
  return b === undefined || b === true ? a : { allOf: [a, b] };
}

/** The values that two forms have in common, if any. */
function intersect(a: Form, b: Form): Form[] {
  const type = within(a.type, b.type) ? a.type : within(b.type, a.type) && b.type;
  if (!type || (a.literal && b.literal && !isDeepStrictEqual(a.literal, b.literal))) return [];
  const names = [...a.properties.keys(), ...b.properties.keys()];
  const form: Form = {
    type,
    literal: a.literal ?? b.literal,
    limits: tighter(a.limits, b.limits),
    properties: new Map(
      names.map((name) => [name, both(a.properties.get(name), b.properties.get(name))]),
    ),
    required: [...a.required, ...b.required],
    prefix: a.prefix.length > 0 ? a.prefix : b.prefix,
    rest: both(a.rest, b.rest),
  };
  return [form];
}

/** The forms of a schema's `type`, with what the schema itself says of each. */
function ownForms(schema: JsonSchema): Form[] {
  return [schema.type ?? 'any'].flat().flatMap((type) => {
    if (type === 'null') return literalForm(null);
    if (type === 'boolean') return [true, false].map(literalForm);
    const prefix = listOf<Schema>(schema.prefixItems);
    const closed = Number(schema.maxItems) <= prefix.length;
    const rest = type === 'array' ? !closed && schema.items : schema.additionalProperties;
    return {
      type: String(type),
      limits: limitsOf(schema),
      properties: new Map(Object.entries<Schema>(Object(schema.properties))),
      required: listOf<string>(schema.required),
      prefix,
      rest: (rest ?? true) as Schema,
    };
  });
}

function resolve(reference: string, document: JsonSchema): Schema {
  const keys = reference.split('/').slice(1);
  const unescaped = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const found = unescaped.reduce<unknown>((part, key) => Object(part)[key], document);
  return (found ?? true) as Schema;
}

/** The forms of a schema. Its references lead into `document`. */
export function formsOf(schema: Schema, document: JsonSchema, around: Schema[] = []): Form[] {
  if (schema === false || around.includes(schema)) return [];
  if (typeof schema !== 'object' || schema === null) return [ANY];
  const inner = (one: Schema): Form[] => formsOf(one, document, [...around, schema]);
  const { $ref, allOf, anyOf, oneOf } = schema;
  const choices = 'const' in schema ? [schema.const] : schema.enum;
  const demands = [
    ...(Array.isArray(choices) ? [choices.map(literalForm)] : []),
    ...(typeof $ref === 'string' ? [inner(resolve($ref, document))] : []),
    ...listOf<Schema>(allOf).map(inner),
    ...[anyOf, oneOf].filter(Array.isArray).map((members) => members.flatMap(inner)),
  ];
  return demands.reduce(
    (forms, demand) => forms.flatMap((a) => demand.flatMap((b) => intersect(a, b))),
    ownForms(schema),
  );
}

/** A form in words: `"low"`, `an integer`. */
export function nameOf({ type, literal }: Form): string {
  if (literal) return JSON.stringify(literal.value);
  const names: Record<string, string> = { any: 'any value', string: 'text', array: 'a list' };
  return names[type] ?? `${type === 'number' ? 'a' : 'an'} ${type}`;
}
