import type { Command, Field, Input, Parsed, Union, Variant } from '@polyverb/contracts';

type Values = Record<string, unknown>;

/** A command's arguments, or a variant of them. */
type Level = Pick<Variant, 'union' | 'fields'>;

function valueAt(values: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined),
    values,
  );
}

/** What the words before the cursor have settled, and what follows from that. */
export class Given {
  /** Those that can be read, typed and without defaults. */
  readonly values: Values;
  readonly #parsed: Parsed;
  readonly #command: Command;

  constructor(parsed: Parsed) {
    const { command, input } = parsed;
    this.#parsed = parsed;
    this.#command = command;
    this.values = Object.fromEntries(
      command.fields.flatMap((field) => {
        const text = valueAt(input, [field.name]);
        if (text === undefined) return [];
        const read = command.service('schemas').decode(field, text, 'text');
        return read.problems ? [] : [[field.name, read.value]];
      }),
    );
  }

  /** What the line holds for a field or a part of one, as it was written. */
  text(path: readonly string[], builtin = false): unknown {
    return valueAt(builtin ? this.#parsed.builtinOptions : this.#parsed.input, path);
  }

  /** Whether an exclusive value or the chosen variant leaves no room for a field. */
  rulesOut(name: string): boolean {
    const input = this.#inputOf(name);
    if (!input) return false;
    const rivals = input.meta.exclusive?.filter((names) => names.includes(name)).flat() ?? [];
    if (rivals.some((rival) => rival !== name && this.#counts(rival))) return true;
    return input.model.union !== undefined && this.#versionsOf(name, input).length === 0;
  }

  /** A field as the variants that are still possible define it. */
  narrow(field: Field): Field {
    const input = this.#inputOf(field.name);
    if (!input?.model.union) return field;
    const choosing = this.#unionsIn(input.model).filter(
      ({ discriminator }) => discriminator === field.name,
    );
    if (choosing.length > 0) {
      const complete = choosing
        .flatMap((union) => this.#fitting(union))
        .map(({ value, description }) => ({ value: String(value), description }));
      return { complete, ...field };
    }
    const versions = this.#versionsOf(field.name, input);
    const [only] = versions;
    if (only && versions.length === 1) return only;
    return { ...field, secret: field.secret || versions.some(({ secret }) => secret) };
  }

  #counts(name: string): boolean {
    return this.text([name]) !== undefined && this.values[name] !== false;
  }

  #inputOf(name: string): Input | undefined {
    return this.#command.inputs.find(({ model }) => model.fields.some((one) => one.name === name));
  }

  #versionsOf(name: string, { model }: Input): Field[] {
    return this.#fieldsIn(model).filter((field) => field.name === name);
  }

  /** The fields of the innermost variants that are still possible. */
  #fieldsIn({ union, fields }: Level): readonly Field[] {
    return union ? this.#possible(union).flatMap((variant) => this.#fieldsIn(variant)) : fields;
  }

  /** A union, and those inside its variants that are still possible. */
  #unionsIn({ union }: Level): Union[] {
    return union
      ? [union, ...this.#possible(union).flatMap((variant) => this.#unionsIn(variant))]
      : [];
  }

  /** The variant that was named, or else those that fit. */
  #possible(union: Union): readonly Variant[] {
    const named = union.variants.filter(({ value }) => value === this.values[union.discriminator]);
    return named.length > 0 ? named : this.#fitting(union);
  }

  /** The variants that have each of the union's fields that was given so far. */
  #fitting({ variants }: Union): readonly Variant[] {
    const used = variants.flatMap(({ fields }) => fields).filter(({ name }) => this.#counts(name));
    return variants.filter(({ fields }) =>
      used.every(({ name }) => fields.some((one) => one.name === name)),
    );
  }
}
