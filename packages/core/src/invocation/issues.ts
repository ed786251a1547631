import {
  didYouMean,
  type Field,
  holdsSecret,
  type Issue,
  type Problem,
  quote,
  type Shape,
  servesRemote,
} from '@polyverb/contracts';
import { type Breach, fromCaller, type Gathering, named, type Supplied } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { labelOf } from './wording.ts';

type Path = Problem['path'];

/** Words what is wrong with an invocation's values, for the caller who gave them. */
export class Issues {
  readonly list: Issue[] = [];
  readonly #ctx: Invocation;
  readonly #gathering: Gathering;

  constructor(ctx: Invocation, gathering: Gathering) {
    this.#ctx = ctx;
    this.#gathering = gathering;
  }

  label(...path: Path): string {
    return labelOf(this.#ctx, path);
  }

  unknown(name: string): void {
    const { command } = this.#ctx;
    const remote = servesRemote(this.#ctx);
    const known = command.fields.filter((field) => !field.hidden && !(remote && field.secret));
    const names = known.map((field) => field.name);
    const [near] = didYouMean(name, names);
    const all = names.length > 0 ? `The fields are ${names.join(', ')}.` : 'It takes no fields.';
    const message = `unknown field ${quote(name)}`;
    this.list.push({ path: [name], kind: 'unknown', message, suggestions: [near ?? all] });
  }

  refusedSecret(path: Path): void {
    const message = `${this.label(...path)} is a secret, which only the server can supply: leave it out`;
    this.list.push({ path, kind: 'unknown', message });
  }

  /** `own` is the author's message for it. */
  missing(field: Field, own?: string): void {
    const { command } = this.#ctx;
    const remote = servesRemote(this.#ctx);
    const label = this.label(field.name);
    const hints = remote ? [] : command.sources.flatMap((one) => one.hint?.(field, command) ?? []);
    const listed = field.choices?.join(', ');
    const choices = listed && !own ? `: one of ${listed}` : '';
    const ways = hints.length > 0 ? ` (or ${hints.join(', or ')})` : '';
    const message =
      remote && field.secret
        ? `${label} is a secret that is not set on the server`
        : `${label} is required${choices}${ways}${own ? `: ${own}` : ''}`;
    const advice = own && listed && { suggestions: [`Give one of ${listed}.`] };
    this.list.push({ path: [field.name], kind: 'missing', message, ...advice });
  }

  invalid({ path, message, suggestions, authored }: Problem): void {
    if (path.length === 0) {
      this.list.push({ path, kind: 'invalid', message, suggestions });
      return;
    }
    const supplied = this.#gathering.supplied.get(String(path[0]));
    const label = this.label(...path);
    const { shape, value } = this.#at(supplied, path);
    // The key of a record has no field to say whether it is required.
    const needed = shape && ((shape as Field).required ?? typeof path.at(-1) === 'string');
    if (supplied && value === undefined && needed) {
      const { source } = supplied;
      const [origin] = this.#origin(supplied);
      const note = origin ? ` (${this.label(supplied.field.name)} is ${origin})` : '';
      const text = `${label} is required${note}${authored ? `: ${message}` : ''}`;
      this.list.push({ path, kind: 'missing', message: text, source });
      return;
    }
    const secret =
      supplied !== undefined && (supplied.field.secret || holdsSecret(shape ?? supplied.field));
    // What the server's own environment and files hold is not the remote caller's business.
    const withheld = secret || (servesRemote(this.#ctx) && supplied && !fromCaller(supplied));
    const notes = [
      ...(value === undefined || withheld ? [] : [`got ${quote(value)}`]),
      ...this.#origin(supplied),
    ];
    const commas =
      supplied?.source === 'argv' &&
      typeof path.at(-1) === 'number' &&
      label.startsWith('--') &&
      typeof value === 'string' &&
      /^[^[{]+,/.test(value);
    const advice = commas
      ? [`For several values, repeat ${label}, or write ${label}=[a,b].`]
      : suggestions;
    const tail = notes.length > 0 ? ` (${notes.join(', ')})` : '';
    this.list.push({
      path,
      kind: 'invalid',
      message: `${label}${message.startsWith('must') ? ' ' : ': '}${message}${tail}`,
      source: supplied?.source,
      suggestions: withheld ? undefined : advice,
    });
  }

  breach(breach: Breach): void {
    if (breach.rule === 'variant') {
      const { name } = breach.field;
      const key = this.label(breach.union.discriminator);
      const chosen = breach.variant.value;
      const having = breach.union.variants.filter(({ fields }) => fields.some(named(name)));
      const owners = having.map(({ value }) => value).join(' or ');
      this.#conflict(
        name,
        `${this.label(name)} belongs to ${key} ${owners}, not to ${key} ${chosen}`,
      );
    } else if (breach.rule === 'exclusive') {
      const all = breach.given.map((name) => this.#labelWithOrigin(name)).join(' and ');
      this.#conflict(breach.given[0] ?? '', `${all} cannot be used together: give only one`);
    } else if (breach.rule === 'atLeastOne') {
      const { names } = breach;
      const all = names.map((name) => this.label(name)).join(', ');
      const message = `at least one of ${all} is required`;
      this.list.push({ path: names.slice(0, 1), kind: 'missing', message });
    } else {
      const { name, given } = breach;
      const message = `${this.label(name)} is required together with ${this.#labelWithOrigin(given)}`;
      this.list.push({ path: [name], kind: 'missing', message });
    }
  }

  #conflict(name: string, message: string): void {
    const source = this.#gathering.supplied.get(name)?.source;
    this.list.push({ path: [name], kind: 'conflict', message, source });
  }

  #labelWithOrigin(name: string): string {
    const [origin] = this.#origin(this.#gathering.supplied.get(name));
    return origin ? `${this.label(name)} (${origin})` : this.label(name);
  }

  #origin(supplied: Supplied | undefined): string[] {
    if (!supplied || fromCaller(supplied)) return [];
    if (servesRemote(this.#ctx)) return ["from the server's settings"];
    return [`from ${supplied.origin ?? supplied.source}`];
  }

  /** The shape and the value that a path leads to, or the text that failed to become one. */
  #at(supplied: Supplied | undefined, path: Path): { shape?: Shape; value?: unknown } {
    if (!supplied) return {};
    const read = path.length > 1 ? this.#gathering.read(supplied.field) : undefined;
    let value = read && !read.problems ? read.value : supplied.value;
    let shape: Shape | undefined = supplied.field;
    for (const key of path.slice(1)) {
      if (typeof value !== 'object' || value === null) return { value };
      if (Array.isArray(value) && typeof key === 'string') return {};
      value = Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
      shape = shape?.item ?? shape?.fields?.find(named(key));
    }
    return { shape, value };
  }
}
