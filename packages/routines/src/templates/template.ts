import { quote } from '@polyverb/contracts';
import { FILTER, type Filter, parseFilters } from './filters.ts';
import { TemplateError } from './template-error.ts';

/** One `{{…}}`. */
export interface Reference {
  /** As it is written, with its braces. */
  readonly source: string;
  readonly keys: readonly string[];
  readonly filters: readonly Filter[];
}

/** A text, cut into what is literal and what is looked up. */
export type Template = readonly (string | Reference)[];

/** What `finally` can read as `run.NAME`. */
export const OF_THE_RUN: readonly string[] = ['status', 'error', 'exitCode'];

const OPENING = /\{\{\s*(?:"\{\{"\s*\}\}|([A-Za-z_][^{}]*)(\}\})?)/g;
const FILTERED = new RegExp(
  String.raw`\{\{\s*([A-Za-z_](?:"[^"{}]*"|'[^'{}]*'|[^{}|"'])*)((?:${FILTER})+)\}\}`,
  'sy',
);
const KEY = /(?:^|\.)([^.[\]\s|]+)|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]/gy;
const OURS = /^(?:vars|steps|item|index)(?:[.[|]|\s*$|\s+[^\w\s.$"])/;

function keysOf(path: string): string[] | undefined {
  const matches = [...path.matchAll(KEY)];
  const whole = matches.reduce((length, [text]) => length + text.length, 0) === path.length;
  return whole
    ? matches.map(([, ...forms]) => forms.find((one) => one !== undefined) ?? '')
    : undefined;
}

/** Whether a path is one of ours whose start other template languages, such as Jinja, use too. */
function isShared([root, ...rest]: readonly string[]): boolean {
  if (root === 'project') return rest.length === 0;
  if (root === 'run') return rest.length === 1 && OF_THE_RUN.includes(String(rest[0]));
  return (root === 'env' || root === 'secrets') && rest.length === 1;
}

type Doubt = (fault: TemplateError) => void;

function filteredAt(text: string, index: number, onDoubt?: Doubt): Reference | undefined {
  FILTERED.lastIndex = index;
  const [source, path = '', chain = ''] = FILTERED.exec(text) ?? [];
  const keys = keysOf(path.trimEnd());
  if (!source || !keys || !(OURS.test(path) || isShared(keys))) return undefined;
  try {
    return { source, keys, filters: parseFilters(chain, source) };
  } catch (fault) {
    if (!isShared(keys)) throw fault;
    onDoubt?.(fault as TemplateError);
    return undefined;
  }
}

/**
 * Cuts a text. Braces around what is no path of ours, such as Go's `{{.Name}}`, are ordinary text.
 * So is `{{env.NAME | upper}}`, which may be meant for another program: `onDoubt` is told of it.
 */
export function parseTemplate(text: string, onDoubt?: Doubt): Template {
  const parts: (string | Reference)[] = [];
  let done = 0;
  for (const { 0: source, 1: inner, 2: closed, index } of text.matchAll(OPENING)) {
    if (index < done) continue;
    const keys = closed && inner ? keysOf(inner.trimEnd()) : undefined;
    const reference = keys ? { source, keys, filters: [] } : filteredAt(text, index, onDoubt);
    if (inner !== undefined && !reference) {
      if (!OURS.test(inner)) continue;
      const fault = closed ? 'holds more than a path and filters' : 'has no closing }}';
      throw new TemplateError(`has the template ${quote(source)}, which ${fault}`, [
        'A template is a path and any filters, such as {{vars.team}} or {{steps.day.stdout | trim}}.',
      ]);
    }
    parts.push(text.slice(done, index), reference ?? '{{');
    done = index + (reference?.source ?? source).length;
  }
  return [...parts, text.slice(done)].filter((part) => part !== '');
}

/** Whether a reference says what stands in for a missing value. */
export const hasDefault = ({ filters }: Reference): boolean =>
  filters.some(({ name }) => name === 'default');

/** Whether a value is a text that is one template and nothing else. */
export function isOneTemplate(value: unknown): boolean {
  return typeof value === 'string' && /^\{\{\s*[A-Za-z_][^{}|]*(\|[\s\S]*)?\}\}$/.test(value);
}

/** Keys and indexes as one would write them: `steps[0].env.HOME`. */
export function pathText(keys: readonly (string | number)[]): string {
  const spell = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]+$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  };
  return keys.map(spell).join('').replace(/^\./, '');
}
