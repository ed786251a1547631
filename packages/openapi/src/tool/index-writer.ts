import { createHash } from 'node:crypto';
import type { Catalog, Operation } from '../catalog.ts';
import type { Head, Span } from './index-file.ts';

/** A value's hash without its references' names, which may hold a path, and those references. */
interface Print {
  readonly hash: string;
  readonly refs: readonly string[];
}

function printOf(value: unknown): Print {
  const refs: string[] = [];
  const text = JSON.stringify(value, (key, inner) =>
    key === '$ref' && typeof inner === 'string' ? refs.push(inner) : inner,
  );
  return { hash: createHash('sha1').update(text).digest('base64'), refs };
}

/** Writes the lines of an index. */
export class IndexWriter {
  readonly #catalog: Catalog;
  readonly #lines: string[] = [];
  readonly #definitions = new Map<string, Print & { readonly at: Span }>();
  #size = 0;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  add(value: unknown): Span {
    const line = `${JSON.stringify(value)}\n`;
    const start = this.#size;
    this.#lines.push(line);
    this.#size += Buffer.byteLength(line);
    return [start, this.#size];
  }

  /** Adds an operation and the schemas that it needs. `definition` differs when any of them does. */
  addOperation(operation: Operation): { at: Span; definition: string } {
    const own = printOf(operation);
    const refs = new Set(own.refs);
    let definition = own.hash;
    for (const ref of refs) {
      const print = this.#definition(ref);
      definition += print.hash;
      for (const inner of print.refs) refs.add(inner);
    }
    return { at: this.add(operation), definition };
  }

  /** The whole file. */
  finish(own: Pick<Head, 'groups' | 'headers'>): string {
    const { server, secured } = this.#catalog;
    const definitions = this.add(Array.from(this.#definitions, ([ref, { at }]) => [ref, at]));
    const head: Head = { indexVersion: 1, server, secured, ...own, definitions };
    return `${JSON.stringify(head)}\n${this.#lines.join('')}`;
  }

  #definition(ref: string): Print {
    let known = this.#definitions.get(ref);
    if (!known) {
      const schema = this.#catalog.definition(ref);
      known = { ...printOf(schema), at: this.add(schema) };
      this.#definitions.set(ref, known);
    }
    return known;
  }
}
