import {
  ActionError,
  type AnyProgram,
  type InvocationContext,
  type InvokeOptions,
  type Redaction,
} from '@polyverb/contracts';
import { Redactor } from '@polyverb/lib-text';

/**
 * Where a secret comes from: a variable or an entry of the vault, a field of a command, or a
 * place in another secret that is JSON.
 */
type Name = `variable ${string}` | `field ${string}` | `part ${string}`;

/** One of the ways to write a secret, such as base64: the `form`th `of` those that it has. */
interface Reference {
  readonly name: Name;
  readonly form: number;
  readonly of: number;
}

/** JSON text with its secrets taken out. */
export interface Sealed {
  /** Missing if it holds a secret that has no name. */
  readonly parts?: readonly (string | Reference)[];
  /** The secrets that were known by then. A replay masks them, though it skips where they were read. */
  readonly known?: readonly Name[];
}

/** A shorter text is too likely to be something else, unless it is a whole string. */
const SHORT = 4;

function formsOf(value: unknown): string[] {
  const redactor = new Redactor();
  redactor.add(value);
  return [...redactor.forms];
}

/** The texts and numbers in a secret that is JSON, by their names. */
function partsOf(whole: Name, secret: unknown): Map<Name, string> {
  const parts = new Map<Name, string>();
  const visit = (value: unknown, path: string[]): void => {
    if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key]);
    } else if (path.length > 0) parts.set(`part ${JSON.stringify([whole, ...path])}`, `${value}`);
  };
  try {
    if (typeof secret === 'string') visit(JSON.parse(secret), []);
  } catch {
    // Most secrets are no JSON.
  }
  return parts;
}

/** A secret as its user calls it. */
function spelled(name: Name): string {
  const rest = name.slice(name.indexOf(' ') + 1);
  if (name.startsWith('variable ')) return rest;
  const [first, ...path] = JSON.parse(rest);
  return name.startsWith('field ') ? `field ${path[0]}` : [spelled(first), ...path].join('.');
}

const inJson = (form: string): string => JSON.stringify(form).slice(1, -1);

/** Matches any of these forms in JSON text, the longest first. */
function patternOf(forms: Iterable<string>): RegExp {
  const choices = Array.from(forms, inJson)
    .sort((a, b) => b.length - a.length)
    .map((form) => {
      const literal = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return form.length < SHORT ? `(?<=")${literal}(?="[,\\]}]|"$)` : literal;
    });
  return new RegExp(`(${choices.join('|')})`);
}

/** The secrets of one run of a job, by name. */
export class Secrets {
  readonly redactor: Redaction = new Redactor();
  readonly #program: AnyProgram;
  readonly #values = new Map<Name, unknown>();
  readonly #sought = new Map<Name, Promise<unknown>>();
  #ctx: InvocationContext | undefined;
  #index: { size: number; pattern: RegExp; references: Map<string, Reference> } | undefined;

  constructor(program: AnyProgram) {
    this.#program = program;
  }

  name(name: Name, value: unknown): void {
    if (value === undefined || this.#values.has(name)) return;
    this.#values.set(name, value);
    this.redactor.add(value);
    this.#index = undefined;
  }

  /** Learns the secret fields of a call. The first call is the job's own. */
  enter(ctx: InvocationContext): void {
    this.#ctx ??= ctx;
    for (const { name, secret } of ctx.command.fields) {
      // What one command passes to another cannot be read again.
      if (!secret || ctx.sources[name] === 'input') continue;
      this.name(`field ${JSON.stringify([ctx.command.path, name])}`, ctx.args[name]);
    }
  }

  #indexed(): { pattern: RegExp; references: Map<string, Reference> } {
    const { forms } = this.redactor;
    if (this.#index?.size === forms.size) return this.#index;
    for (const [variable, value] of Object.entries(this.#ctx?.runtime.env ?? {})) {
      if (value && forms.has(value.trim())) this.name(`variable ${variable}`, value);
    }
    for (const [whole, secret] of [...this.#values]) {
      for (const [name, part] of partsOf(whole, secret)) {
        if (forms.has(part.trim())) this.name(name, part);
      }
    }
    const references = new Map<string, Reference>();
    for (const [name, value] of [...this.#values].reverse()) {
      const all = formsOf(value);
      for (const [form, text] of all.entries()) {
        references.set(inJson(text), { name, form, of: all.length });
      }
    }
    this.#index = { size: forms.size, pattern: patternOf(forms), references };
    return this.#index;
  }

  seal(text: string): Sealed {
    if (this.redactor.forms.size === 0) return { parts: [text] };
    const { pattern, references } = this.#indexed();
    const parts = text.split(pattern).map((part, at) => (at % 2 ? references.get(part) : part));
    const known = [...this.#values.keys()];
    return parts.every((part) => part !== undefined) ? { parts, known } : { known };
  }

  /** The text that was sealed, unless a secret in it can no longer be written as it was. */
  async open({ parts, known = [] }: Sealed): Promise<string | undefined> {
    for (const name of known) await this.#seek(name);
    const texts = parts?.map((part) => (typeof part === 'string' ? part : this.#fill(part)));
    return texts?.includes(undefined) ? undefined : texts?.join('');
  }

  #fill({ name, form, of }: Reference): string | undefined {
    if (!this.#values.has(name)) {
      throw new ActionError(
        `a finished step refers to the secret ${spelled(name)}, which this worker lacks`,
        {
          code: 'missing_secret',
          suggestions: ["Put it in the worker's environment or vault, and retry the job."],
        },
      );
    }
    const forms = formsOf(this.#values.get(name));
    const text = form === 0 || forms.length === of ? forms[form] : undefined;
    return text && inJson(text);
  }

  #seek(name: Name): Promise<unknown> | undefined {
    if (this.#values.has(name)) return undefined;
    const sought =
      this.#sought.get(name) ?? this.#find(name).then((value) => this.name(name, value));
    this.#sought.set(name, sought);
    return sought;
  }

  async #find(name: Name): Promise<unknown> {
    const rest = name.slice(name.indexOf(' ') + 1);
    if (name.startsWith('variable ')) return this.#variable(rest);
    const [first, second] = JSON.parse(rest);
    if (name.startsWith('field ')) return this.#field(first, second);
    await this.#seek(first);
    return partsOf(first, this.#values.get(first)).get(name);
  }

  async #variable(name: string): Promise<string | undefined> {
    const ctx = this.#ctx as InvocationContext;
    return (
      ctx.runtime.env[name] || (await ctx.command.services.vault?.read(ctx, [name]))?.get(name)
    );
  }

  /** Has a command's sources supply its fields, and does not run it. */
  async #field(path: string, name: string): Promise<unknown> {
    const { runtime, context, origin, auth } = this.#ctx as InvocationContext;
    let value: unknown;
    const source: InvokeOptions['source'] = {
      name: 'job',
      rank: 'config',
      read(gaps) {
        value = gaps.values()[name];
      },
    };
    const call = { runtime, context, origin, auth, source, defer() {} };
    await this.#program.invoke(path, {}, { ...call, surface: 'job', redactor: this.redactor });
    return value;
  }
}
