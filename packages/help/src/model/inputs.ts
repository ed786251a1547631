import type { Command, Field, Input, SchemaModel, Variant } from '@polyverb/contracts';
import { toJson } from '@polyverb/lib-text';
import { describeField } from './fields.ts';
import type { HelpField, HelpPage, HelpVariant } from './types.ts';

/** The part of a page that tells what a command takes. */
export type Inputs = Pick<
  HelpPage,
  'positionals' | 'options' | 'variants' | 'exclusive' | 'together' | 'atLeastOne'
>;

/** The options that are listed under each variant: not all have them, or not in the same way. */
function varying(
  command: Command,
  model: Pick<SchemaModel, 'fields' | 'union'>,
  remote: boolean,
): Set<string> {
  const { discriminator, variants = [] } = model.union ?? {};
  const differs = ({ name }: Field): boolean => {
    const versions = variants.map(({ fields }) => {
      const field = fields.find((one) => one.name === name);
      return JSON.stringify(field ? describe(command, field, remote) : []);
    });
    return name !== discriminator && new Set(versions).size > 1;
  };
  return new Set(model.fields.filter(differs).map(({ name }) => name));
}

/** Describes a field under the option of its name, since a variant has its own copy of a field. */
function describe(command: Command, field: Field, remote: boolean): HelpField[] {
  const option = command.options.find((one) => one.field.name === field.name);
  return option ? describeField(command, { ...option, field }, remote) : [];
}

/** A variant, followed by those of the union inside it. Each lists only the options that are its own. */
function sectionsOf(
  command: Command,
  variant: Variant,
  discriminator: string,
  remote: boolean,
): HelpVariant[] {
  const { fields, union, description } = variant;
  const value = toJson(variant.value);
  const key = union && command.fields.find(({ name }) => name === union.discriminator);
  const label = key && describe(command, key, remote)[0]?.label;
  const apart = label ? varying(command, variant, remote) : new Set();
  const options = fields.flatMap((field) =>
    apart.has(field.name) ? [] : describe(command, field, remote),
  );
  const inner = (label && union ? union.variants : []).flatMap((one) => {
    const own = one.fields.filter(({ name }) => apart.has(name));
    return sectionsOf(command, { ...one, fields: own }, label ?? '', remote);
  });
  return [
    { discriminator, value, description, options },
    ...inner.map((one) => ({ ...one, within: [{ discriminator, value }, ...(one.within ?? [])] })),
  ];
}

/** The visible fields of a command, sorted into positionals, options and variants. */
export function inputsOf(command: Command, inputs: readonly Input[], remote: boolean): Inputs {
  const placed = [...command.positionals.map(({ field }) => field.name), command.meta.afterDashes];
  const places = remote ? [] : [...new Set(placed.filter((name) => name !== undefined))];
  const labels = new Map<string, string>();
  const fields: HelpField[] = [];
  const variants: HelpVariant[] = [];
  for (const input of inputs) {
    const { union } = input.model;
    const apart = union && varying(command, input.model, remote);
    for (const field of input.model.fields) {
      const described = describe(command, field, remote);
      if (described[0]) labels.set(field.name, described[0].label);
      if (!apart?.has(field.name) || places.includes(field.name)) fields.push(...described);
    }
    for (const variant of union?.variants ?? []) {
      const own = variant.fields.filter(({ name }) => apart?.has(name));
      const discriminator = labels.get(union?.discriminator ?? '');
      if (discriminator) {
        variants.push(...sectionsOf(command, { ...variant, fields: own }, discriminator, remote));
        continue;
      }
      const options = own.flatMap((field) => describe(command, field, remote));
      fields.push(...options.filter(({ name }) => !fields.some((one) => one.name === name)));
    }
  }
  const rule = (kind: 'exclusive' | 'together' | 'atLeastOne'): string[][] =>
    inputs
      .flatMap(({ meta }) => meta[kind] ?? [])
      .map((names) => names.flatMap((name) => labels.get(name) ?? []))
      .filter((visible) => visible.length > 1);
  const atLeastOne = rule('atLeastOne');
  return {
    positionals: places.flatMap((place) => fields.filter(({ name }) => name === place)),
    options: fields.filter(({ name }) => !places.includes(name)),
    variants,
    exclusive: rule('exclusive'),
    together: rule('together'),
    atLeastOne: atLeastOne.length > 0 ? atLeastOne : undefined,
  };
}
