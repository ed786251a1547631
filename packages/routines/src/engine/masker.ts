import { type Command, MASK } from '@polyverb/contracts';
import { isRecord } from '../templates/values.ts';

/** Masking a secret this short inside other words would garble the text, and give it away too. */
const SHORT = 4;

/** A stream of text that is being masked. */
export interface MaskedStream {
  write(text: string): unknown;
  /** Writes what was held back. */
  end(): void;
}

/** Hides the secrets of one run. Steps hand each other the real values; only what is shown is masked. */
export class Masker {
  readonly #secrets = new Set<string>();
  #pattern: RegExp | undefined;

  /** Whether there is nothing to hide yet. */
  get empty(): boolean {
    return !this.#pattern;
  }

  add(secret: unknown): void {
    const text = typeof secret === 'string' ? secret.trim() : '';
    if (text === '' || this.#secrets.has(text)) return;
    // As it is, as a tool prints it inside JSON, and as it stands in a URL.
    const inJson = JSON.stringify(text).slice(1, -1);
    const inUrl = encodeURIComponent(Buffer.from(text).toString());
    for (const form of [text, inJson, inUrl]) {
      this.#secrets.add(form);
    }
    const forms = [...this.#secrets].sort((a, b) => b.length - a.length);
    const patterns = forms.map((form) => {
      const literal = form.replace(/\W/g, '\\$&');
      return form.length < SHORT ? `(?<!\\w)${literal}(?!\\w)` : literal;
    });
    this.#pattern = new RegExp(patterns.join('|'), 'g');
  }

  /** Adds the values of a command's `secret` fields. */
  addFields({ fields }: Command, args: Readonly<Record<string, unknown>>): void {
    for (const { name, secret } of fields) if (secret) this.add(args[name]);
  }

  text(text: string): string {
    return this.#pattern ? text.replace(this.#pattern, MASK) : text;
  }

  /** Masks the texts, numbers and keys in JSON data. */
  data(value: unknown): unknown {
    if (!this.#pattern) return value;
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number') return this.#secrets.has(String(value)) ? MASK : value;
    if (Array.isArray(value)) return value.map((item) => this.data(item));
    if (!isRecord(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.text(key), this.data(item)]),
    );
  }

  /** Masks text that comes in pieces. What may be the start of a secret waits for the next piece. */
  stream(write: (text: string) => unknown): MaskedStream {
    let held = '';
    const pass = (length: number): unknown => {
      const ready = held.slice(0, length);
      held = held.slice(length);
      return ready && write(this.text(ready));
    };
    return {
      write: (text) => {
        held += text;
        return pass(this.#settled(held));
      },
      end: () => void pass(held.length),
    };
  }

  /** How much of a text no later piece can turn into part of a secret. */
  #settled(text: string): number {
    if (!this.#pattern) return text.length;
    let cut = text.length;
    for (const secret of this.#secrets) {
      for (let start = Math.max(text.length - secret.length + 1, 0); start < cut; start++) {
        if (text[start] === secret[0] && secret.startsWith(text.slice(start))) cut = start;
      }
    }
    for (const { 0: found, index } of text.matchAll(this.#pattern)) {
      if (index < cut && index + found.length > cut) return index;
    }
    return cut;
  }
}
