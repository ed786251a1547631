import { didYouMean, quote } from '@polyverb/contracts';
import {
  parseTemplate,
  pathText,
  type Reference,
  type Template,
  TemplateError,
} from './template.ts';
import { isRecord, kindOf, listed, textOf } from './values.ts';

/** What templates can read. */
export interface Scope {
  readonly vars: ReadonlyMap<string, unknown>;
  readonly steps: ReadonlyMap<string, object>;
  readonly item?: unknown;
  readonly index?: number;
}

/** Gives the value of a reference. */
export type Lookup = (reference: Reference) => unknown;

/** Only a value's own data is reached: `constructor` is a key like any other. */
function child(parent: unknown, key: string): unknown {
  if (parent instanceof Map) return parent.get(key);
  const reachable = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
  return reachable ? Reflect.get(parent, key) : undefined;
}

function missing({ source, keys }: Reference, depth: number, parent: unknown): TemplateError {
  const key = keys[depth] ?? '';
  const start = `${source} has no value: ${pathText(keys.slice(0, depth))}`;
  if (Array.isArray(parent)) {
    const indexes = parent.length > 0 ? `, with the indexes 0 to ${parent.length - 1}` : '';
    return new TemplateError(`${start} is a list of ${parent.length}${indexes}`);
  }
  if (!isRecord(parent)) return new TemplateError(`${start} is ${kindOf(parent)}`);
  const entries = parent instanceof Map ? [...parent] : Object.entries(parent);
  const names = entries.flatMap(([name, value]) => (value === undefined ? [] : name));
  const status = keys[0] === 'steps' && depth === 2 ? ` (its status is ${parent.status})` : '';
  const message = `${start} has no ${quote(key)}${status}. It has: ${listed(names)}`;
  return new TemplateError(message, didYouMean(key, names));
}

/** Looks references up in a scope. A missing path is an error that says what is there. */
export function lookupIn(scope: Scope): Lookup {
  return (reference) => {
    let value: unknown = scope;
    for (const [depth, key] of reference.keys.entries()) {
      const next = child(value, key);
      if (next === undefined) throw missing(reference, depth, value);
      value = next;
    }
    return value instanceof Map ? Object.fromEntries(value) : value;
  };
}

/** Fills a template in. One that is a single reference gives the value itself. */
export function fill(template: Template, lookup: Lookup): unknown {
  const values = template.map((part) => (typeof part === 'string' ? part : lookup(part)));
  return values.length === 1 ? values[0] : values.map(textOf).join('');
}

/** Fills in every text in a value. What is put in is never looked at again. */
export function render(value: unknown, lookup: Lookup): unknown {
  if (typeof value === 'string') return fill(parseTemplate(value), lookup);
  if (Array.isArray(value)) return value.map((item) => render(item, lookup));
  return isRecord(value) ? renderEach(value, lookup) : value;
}

/** As `render`, for an object. */
export function renderEach(values: object, lookup: Lookup): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).map(([key, one]) => [key, render(one, lookup)]));
}
