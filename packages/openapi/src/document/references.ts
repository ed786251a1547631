import { quote } from '@polyverb/contracts';
import { type Data, dataOf, isData } from '../data.ts';
import { locationOf, type Reader } from './reader.ts';

/** The keys under which a `$ref` is only data, or leads to nothing that a request needs. */
const INERT = new Set(['example', 'examples', 'default', 'enum', 'const']);

/** Calls `found` for each reference below a value, and goes on into what that gives. */
function walk(start: unknown, seen: Set<unknown>, found: (holder: Data) => unknown): void {
  const open = [start];
  while (open.length > 0) {
    const node = open.pop() as Data;
    if (typeof node !== 'object' || node === null || seen.has(node)) continue;
    seen.add(node);
    if (Array.isArray(node)) {
      for (const item of node) if (typeof item === 'object') open.push(item);
      continue;
    }
    if (typeof node.$ref === 'string') open.push(found(node));
    // With `for … in`, V8 would compile this function anew for each shape of object.
    for (const key of Object.keys(node)) {
      const inner = node[key];
      if (typeof inner !== 'object' || inner === null) continue;
      if (key === 'properties') open.push(Object.values(inner));
      else if (!INERT.has(key) && !key.startsWith('x-')) open.push(inner);
    }
  }
}

/** Makes the references in another file mean the same from the document. */
function rebase(data: unknown, url: URL): void {
  const nodes = new Set([data]);
  for (const node of nodes) {
    if (isData(node) && typeof node.$ref === 'string' && URL.canParse(node.$ref, url.href)) {
      node.$ref = new URL(node.$ref, url).href;
    }
    for (const inner of Object.values(Object(node)))
      if (typeof inner === 'object') nodes.add(inner);
  }
}

function unescaped(pointer: string): string {
  try {
    return decodeURIComponent(pointer);
  } catch {
    // Many documents write a `%` in a name as it is.
    return pointer;
  }
}

function pointedAt(data: unknown, pointer: string): unknown {
  const [anchor, ...steps] = unescaped(pointer).split('/');
  if (anchor) return anchored(data, anchor);
  return steps.reduce((outer, step) => {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    return Object.hasOwn(Object(outer), key) ? Object(outer)[key] : undefined;
  }, data);
}

function anchored(data: unknown, anchor: string): unknown {
  const nodes = new Set([data]);
  for (const node of nodes) {
    if (isData(node) && node.$anchor === anchor) return node;
    for (const inner of Object.values(Object(node)))
      if (typeof inner === 'object') nodes.add(inner);
  }
  return undefined;
}

/** Follows the `$ref`s of a document. Files are read beforehand, so that a look-up need not wait. */
export class References {
  readonly #root: Data;
  readonly #home: URL | undefined;
  readonly #reader: Reader;
  /** By URL: a file's data, or the reason why it has none. */
  readonly #files = new Map<string, { data?: unknown; error?: unknown }>();
  readonly #targets = new Map<string, unknown>();
  /** The nodes below which every reference is known to lead somewhere. */
  #sound = new Set<unknown>();

  constructor(root: Data, home: URL | undefined, reader: Reader) {
    this.#root = root;
    this.#home = home;
    this.#reader = reader;
    if (home) this.#files.set(home.href, { data: root });
  }

  /** What a reference stands for, if that is there and has been read. */
  target(ref: string): unknown {
    if (this.#targets.has(ref)) return this.#targets.get(ref);
    const [file, pointer] = this.#split(ref);
    const target = pointedAt(file ? this.#files.get(file)?.data : this.#root, pointer);
    if (target !== undefined) this.#targets.set(ref, target);
    return target;
  }

  /** An object, or the one that it refers to, with the keys beside the reference laid over it. */
  resolved(value: unknown): Data {
    let data = dataOf(value);
    for (let hops = 0; typeof data.$ref === 'string' && hops < 50; hops++) {
      const target = dataOf(this.target(data.$ref));
      data = Object.keys(data).length === 1 ? target : { ...target, ...data, $ref: target.$ref };
    }
    return data;
  }

  /** Reads the files that a value refers to. It throws if a reference below it leads nowhere. */
  async gather(value: unknown): Promise<void> {
    const absent: string[] = [];
    const follow = ({ $ref }: Data): unknown => this.target(String($ref)) ?? absent.push(`${$ref}`);
    try {
      walk(value, this.#sound, follow);
      for (const ref of absent) walk(await this.fetched(ref), this.#sound, follow);
    } catch (error) {
      // Others may share the part that is broken.
      this.#sound = new Set();
      throw error;
    }
  }

  /** What a reference stands for, with its file read if need be. */
  async fetched(ref: string): Promise<unknown> {
    const [file] = this.#split(ref);
    if (file && !this.#files.has(file)) this.#files.set(file, await this.#read(file));
    const error = this.#files.get(file)?.error;
    if (error) throw error;
    const target = this.target(ref);
    if (target === undefined) throw new Error(`the reference ${quote(ref)} leads nowhere`);
    return target;
  }

  async #read(file: string): Promise<{ data?: unknown; error?: unknown }> {
    try {
      const loaded = await this.#reader.follow(new URL(file), this.#home);
      rebase(loaded.data, loaded.url);
      return loaded;
    } catch (error) {
      return { error };
    }
  }

  /** A reference's file, which is empty for the document itself, and its pointer. */
  #split(ref: string): [file: string, pointer: string] {
    const [file = '', ...pointer] = ref.split('#');
    if (!file) return ['', pointer.join('#')];
    const base = (this.#home ?? locationOf('./')).href;
    return [URL.canParse(file, base) ? new URL(file, base).href : file, pointer.join('#')];
  }
}
