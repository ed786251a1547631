import {
  type Checked,
  type Encoding,
  type Field,
  type Found,
  type Gaps,
  type Input,
  type KeptValue,
  servesRemote,
  type Union,
  type Variant,
} from '@polyverb/contracts';
import { filesIn, holdsPath, mapPaths } from '@polyverb/lib-field';
import { emptyBag } from '../bag.ts';
import type { Values } from '../definition/definition.ts';
import type { Invocation } from './invocation.ts';

/** A value as it came, and from where. */
export interface Supplied extends Found {
  readonly source: string;
  readonly encoding: Encoding;
}

/** A union, and the variant of it that was chosen. */
interface Branch {
  readonly union: Union;
  readonly variant: Variant;
}

/** A rule between fields that the supplied values break. */
export type Breach =
  | ({ readonly rule: 'variant'; readonly field: Field } & Branch)
  | { readonly rule: 'exclusive'; readonly given: readonly string[] }
  | { readonly rule: 'atLeastOne'; readonly names: readonly string[] }
  | { readonly rule: 'together'; readonly name: string; readonly given: string };

/** Whether the caller gave a value, rather than a source. */
export function fromCaller({ source }: Supplied): boolean {
  return source === 'argv' || source === 'input';
}

/** The values that the caller and the sources supply to one invocation. The first to come wins. */
export class Gathering implements Gaps {
  readonly supplied: Map<string, Supplied> = new Map();
  /** The name of the source that is being asked. */
  source = 'input';
  readonly #ctx: Invocation;
  readonly #exclusive: boolean;
  /** The fields that nothing is to supply. */
  #closed: Set<string> | undefined;

  constructor(ctx: Invocation) {
    this.#ctx = ctx;
    this.#exclusive = ctx.command.inputs.some(({ meta }) => meta.exclusive);
  }

  /** Takes the values of a call that was put off, ahead of all others. */
  restore(kept: readonly KeptValue[]): void {
    for (const { name, value, origin: { source = 'input', ...place } = {} } of kept) {
      const field = this.#ctx.command.fieldsByName.get(name);
      if (!field || value === undefined) this.close(name);
      else this.supplied.set(name, { field, value, place, encoding: 'typed', source });
    }
  }

  /** Leaves a field without a value, unless it has one. */
  close(name: string): void {
    this.#closed ??= new Set();
    this.#closed.add(name);
  }

