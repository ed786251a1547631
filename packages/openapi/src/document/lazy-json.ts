// Most of a large document describes answers, which no command needs. Finding where each part ends
// is quicker than parsing it, so a component is parsed when it is first read.
import { fileError, positionAt } from '@polyverb/lib-files';
import type { Data } from '../data.ts';

/** Below this size there is little to gain. */
const LARGE = 2 ** 20;

const [SPACE, QUOTE, COMMA, SLASH] = [32, 34, 44, 47];
const [COLON, BACKSLASH, OPEN, CLOSE] = [58, 92, 123, 125];

/** Thrown at what plain JSON does not have, such as a comment. The ordinary parser then takes over. */
const IRREGULAR = new Error('not plain JSON');

function afterText(bytes: Uint8Array, start: number): number {
  for (let at = start + 1, end = bytes.length; at < end; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) return at + 1;
    if (byte === BACKSLASH) at++;
  }
  throw IRREGULAR;
}

/** Where the comma or the bracket is that ends a value. */
function afterValue(bytes: Uint8Array, start: number): number {
  for (let at = start, depth = 0, last = 0, end = bytes.length; at < end; at++) {
    let byte = bytes[at] as number;
    // Half of an indented document is blanks, so they have a loop of their own.
    while (byte <= SPACE) byte = bytes[++at] as number;
    // One bit tells a square bracket from a curly one.
    const bracket = byte | 32;
    if (byte === QUOTE) at = afterText(bytes, at) - 1;
    else if (bracket === OPEN) depth++;
    else if (byte === SLASH || (bracket === CLOSE && last === COMMA)) break;
    else if (bracket === CLOSE ? depth-- === 0 : byte === COMMA && depth === 0) return at;
    last = byte;
  }
  throw IRREGULAR;
}

/** How the value of a key is parsed. `outer` holds the keys that lead to its object. */
function mannerOf(key: string, outer: readonly string[]): 'now' | 'later' | 'by member' {
  if (outer.length > 0) return outer.join() === 'components' ? 'by member' : 'later';
  if (key === 'components' || key === 'definitions') return 'by member';
  return key === 'webhooks' || key.startsWith('x-') ? 'later' : 'now';
}

class LazyJson {
  readonly #bytes: Buffer;
  readonly #file: string;
  #at = 0;

  constructor(bytes: Buffer, file: string) {
    this.#bytes = bytes;
    this.#file = file;
  }

  document(): Data {
    const root = this.#object([]);
    if (this.#peek() !== undefined) throw IRREGULAR;
    return root;
  }

  #peek(): number | undefined {
    while ((this.#bytes[this.#at] as number) <= SPACE) this.#at++;
    return this.#bytes[this.#at];
  }

  #take(byte: number): boolean {
    const found = this.#peek() === byte;
    if (found) this.#at++;
    return found;
  }

  #object(outer: readonly string[]): Data {
    const object: Data = Object.create(null);
    if (!this.#take(OPEN)) throw IRREGULAR;
    if (this.#take(CLOSE)) return object;
    do {
      if (this.#peek() !== QUOTE) throw IRREGULAR;
      const key = String(this.#part(afterText)());
      if (!this.#take(COLON)) throw IRREGULAR;
      const manner = mannerOf(key, outer);
      if (manner === 'by member' && this.#peek() === OPEN)
        object[key] = this.#object([...outer, key]);
      else if (manner === 'now') object[key] = this.#part(afterValue)();
      else Object.defineProperty(object, key, { get: this.#part(afterValue), enumerable: true });
    } while (this.#take(COMMA));
    if (!this.#take(CLOSE)) throw IRREGULAR;
    return object;
  }

  /** Steps over a value, and gives the function that parses it. */
  #part(after: typeof afterValue): () => unknown {
    const start = this.#at;
    const end = after(this.#bytes, start);
    this.#at = end;
    let value: unknown;
    return () => {
      value ??= this.#parse(start, end);
      return value;
    };
  }

  #parse(start: number, end: number): unknown {
    try {
      return JSON.parse(this.#bytes.toString('utf8', start, end));
    } catch {
      const before = this.#bytes.toString('utf8', 0, start);
      const position = positionAt(before, before.length);
      throw fileError(this.#file, position, 'the value that starts here is not valid JSON');
    }
  }
}

/** The data in a large file of plain JSON. Any other file is left to the reader that explains faults. */
export function readLazily(path: string, file: string, maxBytes: number): Data | undefined {
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  try {
    const { size } = statSync(path);
    if (size < LARGE || size > maxBytes || !/\.json$/i.test(path)) return undefined;
    const bytes = readFileSync(path);
    const isText = process.getBuiltinModule('node:buffer').isUtf8(bytes);
    return isText ? new LazyJson(bytes, file).document() : undefined;
  } catch {
    return undefined;
  }
}
