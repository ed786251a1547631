import {
  type Choice,
  definitionError,
  type Field,
  type SchemaModel,
  type Union,
  type Variant,
} from '@polyverb/contracts';
import { type Spec, unionOf } from '../spec.ts';
import { constantOf } from './defaults.ts';
import { fieldOf } from './shape.ts';

function propertyOf(object: Spec, name: string): Spec | undefined {
  return object.properties?.find(([key]) => key === name)?.[1]();
}

function namesOf(objects: readonly Spec[]): string[] {
  return [...new Set(objects.flatMap((object) => (object.properties ?? []).map(([name]) => name)))];
}

/**
 * The key whose literal values tell the objects apart, for libraries that do not name one. Failing
 * that, it is one that sorts them into groups, which other keys tell apart in turn.
 */
function findDiscriminator(objects: readonly Spec[]): string | undefined {
  const keys = namesOf(objects).flatMap((name) => {
    const lists = objects.map((object) => propertyOf(object, name)?.choices);
    return lists.every(Boolean) ? { name, lists: lists as (readonly Choice[])[] } : [];
  });
  const apart = keys.find(({ lists }) => new Set(lists.flat()).size === lists.flat().length);
  const grouping = ({ lists }: (typeof keys)[number]): boolean => {
    const groups = [...new Map(lists.map((list) => [list.join('\0'), list])).values()];
    return groups.length > 1 && new Set(groups.flat()).size === groups.flat().length;
  };
  return (apart ?? keys.find(grouping))?.name;
}

/** One spec for a property that several objects declare. */
function merged(specs: readonly Spec[]): Spec {
  const distinct = specs.filter(
    (spec, index) =>
      spec.choices ||
      spec.source ||
      spec.members ||
      specs.findIndex(({ type }) => type === spec.type) === index,
  );
  const lists = specs.every((spec) => spec.type === 'array' && spec.item && !spec.prefix);
  const item = (): Spec => merged(specs.flatMap((spec) => spec.item?.() ?? []));
  const shared = (): unknown => {
    const values = new Set(specs.map((spec) => constantOf(spec, spec.default)));
    return values.size === 1 ? [...values][0] : undefined;
  };
  return {
    ...(lists && specs.length > 1
      ? { type: 'array', source: specs[0]?.source, item }
      : unionOf(distinct)),
    judges: specs.some((spec) => spec.judges),
    nullable: specs.some((spec) => spec.nullable),
    optional: specs.some((spec) => spec.optional),
    default: specs.every((spec) => spec.default) ? { read: shared, computed: false } : undefined,
    meta: Object.assign({}, ...specs.map((spec) => spec.meta).reverse()),
  };
}

function fieldAmong(objects: readonly Spec[], name: string, discriminator: string): Field {
  const specs = objects.flatMap((object) => propertyOf(object, name) ?? []);
  const [only] = specs;
  if (only && specs.length === 1) return fieldOf(name, only);
  if (name !== discriminator) return fieldOf(name, merged(specs));
  return fieldOf(name, { ...merged(specs), default: specs.find((spec) => spec.default)?.default });
}

/** The fields and the variants of a union of objects. */
export function variantsOf(union: Spec): Pick<SchemaModel, 'fields' | 'union'> {
  const objects = union.members ?? [];
  const discriminator = union.discriminator ?? findDiscriminator(objects);
  if (discriminator === undefined) {
    throw definitionError(
      'a union of arguments needs a discriminator: give each of its objects the same key, with a literal value of its own',
    );
  }
  const own = union.judges ? objects.map((object) => judging(object, discriminator)) : objects;
  return sortedBy(discriminator, own);
}

/** Leaves a wrong value of a key to the library, which has the author's message for the union. */
function judging(object: Spec, key: string): Spec {
  const properties = object.properties?.map(
    ([name, child]) => [name, name === key ? () => ({ ...child(), judges: true }) : child] as const,
  );
  return { ...object, properties };
}

function sortedBy(
  discriminator: string,
  objects: readonly Spec[],
): { fields: Field[]; union: Union } {
  const valuesOf = (object: Spec): readonly Choice[] => {
    const spec = propertyOf(object, discriminator);
    return [...(spec?.choices ?? []), ...(spec?.nullable ? [null] : [])];
  };
  const key = fieldAmong(objects, discriminator, discriminator);
  // Like any other switch, it is false where it is not given.
  const isSwitch = key.type === 'boolean' && key.required;
  const fallback = objects
    .map((object) => propertyOf(object, discriminator)?.default)
    .find(Boolean);
  const variants = [...new Set(objects.flatMap(valuesOf))].map((value) => {
    const own = objects.filter((object) => valuesOf(object).includes(value));
    const variant = variantOf(value, own, discriminator);
    const fields = variant.fields.map((one) => (isSwitch && one.name === key.name ? key : one));
    return { ...variant, fields };
  });
  const fields = namesOf(objects).map((name) => {
    const field = fieldAmong(objects, name, discriminator);
    const having = variants.filter((variant) => variant.fields.some((one) => one.name === name));
    if (having.length < variants.length) {
      return Object.assign(field, { variants: having.map(({ value }) => value) });
    }
    return unlessCommon(field, objects);
  });
  const preset = isSwitch ? () => false : fallback?.read;
  return { fields, union: { discriminator, variants, ...(preset && { preset }) } };
}

/** A field that some of the objects lack cannot be required of them all. */
function unlessCommon(field: Field, objects: readonly Spec[]): Field {
  const common = objects.every((object) => propertyOf(object, field.name));
  return common ? field : Object.assign(field, { required: false });
}

/** A nested union gives several objects with one value. */
function variantOf(value: Choice, objects: readonly Spec[], discriminator: string): Variant {
  const inner = objects.length > 1 ? findDiscriminator(objects) : undefined;
  const fields = namesOf(objects).map((name) =>
    unlessCommon(fieldAmong(objects, name, inner ?? discriminator), objects),
  );
  if (inner !== undefined) return { value, fields, union: sortedBy(inner, objects).union };
  const description = objects[0]?.meta?.description;
  return { value, fields, ...(description && { description }) };
}
