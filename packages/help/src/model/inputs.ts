import type { Command, Field, Input } from '@polyverb/contracts';
import { toJson } from '@polyverb/lib-text';
import { describeField } from './fields.ts';
import type { HelpField, HelpPage, HelpVariant } from './types.ts';

/** The part of a page that tells what a command takes. */
export type Inputs = Pick<
  HelpPage,
  'positionals' | 'options' | 'variants' | 'exclusive' | 'together'
>;

/** The options that are listed under each variant: not all have them, or not in the same way. */
function varying(command: Command, { model }: Input, remote: boolean): Set<string> {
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

/** The visible fields of a command, sorted into positionals, options and variants. */
export function inputsOf(command: Command, inputs: readonly Input[], remote: boolean): Inputs {
  const places = remote ? [] : command.positionals.map(({ field }) => field.name);
  const labels = new Map<string, string>();
  const fields: HelpField[] = [];
  const variants: HelpVariant[] = [];
  for (const input of inputs) {
    const { union } = input.model;
    const apart = union && varying(command, input, remote);
    for (const field of input.model.fields) {
      const described = describe(command, field, remote);
      if (described[0]) labels.set(field.name, described[0].label);
      if (!apart?.has(field.name) || places.includes(field.name)) fields.push(...described);
    }
    for (const { value, description, fields: own } of union?.variants ?? []) {
      const options = own
        .filter(({ name }) => apart?.has(name))
        .flatMap((field) => describe(command, field, remote));
      const discriminator = labels.get(union?.discriminator ?? '');
      if (discriminator)
        variants.push({ discriminator, value: toJson(value), description, options });
      else fields.push(...options.filter(({ name }) => !fields.some((one) => one.name === name)));
    }
  }
  const rule = (kind: 'exclusive' | 'together'): string[][] =>
    inputs
      .flatMap(({ meta }) => meta[kind] ?? [])
      .map((names) => names.flatMap((name) => labels.get(name) ?? []))
      .filter((visible) => visible.length > 1);
  return {
    positionals: places.flatMap((place) => fields.filter(({ name }) => name === place)),
    options: fields.filter(({ name }) => !places.includes(name)),
    variants,
    exclusive: rule('exclusive'),
    together: rule('together'),
  };
}
