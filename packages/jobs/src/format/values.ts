import { PolyverbError } from '@polyverb/contracts';
import { isBlob, isResponse, type Json } from '@polyverb/lib-text';

/** The most that one input, step or result takes in the store. */
const MAX_BYTES = 128 * 2 ** 20;

/** What people are shown in place of a result. */
const SHOWN = Symbol.for('polyverb.text');

/** A value that JSON lacks is `{ "$": KIND, "value": … }`. */
type Tagged = { $: string; value: Json };

const tag = (kind: string, value: Json): Tagged => ({ $: kind, value });
const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

function unstorable(reason: string, code = 'invalid_result'): PolyverbError {
  return new PolyverbError(`a job cannot store ${reason}`, {
    code,
    suggestions: ['Use plain data. Write what is large to a file, and pass its path.'],
  });
}

const tooLarge = (): PolyverbError => unstorable(`more than ${MAX_BYTES} bytes at once`, 'limit');

async function packFile(file: Blob | Response): Promise<Json> {
  if (isBlob(file) && file.size > MAX_BYTES) throw tooLarge();
  const body = base64(new Uint8Array(await file.arrayBuffer()));
  if (isBlob(file)) return { name: (file as File).name ?? '', type: file.type, body };
  return { status: file.status, headers: [...file.headers], body };
}

/** Turns one value into JSON. The files in it are read afterwards. */
class Packing {
  readonly files: [Tagged, Blob | Response][] = [];
  readonly #parents = new Set<object>();

  pack(value: unknown): Json {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : tag('number', `${value}`);
    if (typeof value === 'bigint') return tag('bigint', `${value}`);
    if (typeof value !== 'object') return tag('undefined', null);
    if (this.#parents.has(value)) throw unstorable('a value that contains itself');
    this.#parents.add(value);
    const packed = this.#object(value);
    this.#parents.delete(value);
    return SHOWN in value ? tag('shown', [packed, this.pack(value[SHOWN])]) : packed;
  }

  #object(value: object): Json {
    if (Array.isArray(value)) return Array.from(value, (item) => this.pack(item));
    if (value instanceof Date) return tag('date', value.toJSON());
    if (value instanceof Uint8Array) {
      return tag(Buffer.isBuffer(value) ? 'buffer' : 'bytes', base64(value));
    }
    if (value instanceof URL) return tag('url', value.href);
    if (value instanceof Map) return tag('map', this.pack([...value]));
    if (value instanceof Set) return tag('set', this.pack([...value]));
    if (isBlob(value) || isResponse(value)) {
      const tagged = tag(isBlob(value) ? 'file' : 'response', null);
      this.files.push([tagged, value]);
      return tagged;
    }
    if (Symbol.asyncIterator in value) throw unstorable('a stream');
    if ('toJSON' in value && typeof value.toJSON === 'function') return this.pack(value.toJSON());
    if (value instanceof Error) return { name: value.name, message: value.message };
    if ('next' in value && Symbol.iterator in value) return this.pack([...(value as never as [])]);
    const entries = Object.entries(value).map(([key, inner]) => [key, this.pack(inner)]);
    return Object.hasOwn(value, '$') ? tag('object', entries) : Object.fromEntries(entries);
  }
}

/** A value as JSON that keeps dates, bigints, bytes, maps, sets and files. Classes are lost. */
export async function pack(value: unknown): Promise<Json> {
  const packing = new Packing();
  const packed = packing.pack(value);
  for (const [tagged, file] of packing.files) tagged.value = await packFile(file);
  return packed;
}

/** JSON as the store takes it. It is text, as Postgres would refuse NUL and reorder keys. */
export function textOf(data: unknown): string {
  const text = JSON.stringify(data);
  if (text.length > MAX_BYTES) throw tooLarge();
  return text;
}

const bytesOf = (text: string): Buffer<ArrayBuffer> => Buffer.from(text, 'base64');

const KINDS: Record<string, (value: never) => unknown> = {
  undefined: () => undefined,
  number: Number,
  bigint: BigInt,
  date: (text: string | null) => new Date(text ?? Number.NaN),
  buffer: bytesOf,
  bytes: (text: string) => new Uint8Array(bytesOf(text)),
  url: (text: string) => new URL(text),
  map: (entries: Json) => new Map(unpack(entries) as []),
  set: (items: Json) => new Set(unpack(items) as []),
  object: (entries: Json) => Object.fromEntries(unpack(entries) as []),
  shown: ([value, text]: [Json, Json]) =>
    Object.defineProperty(Object(unpack(value)), SHOWN, { value: unpack(text) }),
  file: ({ name, type, body }: Record<'name' | 'type' | 'body', string>) =>
    new File([bytesOf(body)], name, { type }),
  response: ({ body, ...init }: { body: string }) =>
    new Response(body ? bytesOf(body) : null, init),
};

/** The value that `pack` was given. */
export function unpack(packed: Json): unknown {
  if (typeof packed !== 'object' || packed === null) return packed;
  if (Array.isArray(packed)) return packed.map(unpack);
  if (typeof packed.$ === 'string') return KINDS[packed.$]?.(packed.value as never);
  return Object.fromEntries(Object.entries(packed).map(([key, inner]) => [key, unpack(inner)]));
}
