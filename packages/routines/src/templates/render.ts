import { didYouMean, quote, type Redaction, type Runtime } from '@polyverb/contracts';
import { applyFilter } from './filters.ts';
import { hasDefault, parseTemplate, pathText, type Reference, type Template } from './template.ts';
import { TemplateError } from './template-error.ts';
import { isRecord, kindOf, listed, textOf } from './values.ts';

/** What templates can read. */
export interface Scope {
  readonly vars: ReadonlyMap<string, unknown>;
  readonly steps: ReadonlyMap<string, object>;
  readonly env: Runtime['env'];
  readonly secrets: ReadonlyMap<string, string>;
  /** Looks for the project's root. */
  readonly project: () => string;
  /** It learns what a filter makes of a secret. */
  readonly redactor: Redaction;
  /** How the steps before `finally` went. */
  readonly run?: { readonly status: string; readonly error: string; readonly exitCode: number };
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
  if (keys[0] === 'env' || keys[0] === 'secrets') {
    return new TemplateError(`${source} has no value: ${quote(key)} is not set`, [
      'Set it, or add | default("…") to the template.',
    ]);
  }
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

/** The value at a reference's path. Without a `default`, a missing one is an error. */
function valueAt(scope: Scope, reference: Reference): unknown {
  if (reference.keys[0] === 'project') return scope.project();
  let value: unknown = scope;
  for (const [depth, key] of reference.keys.entries()) {
    const next = child(value, key);
    if (next === undefined && hasDefault(reference)) return undefined;
    if (next === undefined) throw missing(reference, depth, value);
    value = next;
  }
  return value instanceof Map ? Object.fromEntries(value) : value;
}

/** Looks references up in a scope. A missing path is an error that says what is there. */
export function lookupIn(scope: Scope): Lookup {
  const { redactor } = scope;
  return (reference) => {
    let value = valueAt(scope, reference);
    let secret = false;
    for (const filter of reference.filters) {
      secret ||= typeof value === 'string' && redactor.forms.has(value.trim());
      value = applyFilter(filter, value, reference.source);
      if (secret) redactor.add(value);
    }
    return value;
  };
}

/** As `lookupIn`, for an `if`: a var or a variable that is not set is empty, to be tested for. */
export function lenientLookupIn(scope: Scope): Lookup {
  const lookup = lookupIn(scope);
  return (reference) => {
    const [root, name] = reference.keys;
    const optional = root === 'vars' || root === 'env';
    const unset = optional && name !== undefined && child(scope[root], name) === undefined;
    return unset && !hasDefault(reference) ? '' : lookup(reference);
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

/** As `render`, where a text is wanted. */
export const renderText = (value: unknown, lookup: Lookup): string => textOf(render(value, lookup));

/** As `render`, for an object. */
export function renderEach(values: object, lookup: Lookup): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).map(([key, one]) => [key, render(one, lookup)]));
}
