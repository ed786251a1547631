import {
  type Choice,
  definitionError,
  type Field,
  type SchemaModel,
  type Variant,
} from '@polyverb/contracts';
import { type Spec, unionOf } from '../spec.ts';
import { fieldOf } from './shape.ts';

function propertyOf(object: Spec, name: string): Spec | undefined {
  return object.properties?.find(([key]) => key === name)?.[1]();
}

function namesOf(objects: readonly Spec[]): string[] {
  return [...new Set(objects.flatMap((object) => (object.properties ?? []).map(([name]) => name)))];
}

/** The key whose literal values tell the objects apart, for libraries that do not name one. */
function findDiscriminator(objects: readonly Spec[]): string | undefined {
  return namesOf(objects).find((name) => {
    const lists = objects.map((object) => propertyOf(object, name)?.choices);
    return lists.every(Boolean) && new Set(lists.flat()).size === lists.flat().length;
  });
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
  const fallbacks = specs.flatMap((spec) => spec.default ?? []);
  const shared =
    fallbacks.length === specs.length && new Set(specs.map((spec) => spec.default?.())).size === 1;
  return {
    ...(lists && specs.length > 1
      ? { type: 'array', source: specs[0]?.source, item }
      : unionOf(distinct)),
    nullable: specs.some((spec) => spec.nullable),
    optional: specs.some((spec) => spec.optional),
    default: shared ? fallbacks[0] : undefined,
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
  const valuesOf = (object: Spec): readonly Choice[] => {
    const spec = propertyOf(object, discriminator);
    return [...(spec?.choices ?? []), ...(spec?.nullable ? [null] : [])];
  };
  const variants = [...new Set(objects.flatMap(valuesOf))].map((value): Variant => {
    // Nested unions give several objects with one value.
    const own = objects.filter((object) => valuesOf(object).includes(value));
    const fields = namesOf(own).map((name) => {
      const field = fieldAmong(own, name, discriminator);
      return own.every((object) => propertyOf(object, name))
        ? field
        : Object.assign(field, { required: false });
    });
    const description = own[0]?.meta?.description;
    return { value, fields, ...(description && { description }) };
  });
  const fields = namesOf(objects).map((name) => {
    const field = fieldAmong(objects, name, discriminator);
    const having = variants.filter((variant) => variant.fields.some((one) => one.name === name));
    if (having.length === variants.length) return field;
    return Object.assign(field, { variants: having.map(({ value }) => value) });
  });
  return { fields, union: { discriminator, variants } };
}
