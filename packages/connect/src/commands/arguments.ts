import {
  type ArgumentsMeta,
  type JsonSchema,
  optionName,
  type StandardSchemaV1,
} from '@polyverb/contracts';
import { itemsOf, objectOf, tamed } from './foreign-schema.ts';

type Values = Record<string, unknown>;

/** The keys of an object, each with every schema that it has somewhere. */
interface Keys {
  readonly properties: readonly [name: string, schema: unknown][];
  readonly required: readonly unknown[];
}

/** Pools the keys of an object's parts. Of alternatives, only what all need is required. */
function keysOf(given: unknown, root: JsonSchema, followed: readonly unknown[] = []): Keys {
  const { $ref, properties, required, allOf, anyOf, oneOf } = objectOf(given);
  const inner = (one: unknown): Keys => keysOf(one, root, [...followed, $ref]);
  const parts = itemsOf(allOf).map(inner);
  if (typeof $ref === 'string' && !followed.includes($ref)) {
    const steps = $ref.split('/').slice(1);
    parts.push(inner(steps.reduce<unknown>((outer, step) => objectOf(outer)[step], root)));
  }
  const variants = itemsOf(anyOf ?? oneOf).map(inner);
  const inAll = (name: unknown): boolean => variants.every((one) => one.required.includes(name));
  return {
    properties: [
      ...Object.entries(objectOf(properties)),
      ...[...parts, ...variants].flatMap((one) => one.properties),
    ],
    required: [
      ...itemsOf(required),
      ...parts.flatMap((one) => one.required),
      ...(variants[0]?.required.filter(inAll) ?? []),
    ],
  };
}

/** A tool's input as one object, whose keys are a command's fields. */
function flattened(input: unknown): JsonSchema & { properties: JsonSchema; required: string[] } {
  const root = tamed(input);
  const keys = keysOf(root, root);
  const required = [...new Set(keys.required)].filter((name) => typeof name === 'string');
  const names = new Set([...keys.properties.map(([name]) => name), ...required]);
  const properties = [...names].map((name) => {
    const all = keys.properties.filter(([key]) => key === name).map(([, schema]) => schema);
    const anyOf = [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
    return [name, anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? {})];
  });
  const { $defs, definitions } = root;
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required,
    $defs,
    definitions,
  };
}

/** The names of a tool's fields. */
export const fieldNames = (input: unknown): string[] => Object.keys(flattened(input).properties);

/** `--edits '[…]'` is one item to the parser. Where items are objects, it is the whole list. */
function asMeant(value: unknown, schema: unknown, root: JsonSchema): unknown {
  const [only, ...more] = itemsOf(value);
  if (!Array.isArray(only) || more.length > 0) return value;
  const holdsObjects = (list: unknown): boolean => {
    const { items } = objectOf(list);
    return objectOf(items).type === 'object' || keysOf(items, root).properties.length > 0;
  };
  return [schema, ...itemsOf(objectOf(schema).anyOf)].some(holdsObjects) ? only : value;
}

/**
 * What `.arguments()` takes for a tool's input. Values are read by their types, and a missing one is
 * refused. The server judges the rest, and applies its own defaults.
 */
export function argumentsOf(input: unknown): [StandardSchemaV1<Values>, ArgumentsMeta] {
  const schema = flattened(input);
  const needed = schema.required.filter(
    (name) => !('default' in objectOf(schema.properties[name])),
  );
  const validate = (value: unknown): StandardSchemaV1.Result<Values> => {
    const given = Object.entries(value as Values)
      .filter(([, one]) => one !== undefined)
      .map(([name, one]) => [name, asMeant(one, schema.properties[name], schema)]);
    const lacks = (name: string): boolean => !given.some(([key]) => key === name);
    const issues = needed.filter(lacks).map((name) => ({ path: [name], message: 'must be given' }));
    // A server that requires a key will not look at its default.
    const presets = schema.required
      .filter(lacks)
      .map((name) => [name, objectOf(schema.properties[name]).default]);
    return issues.length > 0 ? { issues } : { value: Object.fromEntries([...presets, ...given]) };
  };
  const jsonSchema = { input: () => schema, output: () => schema };
  const standard = { version: 1, vendor: 'polyverb-connect', validate, jsonSchema } as const;
  const options = Object.keys(schema.properties).map(optionName);
  return [{ '~standard': standard }, { autoAlias: new Set(options).size === options.length }];
}
