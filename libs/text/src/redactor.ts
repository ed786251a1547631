import { MASK, PolyverbError, type Redaction, ValidationError } from '@polyverb/contracts';
import { formsOf, spansOf } from './redactor-forms.ts';
import { maskMembers } from './redactor-members.ts';

/** Masks known secrets: as they are written, URL-encoded, JSON-escaped and in base64. */
export class Redactor implements Redaction {
  readonly #secrets = new Set<string>();
  readonly #forms = new Set<string>();
  /** Most calls show nothing, so a secret's forms are worked out only when they are needed. */
  readonly #fresh: string[] = [];

  /** Learns a secret, or every text and number inside a value. */
  add(value: unknown): void {
    // A set also visits what is added meanwhile, and nothing twice.
    const values = new Set([value]);
    for (const one of values) {
      if (one instanceof Uint8Array) values.add(new TextDecoder().decode(one));
      else if (one instanceof URL) values.add(one.href).add(one.password);
      else if (typeof one === 'object' && one !== null) {
        const parts = one instanceof Set || one instanceof Map ? one.values() : Object.values(one);
        for (const part of parts) values.add(part);
      } else if (['string', 'number', 'bigint'].includes(typeof one)) {
        const secret = String(one).trim();
        if (secret && !this.#secrets.has(secret)) this.#fresh.push(secret);
        this.#secrets.add(secret);
      }
    }
  }

  /** Every text that is masked. */
  get forms(): ReadonlySet<string> {
    while (this.#fresh.length > 0) {
      for (const form of formsOf(this.#fresh.pop() as string)) if (form) this.#forms.add(form);
    }
    return this.#forms;
  }

  text(text: string): string {
    let masked = '';
    let done = 0;
    for (const [start, end] of spansOf(this.forms, text)) {
      masked += text.slice(done, start) + MASK;
      done = end;
    }
    return done ? masked + text.slice(done) : text;
  }

  /** Masks the error in place, since the caller gets this very object. */
  error(error: PolyverbError): void {
    if (this.forms.size === 0) return;
    const links = new Set<unknown>([error]);
    for (const link of links) {
      if (!(link instanceof Error)) continue;
      const { message, stack = '', cause } = link;
      Reflect.set(link, 'message', this.data(message));
      Reflect.set(link, 'stack', this.data(stack));
      const members = link instanceof PolyverbError ? [] : Object.keys(link);
      maskMembers(link, ['cause', ...members], (text) => this.text(text));
      links.add(cause);
      if (link instanceof AggregateError) for (const one of link.errors) links.add(one);
    }
    error.suggestions = error.suggestions.map((suggestion) => this.text(suggestion));
    error.details = this.data(error.details);
    if (!(error instanceof ValidationError)) return;
    const issues = error.issues.map((issue) =>
      Object.fromEntries(Object.entries(issue).map(([key, value]) => [key, this.data(value)])),
    );
    Object.assign(error, { issues });
  }

  /** A copy of data, with its texts, keys and numbers masked. As JSON it differs in nothing else. */
  data(data: unknown, parents: readonly unknown[] = []): unknown {
    if (typeof data === 'string') return this.text(data);
    if (typeof data === 'number' || typeof data === 'bigint') {
      // A number of one or two digits is a count far more often than a secret.
      return String(data).length > 2 && this.#secrets.has(String(data)) ? MASK : data;
    }
    if (typeof data !== 'object' || data === null || data instanceof Date) return data;
    if (parents.includes(data)) return undefined;
    const trail = [...parents, data];
    const inner = <Value>(value: Value): Value => this.data(value, trail) as Value;
    if (data instanceof Uint8Array) {
      const text = new TextDecoder().decode(data);
      return this.text(text) === text ? data : MASK;
    }
    const json: unknown =
      'toJSON' in data && typeof data.toJSON === 'function' ? data.toJSON() : data;
    if (json !== data) {
      const masked = inner(json);
      return masked === json ? data : masked;
    }
    if (data instanceof Set) return new Set([...data].map(inner));
    if (data instanceof Map) return new Map([...data].map(inner));
    if (data instanceof Error) return { name: data.name, message: inner(data.message) };
    if (Array.isArray(data) || ('next' in data && Symbol.iterator in data)) {
      return Array.from(data as unknown[], inner);
    }
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [this.text(key), inner(value)]),
    );
  }
}