  fill(found: Iterable<Found>): void {
    // Exclusive values of one call do not displace each other, so those are sorted out first.
    const accepted = this.#exclusive
      ? [...found].filter(({ field }) => !this.#displaced(field))
      : found;
    for (const { field, value, origin, place, encoding = 'text' } of accepted) {
      if (value === undefined || !this.#isOpen(field)) continue;
      this.supplied.set(field.name, { field, value, origin, place, encoding, source: this.source });
    }
  }

  missing(): Field[] {
    return this.#ctx.command.inputs
      .flatMap((input) => this.fieldsOf(input))
      .filter((field) => this.#isOpen(field) && !this.#displaced(field));
  }

  #isOpen({ name }: Field): boolean {
    return !this.supplied.has(name) && !this.#closed?.has(name);
  }

  values(): Values {
    const values = emptyBag();
    for (const input of this.#ctx.command.inputs) {
      for (const field of this.fieldsOf(input)) {
        const read = this.read(field);
        if (read && !read.problems) values[field.name] = read.value;
      }
    }
    return values;
  }

  async check(field: Field, value: unknown): Promise<string | undefined> {
    const { command } = this.#ctx;
    const read = command.service('schemas').decode(field, value, 'text');
    if (read.problems) return read.problems[0]?.message;
    if (filesIn(field).length > 0) {
      return (await import('./file-reader.ts')).checkAnswer(this.#ctx, field, read.value);
    }
    const input = command.inputs.find(({ model }) => model.fields.some(named(field.name)));
    if (!input) return undefined;
    const known = Object.entries(this.values()).filter(([name]) =>
      input.model.fields.some(named(name)),
    );
    const values = Object.assign(emptyBag(), Object.fromEntries(known));
    values[field.name] = read.value;
    const checked = await input.model.validate(values);
    return checked.problems?.find(({ path }) => path[0] === field.name)?.message;
  }

  /** The supplied value of a field, read by that field's type. */
  read(field: Field): Checked | undefined {
    const supplied = this.supplied.get(field.name);
    if (!supplied) return undefined;
    const { value, encoding } = supplied;
    // A variable has no name to give alone, so there these two words stand for the switch.
    const isSwitch = field.optionalValue && !fromCaller(supplied) && isTruthWord(value);
    if (isSwitch) return { value: value.toLowerCase() === 'true' };
    const read =
      encoding === 'typed'
        ? { value }
        : this.#ctx.command.service('schemas').decode(field, value, encoding);
    if (read.problems || !this.#ctx.command.takesPaths || !holdsPath(field)) return read;
    // Where the server's home folder is, is not a remote caller's business.
    if (servesRemote(this.#ctx) && fromCaller(supplied)) return read;
    return { value: mapPaths(field, read.value, (path) => this.#withHome(path)) };
  }

  #withHome(path: string): string {
    const { HOME, USERPROFILE } = this.#ctx.runtime.env;
    const home = HOME || USERPROFILE;
    return home && /^~([/\\]|$)/.test(path) ? home + path.slice(1) : path;
  }

  /** Whether a field counts as supplied for the rules between fields. A false one does not. */
  counts(name: string): boolean {
    const supplied = this.supplied.get(name);
    const read = supplied && this.read(supplied.field);
    return read !== undefined && (read.problems !== undefined || read.value !== false);
  }

  /** The variant that the discriminators, or their defaults, choose: in a nested union, the innermost. */
  variantOf({ model }: Input): Variant | undefined {
    return this.#branches(model).at(-1)?.variant;
  }

  /** The way into a union and those inside it, as far as it is known. */
  #branches({ union, fields }: Pick<Variant, 'union' | 'fields'>): Branch[] {
    const discriminator = union && fields.find(named(union.discriminator));
    if (!discriminator) return [];
    const read = this.read(discriminator) ?? {
      value: union.preset ? union.preset() : discriminator.default,
    };
    const variant = !read.problems && union.variants.find(({ value }) => value === read.value);
    return variant ? [{ union, variant }, ...this.#branches(variant)] : [];
  }

  /** The fields that apply. Until a union's variant is known, those are the ones that all have. */
  fieldsOf(input: Input): readonly Field[] {
    const { union, fields } = input.model;
    if (!union) return fields;
    return this.variantOf(input)?.fields ?? fields.filter((field) => !field.variants);
  }

  /** The fields that are of another variant, or that break a rule between fields. */
  breaches(input: Input): Breach[] {
    const { model, meta } = input;
    const breaches: Breach[] = [];
    const branches = this.#branches(model);
    for (const field of branches.length > 0 ? model.fields : []) {
      const supplied = this.supplied.get(field.name);
      if (!supplied || !fromCaller(supplied)) continue;
      const lacking = branches.find(({ variant }) => !variant.fields.some(named(field.name)));
      if (lacking) breaches.push({ rule: 'variant', field, ...lacking });
    }
    for (const group of meta.exclusive ?? []) {
      const given = group.filter((name) => this.counts(name));
      if (given.length > 1) breaches.push({ rule: 'exclusive', given });
    }
    for (const group of meta.together ?? []) {
      const given = group.find((name) => this.counts(name));
      if (given === undefined) continue;
      for (const name of group)
        if (!this.counts(name)) breaches.push({ rule: 'together', name, given });
    }
    for (const names of meta.atLeastOne ?? []) {
      if (!names.some((name) => this.counts(name))) breaches.push({ rule: 'atLeastOne', names });
    }
    return breaches;
  }

  #displaced({ name }: Field): boolean {
    return this.#ctx.command.inputs.some(({ meta }) =>
      meta.exclusive?.some(
        (group) => group.includes(name) && group.some((other) => this.counts(other)),
      ),
    );
  }
}

function isTruthWord(value: unknown): value is string {
  return typeof value === 'string' && /^(true|false)$/i.test(value);
}

/** Finds a field by its name. */
export function named(name: unknown): (field: Field) => boolean {
  return (field) => field.name === name;
}
