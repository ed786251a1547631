import { isDeepStrictEqual } from 'node:util';
import type { JsonSchema } from '@polyverb/contracts';
import { breaking, type Change, grouped, type Pair, safe } from '../change.ts';
import { compareDefaults } from './defaults.ts';
import { type Form, formsOf, literalForm, nameOf, type Schema, within } from './forms.ts';
import { compareLimits, keeps, whole } from './limits.ts';
import { asVariants, conditionOf, isSameVariant, type Variant } from './variants.ts';

/** A change somewhere in a value. Its message has no subject yet. */
export interface Finding extends Change {
  /** The steps to the place: a key, an index, `[]` for any item, or `*` for any key. */
  readonly path?: readonly (string | number)[];
  /** The variant that it is in, unless it is in all. */
  readonly condition?: string | undefined;
}

/** What a comparison has to know of its schemas. */
export interface Reading {
  /** Callers send an input and get a result, so what may widen in one may narrow in the other. */
  readonly side: 'input' | 'result';
  /** Whether only the old schema is of revision 1, which knew less of a schema. */
  readonly respelled: boolean;
}

/** A range of more integers than this is not counted out. */
const MOST_CHOICES = 100;

const under = (step: string | number, findings: Iterable<Finding>): Finding[] =>
  Array.from(findings, (one) => ({ ...one, path: [step, ...(one.path ?? [])] }));

const isAny = (forms: readonly Form[]): boolean => forms.some(({ type }) => type === 'any');

/** Each integer of a short range, since `1 | 2 | 3` allows the same. */
function countedOut(form: Form): Form[] {
  const { min, max } = whole(form.limits);
  const length = max.at - min.at + 1;
  if (form.type !== 'integer' || form.literal || length > MOST_CHOICES) return [form];
  const values = Array.from({ length }, (_, index) => min.at + index);
  return values.filter((value) => keeps(value, form.limits)).map(literalForm);
}

/** Whether the values of one form can be of another, their limits and contents aside. */
function fits(form: Variant, other: Variant): boolean {
  if (other.literal) return isDeepStrictEqual(form.literal, other.literal);
  return within(form.type, other.type) && isSameVariant(form, other);
}

/** Forms in words: `text or a boolean`. */
function namesOf(forms: readonly Variant[]): string {
  const names = new Set(
    forms.map((form) => (form.tags ? `an object where ${conditionOf(form)}` : nameOf(form))),
  );
  if (names.has('true') && names.delete('false')) names.add('a boolean').delete('true');
  return [...names].join(' or ') || 'nothing';
}

/** Says once what holds for several variants, and names them unless it holds for all. */
function merged(pairs: readonly (readonly [Variant, readonly Finding[]])[]): Finding[] {
  const variants = new Set(pairs.flatMap(([form]) => conditionOf(form) ?? []));
  const all = pairs.flatMap(([form, findings]) => findings.map((finding) => ({ form, finding })));
  return grouped(all, ({ finding }) => JSON.stringify(finding)).map((group) => {
    const [{ finding }] = group;
    const own = new Set(group.flatMap(({ form }) => conditionOf(form) ?? []));
    if (own.size === 0 || own.size === variants.size) return finding;
    const conditions = [[...own].join(' or '), finding.condition];
    return { ...finding, condition: conditions.filter(Boolean).join(', and ') };
  });
}

const weight = (findings: readonly Finding[]): number =>
  findings.reduce((sum, one) => sum + (one.breaking ? 1000 : 1), 0);

/** Compares two JSON Schemas by the values that they allow. */
export class Comparison {
  readonly #documents: Pair<JsonSchema>;
  readonly #input: boolean;
  readonly #respelled: boolean;
  /** A pair that is still being compared has no findings yet, which ends a recursive schema. */
  readonly #known = new Map<Schema, Map<Schema, Finding[]>>();

