import { type OutputUnit, validate } from '@cfworker/json-schema';
import type { JsonSchema } from '@polyverb/contracts';
import { printableLine, stringifyJson } from '@polyverb/lib-text';
import type { Catalog } from '../catalog.ts';
import { dataOf, isData, itemsOf, textsOf } from '../data.ts';

/** Something wrong in a value. */
export interface Problem {
  readonly path: (string | number)[];
  readonly message: string;
}

const NOUNS: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  integer: 'an integer',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  date: 'an ISO 8601 date, such as 2026-01-31',
  'date-time': 'an ISO 8601 date and time, such as 2026-01-31T09:30:00Z',
  time: 'an ISO 8601 time, such as 09:30:00Z',
  duration: 'an ISO 8601 duration, such as PT15M',
  email: 'an email address',
  hostname: 'a host name',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  uri: 'a URL',
  'uri-reference': 'a URL or a path',
  uuid: 'a UUID',
};

const nounOf = (name: unknown): string => NOUNS[String(name)] ?? String(name);
const counted = (count: unknown, unit: string): string =>
  `${count} ${unit}${count === 1 ? '' : 's'}`;
const shown = (one: unknown): string => (typeof one === 'string' ? one : JSON.stringify(one));

/** What each keyword demands, as it follows "must". Other keywords only pass on an inner failure. */
const DEMANDS: Record<string, (value: unknown) => string> = {
  type: (types) => `be ${[types].flat().map(nounOf).join(', or ')}`,
  format: (name) => `be ${nounOf(name)}`,
  enum: (choices) => `be one of ${itemsOf(choices).map(shown).join(', ')}`,
  pattern: (pattern) => `match /${pattern}/`,
  minimum: (limit) => `be at least ${limit}`,
  maximum: (limit) => `be at most ${limit}`,
  exclusiveMinimum: (limit) => `be greater than ${limit}`,
  exclusiveMaximum: (limit) => `be less than ${limit}`,
  multipleOf: (factor) => `be a multiple of ${factor}`,
  minLength: (limit) => `be at least ${counted(limit, 'character')} long`,
  maxLength: (limit) => `be at most ${counted(limit, 'character')} long`,
  minItems: (limit) => `have at least ${counted(limit, 'item')}`,
  maxItems: (limit) => `have at most ${counted(limit, 'item')}`,
  minProperties: (limit) => `have at least ${counted(limit, 'key')}`,
  maxProperties: (limit) => `have at most ${counted(limit, 'key')}`,
  uniqueItems: () => 'have no item twice',
  not: () => 'be left out',
};

/** ISO 8601 allows `+0100`, and some servers take nothing else. The validator needs `+01:00`. */
const BARE_OFFSET = /[+-]\d{4}$/;

const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));

/** Checks values against the schemas of one catalog, and words what it finds. */
export class Judge {
  readonly #catalog: Catalog;
  readonly #lookup: Record<string, JsonSchema>;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
    this.#lookup = new Proxy({}, { get: (_, ref) => catalog.definition(String(ref)) });
  }

  /** All that is wrong with a value, as JSON would carry it. */
  problems(schema: JsonSchema, value: unknown): Problem[] {
    // The validator would take an inherited `constructor` for a key.
    const data = JSON.parse(stringifyJson(value), (_, one) =>
      isData(one) ? Object.assign(Object.create(null), one) : one,
    );
    return this.#problems(schema, data, []);
  }

  #problems(schema: JsonSchema, data: unknown, at: Problem['path']): Problem[] {
    const { errors } = validate(data, schema, '2020-12', this.#lookup, false);
    const unions = errors.filter(({ keyword }) => keyword === 'anyOf');
    const problems = errors
      .filter(
        (one) =>
          !unions.some((union) => one.keywordLocation.startsWith(`${union.keywordLocation}/`)),
      )
      .flatMap((error) => this.#explain(error, schema, data, at));
    return [...new Map(problems.map((one) => [`${one.path} ${one.message}`, one])).values()];
  }

  #explain(error: OutputUnit, root: JsonSchema, data: unknown, at: Problem['path']): Problem[] {
    const { keyword, keywordLocation, instanceLocation } = error;
    if (keyword === 'false') return [];
    const path = [...at];
    let value = data;
    for (const step of stepsOf(instanceLocation)) {
      path.push(Array.isArray(value) ? Number(step) : step);
      value = Object(value)[step];
    }
    const schema = stepsOf(keywordLocation)
      .slice(0, -1)
      .reduce<JsonSchema>((outer, step) => {
        const inner = outer[step];
        return typeof inner === 'string' ? this.#catalog.definition(inner) : Object(inner);
      }, root);
    const keys = Object.keys(dataOf(value));
    const each = (names: readonly string[], message: string): Problem[] =>
      names.map((name) => ({ path: [...path, name], message }));

    if (keyword === 'anyOf') return this.#nearest(itemsOf(schema.anyOf).map(dataOf), value, path);
    if (
      keyword === 'format' &&
      /time$/.test(String(schema.format)) &&
      BARE_OFFSET.test(`${value}`)
    ) {
      return this.#problems({ format: schema.format }, `${value}`.replace(/..$/, ':$&'), path);
    }
    if (keyword === 'required') {
      const absent = textsOf(schema.required).filter((name) => !keys.includes(name));
      return each(absent, 'must be given');
    }
    if (keyword === 'additionalProperties' && schema.additionalProperties === false) {
      const unknown = keys.filter((key) => !Object.hasOwn(dataOf(schema.properties), key));
      return each(unknown, 'unknown key');
    }
    const demand = DEMANDS[keyword]?.(schema[keyword]);
    return demand ? [{ path, message: printableLine(`must ${demand}`) }] : [];
  }

  /** The problems with the variant that a value was probably meant to be. */
  #nearest(variants: readonly JsonSchema[], value: unknown, path: Problem['path']): Problem[] {
    const isOuter = (one: Problem): boolean => one.path.length === path.length;
    const trials = variants.map((variant) => this.#problems(variant, value, path));
    // A wrong choice is most often a discriminator, which rules its variant out.
    const weight = (one: Problem): number => (one.message.startsWith('must be one of') ? 10 : 1);
    const distance = (problems: Problem[]): number =>
      problems.reduce((sum, one) => sum + weight(one), 0);
    const [nearest] = trials
      .filter((problems) => !problems.some(isOuter))
      .sort((a, b) => distance(a) - distance(b));
    if (nearest) return nearest;
    const demands = trials.map((problems) => problems.find(isOuter)?.message.slice('must '.length));
    return [{ path, message: `must ${[...new Set(demands)].join(', or ')}` }];
  }
}
