import { didYouMean, type InvocationContext, quote, ValidationError } from '@polyverb/contracts';
import type { Json } from '@polyverb/lib-text';
import { isRecord, type Row } from '../text-writer.ts';
import { declaredKeys, type Keys, presentKeys } from './keys.ts';

/** The keys that lead to a field. */
type Path = readonly string[];

const at = (row: Row, key: string): Json => (Object.hasOwn(row, key) ? (row[key] ?? null) : null);

/** Only these fields of a value, nested as they were. A list passes them on to its items. */
function nested(value: Json, paths: readonly Path[]): Json {
  if (paths.some((path) => path.length === 0)) return value;
  if (Array.isArray(value)) return value.map((item) => nested(item, paths));
  if (!isRecord(value)) return null;
  const entries = Array.from(new Set(paths.map(([key = '']) => key)), (key) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    return [key, nested(at(value, key), below)];
  });
  return Object.fromEntries(entries);
}

function valueAt(value: Json, path: Path): Json {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (Array.isArray(value)) return value.map((item) => valueAt(item, path));
  return isRecord(value) ? valueAt(at(value, key), rest) : null;
}

/** One column for each field, as people read it best. */
function flattened(value: Json, paths: readonly Path[]): Json {
  if (Array.isArray(value)) return value.map((item) => flattened(item, paths));
  return Object.fromEntries(paths.map((path) => [path.join('.'), valueAt(value, path)]));
}

/** A name that is not among those `present` below its parent. */
interface Missing {
  readonly parent: Path;
  readonly name: string;
  readonly present: readonly string[];
}

/** Where a dotted name leads, or where it ends too soon. `undefined` where the keys cannot tell. */
function locate(keys: Keys, name: string, parent: Path = []): Path | Missing | undefined {
  // A key may have dots of its own.
  const [key] = keys.names
    .filter((one) => `${name}.`.startsWith(`${one}.`))
    .sort((a, b) => b.length - a.length);
  if (key === name) return [...parent, key];
  if (key !== undefined)
    return locate(keys.below(key), name.slice(key.length + 1), [...parent, key]);
  if (keys.open) return undefined;
  return { parent, name, present: keys.names };
}

function notThere({ parent, name, present }: Missing): ValidationError {
  const inFull = (one: string): string => [...parent, one].join('.');
  const names = present.map(inFull);
  const owner = parent.length > 0 ? quote(parent.join('.')) : 'The result';
  return new ValidationError(`--fields names ${quote(inFull(name))}, which is not there`, {
    suggestions: [
      ...didYouMean(inFull(name.replace(/\..*/, '')), names),
      names.length > 0 ? `The fields are: ${names.join(', ')}.` : `${owner} has no fields.`,
    ],
  });
}

/** The fields that `--fields` names. One that only some items have is `null` in the others. */
export class Selection {
  readonly #names: readonly string[];
  readonly #found = new Map<string, Path>();
  readonly #missing = new Map<string, Missing>();

  constructor(names: readonly string[]) {
    this.#names = names;
  }

  /** Looks among these keys for the fields that are not found yet. */
  search(keys: Keys): void {
    for (const name of this.#names) {
      const place = this.#found.has(name) ? undefined : locate(keys, name);
      if (!place) continue;
      if ('present' in place) {
        const earlier = this.#missing.get(name);
        // The deepest that any item came tells the most.
        if (place.parent.length >= (earlier?.parent.length ?? 0)) this.#missing.set(name, place);
      } else {
        this.#found.set(name, place);
        this.#missing.delete(name);
      }
    }
  }

  /** Throws for a field that nothing so far has had. */
  check(): void {
    const [first] = this.#missing.values();
    if (first) throw notThere(first);
  }

  /** Takes the fields from a result or an item. It throws if none of them has been there so far. */
  pick(data: Json, flat: boolean): Json {
    if (this.#found.size < this.#names.length) this.search(presentKeys([data]));
    if (this.#missing.size === this.#names.length) this.check();
    const paths = this.#names.map((name) => this.#found.get(name) ?? name.split('.'));
    return data === null ? null : (flat ? flattened : nested)(data, paths);
  }
}

/** Reads `--fields`, and checks it against what `.returns()` declares. */
export async function selectionOf({
  builtinOptions,
  command,
}: InvocationContext): Promise<Selection> {
  const words = [builtinOptions.fields].flat().join(',').split(',');
  const names = [...new Set(words.flatMap((word) => word.trim() || []))];
  if (names.length === 0) throw new ValidationError('--fields needs a name, as in id,owner.name');
  const { returns } = command;
  // Not every schema can be published, and the data is checked in any case.
  const schema = await (returns &&
    command
      .service('schemas')
      .outputSchema(returns)
      .catch(() => {}));
  const selection = new Selection(names);
  if (schema) selection.search(declaredKeys([schema]));
  selection.check();
  return selection;
}