  constructor(documents: Pair<JsonSchema>, { side, respelled }: Reading) {
    this.#documents = documents;
    this.#input = side === 'input';
    this.#respelled = respelled;
  }

  /** What changed from a part of the old document to a part of the new one. */
  compare(before: Schema, after: Schema): Finding[] {
    const known = this.#known.get(before) ?? new Map<Schema, Finding[]>();
    this.#known.set(before, known);
    if (!known.has(after)) {
      known.set(after, []);
      known.set(after, this.#unions(this.#formsOf(before, 0), this.#formsOf(after, 1)));
    }
    return known.get(after) ?? [];
  }

  #formsOf(schema: Schema, side: 0 | 1): Form[] {
    return formsOf(schema, this.#documents[side]);
  }

  #unions(old: Form[], next: Form[]): Finding[] {
    // Revision 1 wrote "any value" for what it could not read, such as `z.preprocess`.
    if (this.#respelled && isAny(old)) return [];
    const counting = [...old, ...next].some(({ type, literal }) => literal && type === 'integer');
    const plain = (forms: Form[]): Form[] => (counting ? forms.flatMap(countedOut) : forms);
    const [before, after] = asVariants([plain(old), plain(next)], this.#documents);
    // Whatever is sent has to be something that its receiver expects.
    const [sent, expected] = this.#input ? [before, after] : [after, before];
    const pairs = sent.flatMap((form) => {
      const [closest] = expected
        .filter((other) => this.#accepts(other, form))
        .map((other) => (this.#input ? this.#forms(form, other) : this.#forms(other, form)))
        .sort((a, b) => weight(a) - weight(b));
      return closest ? [[form, closest] as const] : [];
    });
    const refused = sent.filter((form) => !pairs.some(([paired]) => paired === form));
    const spare = expected.filter((form) => !sent.some((other) => this.#accepts(other, form)));
    const members = this.#input
      ? this.#inputMembers(refused, spare, after)
      : this.#resultMembers(refused, spare, before);
    return [...members, ...merged(pairs)];
  }

  #accepts(receiver: Variant, form: Variant): boolean {
    if (!fits(form, receiver)) return false;
    return !this.#input || !form.literal || keeps(form.literal.value, receiver.limits);
  }

  *#inputMembers(lost: Variant[], added: Variant[], now: Variant[]): Iterable<Finding> {
    const kindOf = (forms: Variant[]): 'choice' | 'type' =>
      forms.every(({ type, literal, tags }) => tags || (literal && !/null|boolean/.test(type)))
        ? 'choice'
        : 'type';
    if (lost.length > 0 && kindOf(lost) === 'type') {
      yield breaking('type', `no longer takes ${namesOf(lost)}, only ${namesOf(now)}`);
      return;
    }
    if (lost.length > 0) yield breaking('choice', `no longer takes ${namesOf(lost)}`);
    if (added.length > 0) yield safe(kindOf(added), `now also takes ${namesOf(added)}`);
  }

  *#resultMembers(added: Variant[], lost: Variant[], was: Variant[]): Iterable<Finding> {
    // Revision 1 did not say that JSON writes an infinite number as null.
    const overflows = this.#respelled && was.some(({ type }) => type === 'number');
    const news = added.filter(({ type }) => !(overflows && type === 'null'));
    const isChoice = (form: Variant): boolean =>
      !!(form.literal || form.tags) && was.some(({ type }) => type === form.type);
    if (!news.every(isChoice)) {
      yield breaking('result', `may now be ${namesOf(news)} (before: ${namesOf(was)})`);
      return;
    }
    if (news.length > 0) yield safe('result', `may now also be ${namesOf(news)}`);
    if (lost.length > 0) yield safe('result', `is no longer ever ${namesOf(lost)}`);
  }

  #forms(before: Form, after: Form): Finding[] {
    if (before.literal || after.literal || isAny([before, after])) return [];
    const { type } = before;
    const limits = this.#input
      ? [...compareLimits([before.limits, after.limits], type, this.#respelled)]
      : [];
    if (type === 'object') return [...limits, ...this.#objects(before, after)];
    if (type !== 'array') return limits;
    // Revision 1 closed every tuple, also one whose library drops the spare items.
    const reopened = this.#respelled && before.rest === false;
    return [...limits.filter((one) => one.breaking || !reopened), ...this.#lists(before, after)];
  }

  *#lists(before: Form, after: Form): Iterable<Finding> {
    const length = Math.max(before.prefix.length, after.prefix.length);
    for (let index = 0; index < length; index++) {
      const [was, now] = [before.prefix[index] ?? before.rest, after.prefix[index] ?? after.rest];
      if (was && now) yield* under(index, this.compare(was, now));
      else if (was && !this.#input) yield* under(index, [breaking('result', 'is gone')]);
    }
    // In later revisions, `items` allows the first items of a tuple too.
    const blurred = this.#respelled && length > 0;
    if (before.rest && after.rest && !blurred) {
      yield* under('[]', this.compare(before.rest, after.rest));
    }
  }

  *#objects(before: Form, after: Form): Iterable<Finding> {
    // Revision 1 did not list the keys of a record.
    const unlisted = this.#respelled && before.properties.size === 0 && before.rest !== false;
    for (const name of new Set([...before.properties.keys(), ...after.properties.keys()])) {
      if (unlisted)
        yield* under('*', this.compare(before.rest, after.properties.get(name) ?? true));
      else if (this.#input) yield* under(name, this.#inputKey(name, before, after));
      else yield* under(name, this.#resultKey(name, before, after));
    }
    if (unlisted && after.properties.size > 0) return;
    if (this.#input && !before.rest !== !after.rest) {
      yield after.rest
        ? safe('type', 'now also takes other keys')
        : breaking('type', 'no longer takes other keys than its own');
    } else if (!this.#input && typeof before.rest === 'object' && typeof after.rest !== 'object') {
      if (!isAny(this.#formsOf(before.rest, 0))) yield* under('*', [breaking('result', 'is gone')]);
    } else if (before.rest && after.rest && (this.#input || before.rest !== true)) {
      yield* under('*', this.compare(before.rest, after.rest));
    }
  }

  *#inputKey(name: string, before: Form, after: Form): Iterable<Finding> {
    const [was, now] = [before.properties.get(name), after.properties.get(name)];
    const [needed, needs] = [before.required.includes(name), after.required.includes(name)];
    if (now === undefined && (after.rest === false || after.properties.size > 0)) {
      yield breaking('field', 'is gone');
      return;
    }
    if (was === undefined) {
      yield needs ? breaking('required', 'is new, and required') : safe('field', 'is new');
      if (before.rest) yield* this.compare(before.rest, now ?? true).filter((one) => one.breaking);
      return;
    }
    if (needs && !needed) yield breaking('required', 'is now required');
    if (needed && !needs) yield safe('required', 'is now optional');
    if (!needed && !needs) yield* compareDefaults([Object(was), Object(now)], this.#respelled);
    yield* this.compare(was, now ?? after.rest);
  }

  *#resultKey(name: string, before: Form, after: Form): Iterable<Finding> {
    const [was, now] = [before.properties.get(name), after.properties.get(name)];
    if (was === undefined || now === undefined) {
      yield was === undefined ? safe('result', 'is new') : breaking('result', 'is gone');
      return;
    }
    const [promised, promises] = [before.required.includes(name), after.required.includes(name)];
    // Revision 1 promised a key of any value, though JSON leaves out `undefined`.
    const unsure = this.#respelled && isAny(this.#formsOf(was, 0));
    if (promised && !promises && !unsure) yield breaking('result', 'may now be missing');
    if (promises && !promised) yield safe('result', 'is now always there');
    yield* this.compare(was, now);
  }
}
