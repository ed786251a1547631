import type { JsonSchema } from '@polyverb/contracts';
import type { Pair } from '../change.ts';
import { type Form, formsOf, nameOf } from './forms.ts';

/** A form, and for an object of a discriminated union, which variant it is. */
export interface Variant extends Form {
  /** The value of each discriminator that it has, as JSON. */
  readonly tags?: ReadonlyMap<string, string>;
}

/** The values of a key, where it is one of some choices. */
function choicesOf(form: Form, key: string, document: JsonSchema): Form[] {
  const forms = formsOf(form.properties.get(key) ?? false, document);
  return forms.every(({ literal }) => literal) ? forms : [];
}

/** A key whose value tells some of these objects from others. */
function discriminatorOf(objects: readonly Form[], document: JsonSchema): string | undefined {
  return [...(objects[0]?.properties.keys() ?? [])].find((key) => {
    const choices = objects.map((form) => choicesOf(form, key, document).map(nameOf));
    const [first = []] = choices;
    return (
      choices.every((own) => own.length > 0) &&
      choices.some((own) => !own.some((choice) => first.includes(choice)))
    );
  });
}

function split(form: Variant, key: string, document: JsonSchema): Variant[] {
  const choices = choicesOf(form, key, document);
  if (choices.length === 0) return [form];
  const { default: preset } = Object(form.properties.get(key));
  return choices.map((choice) => ({
    ...form,
    properties: new Map(form.properties).set(key, {
      const: choice.literal?.value,
      default: preset,
    }),
    tags: new Map(form.tags).set(key, nameOf(choice)),
  }));
}

/** The discriminators of a union, and those of the unions inside it. */
function discriminatorsOf(forms: readonly Variant[], document: JsonSchema): string[] {
  const objects = forms.filter(({ type, literal }) => type === 'object' && !literal);
  const key = discriminatorOf(objects, document);
  if (key === undefined) return [];
  const variants = objects.flatMap((form) => split(form, key, document));
  const inner = [...new Set(variants.map(({ tags }) => tags?.get(key)))].flatMap((tag) =>
    discriminatorsOf(
      variants.filter(({ tags }) => tags?.get(key) === tag),
      document,
    ),
  );
  return [key, ...inner];
}

/** Gives both sides one object for each value of a discriminator, so that variants can be paired. */
export function asVariants(forms: Pair<Form[]>, documents: Pair<JsonSchema>): Pair<Variant[]> {
  const keys = new Set([
    ...discriminatorsOf(forms[0], documents[0]),
    ...discriminatorsOf(forms[1], documents[1]),
  ]);
  const variantsOf = (side: 0 | 1): Variant[] =>
    [...keys].reduce<Variant[]>(
      (variants, key) => variants.flatMap((form) => split(form, key, documents[side])),
      forms[side],
    );
  return [variantsOf(0), variantsOf(1)];
}

/** Whether no discriminator tells two forms apart. */
export function isSameVariant(a: Variant, b: Variant): boolean {
  return [...(a.tags ?? [])].every(([key, tag]) => (b.tags?.get(key) ?? tag) === tag);
}

/** Such as `kind is "file"`. */
export function conditionOf({ tags = new Map() }: Variant): string | undefined {
  return [...tags].map(([key, tag]) => `${key} is ${tag}`).join(' and ') || undefined;
}
