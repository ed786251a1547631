import { acceptsBoolean, type Field, holdsSecret, type Shape } from '@polyverb/contracts';
import { type Child, type Probe, type Spec, unionOf } from '../spec.ts';
import { constantOf } from './defaults.ts';
import { isOurs } from './meta-keys.ts';

/** What `decode` needs to know of a shape, and no other package does. */
export interface Detail {
  /** The whole of a shape that was cut short, because it contains itself. */
  readonly expand?: () => Shape;
  /** The values under an open object's other keys. */
  readonly rest?: Shape;
  readonly prefix?: readonly Shape[];
  readonly set?: boolean;
  readonly judges?: boolean;
  /** The only keys that a record takes. */
  readonly keys?: readonly string[];
  /** A function of the author's reads the value first, and must give one of this shape. */
  readonly preprocess?: { readonly probe: Probe; readonly inner: Shape };
}

/** The shape of any value. */
export const UNKNOWN_SHAPE: Shape = { type: 'unknown' };

const DETAIL = Symbol.for('polyverb.schema.detail');

/** The detail of a shape. One that was written by hand has none. */
export function detailOf(shape: Shape): Detail | undefined {
  return (shape as { [DETAIL]?: Detail })[DETAIL];
}

/** A function can build new schemas without end, which only a limit stops. */
export const MAX_NESTING = 12;

/** The containers around the current spec, and those that were found to contain themselves. */
interface Trail {
  readonly around: readonly unknown[];
  readonly recursive: Set<unknown>;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A spec as a finite shape, which other packages can walk without care for recursion. */
export function shapeOf(spec: Spec, trail?: Trail): Shape {
  if (spec.probe) return behindFunction(spec, spec.probe, trail);
  const shape: Writable<Shape> = { type: spec.type };
  if (spec.nullable) shape.nullable = true;
  if (spec.choices) shape.choices = spec.choices.length > 0 ? spec.choices : [null];
  if (spec.limits) Object.assign(shape, spec.limits);
  if (spec.itemSchema) shape.itemSchema = spec.itemSchema;
  if (spec.members)
    shape.members = spec.members.map((one) => shapeOf({ ...one, judges: false }, trail));
  if (spec.properties || spec.item || spec.prefix) {
    return container(shape, spec, trail ?? { around: [], recursive: new Set() });
  }
  return spec.judges ? Object.assign(shape, { [DETAIL]: { judges: true } }) : shape;
}

function behindFunction(spec: Spec, probe: Probe, trail: Trail | undefined): Shape {
  const inner = shapeOf({ ...spec, probe: undefined }, trail);
  const detail = { [DETAIL]: { preprocess: { probe, inner } } };
  if (spec.whole || inner.type !== 'boolean') {
    // A switch would not take the word after it, which the function may be written for.
    return { ...(spec.whole || acceptsBoolean(inner) ? UNKNOWN_SHAPE : inner), ...detail };
  }
  const accepts = (given: string | boolean): boolean =>
    typeof given === 'string' ? probe(given).verdict === 'takes' : probe(given).value === given;
  return { type: 'union', members: [inner, UNKNOWN_SHAPE], accepts, ...detail };
}

function container(shape: Writable<Shape>, spec: Spec, { around, recursive }: Trail): Shape {
  const { source, properties, item, prefix, set, keys } = spec;
  if (source && around.includes(source)) recursive.add(source);
  const repeats = recursive.has(source) && around.some((outer) => recursive.has(outer));
  if (repeats || around.length >= MAX_NESTING) {
    return Object.assign(shape, { cut: true, [DETAIL]: { expand: () => shapeOf(spec) } });
  }
  const trail = { around: [...around, source], recursive };
  const inner = (child: Child): Shape => shapeOf(child(), trail);
  const detail: Writable<Detail> = {};
  if (properties) {
    shape.fields = properties.map(([name, child]) => fieldOf(name, child(), trail));
    if (item) detail.rest = inner(item);
  } else if (prefix) {
    shape.item = inner(() => unionOf([...prefix, ...(item ? [item] : [])].map((child) => child())));
    detail.prefix = prefix.map(inner);
  } else if (item) {
    shape.item = inner(item);
  }
  if (set) detail.set = true;
  if (keys) detail.keys = keys.names;
  return Object.keys(detail).length > 0 ? Object.assign(shape, { [DETAIL]: detail }) : shape;
}

/** Whether a value is a secret: by its own metadata, or by a part that has no name of its own. */
export function isSecret({ meta, members, item, prefix = [] }: Spec, depth = 0): boolean {
  if (meta?.secret !== undefined || depth > 5) return meta?.secret === true;
  const parts = members ?? (item ? [...prefix, item] : prefix).map((child) => child());
  return parts.some((part) => isSecret(part, depth + 1));
}

/** The field that a property stands for. */
export function fieldOf(name: string, spec: Spec, trail?: Trail): Field {
  const field: Field = Object.assign(shapeOf(spec, trail), { name, required: !spec.optional });
  // A function of the author's may be written for the text `[…]`, as `JSON.parse` is.
  if (spec.probe && field.type === 'array') Reflect.set(field, 'bracketList', false);
  for (const [key, value] of Object.entries(spec.meta ?? {})) {
    if (isOurs(key, value)) Reflect.set(field, key, value);
  }
  if (isSecret(spec)) Reflect.set(field, 'secret', true);
  if (holdsSecret(field)) {
    Reflect.deleteProperty(field, 'examples');
    return field;
  }
  // Finding out whether a default is computed may run it, which only a description should.
  if (spec.default) {
    Object.defineProperty(field, 'default', {
      get: () => constantOf(spec, spec.default),
      enumerable: true,
    });
  }
  return field;
}
