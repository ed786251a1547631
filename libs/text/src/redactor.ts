import { MASK, type PolyverbError, ValidationError } from '@polyverb/contracts';

/** Masks known secrets in texts. */
export class Redactor {
  readonly #texts = new Set<string>();
  #pattern: RegExp | undefined;

  add(value: unknown): void {
    if (typeof value === 'object' && value !== null) {
      for (const inner of value instanceof Set ? value : Object.values(value)) this.add(inner);
    } else if (['string', 'number', 'bigint'].includes(typeof value)) {
      const text = String(value).trim();
      if (text) this.#texts.add(text).add(JSON.stringify(text).slice(1, -1));
      this.#pattern = undefined;
    }
  }

  text(text: string): string {
    if (this.#texts.size === 0) return text;
    // Masking a very short secret inside other words would garble the text, and give it away too.
    this.#pattern ??= new RegExp(
      [...this.#texts]
        .sort((a, b) => b.length - a.length)
        .map((secret) => {
          const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
          return secret.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal;
        })
        .join('|'),
      'g',
    );
    return text.replace(this.#pattern, MASK);
  }

  /** Masks the error in place, since the caller gets this very object. */
  error(error: PolyverbError): void {
    if (this.#texts.size === 0) return;
    const seen = new Set<unknown>();
    for (let link: unknown = error; link instanceof Error && !seen.has(link); link = link.cause) {
      seen.add(link);
      const { message, stack = '' } = link;
      Reflect.set(link, 'message', this.text(message));
      Reflect.set(link, 'stack', this.text(stack));
    }
    error.suggestions = error.suggestions.map((suggestion) => this.text(suggestion));
    error.details = this.data(error.details);
    if (error instanceof ValidationError) Object.assign(error, { issues: this.data(error.issues) });
  }

  /** A copy of plain data, with its texts masked. */
  data(data: unknown, parents: readonly unknown[] = []): unknown {
    if (typeof data === 'string') return this.text(data);
    if (typeof data !== 'object' || data === null || data instanceof Date) return data;
    if (parents.includes(data)) return undefined;
    const inner = (value: unknown): unknown => this.data(value, [...parents, data]);
    if (Array.isArray(data)) return data.map(inner);
    return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inner(value)]));
  }
}
