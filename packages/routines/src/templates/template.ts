import { ActionError, quote } from '@polyverb/contracts';

/** One `{{…}}`. */
export interface Reference {
  /** As it is written, with its braces. */
  readonly source: string;
  readonly keys: readonly string[];
}

/** A text, cut into what is literal and what is looked up. */
export type Template = readonly (string | Reference)[];

/** A template that cannot be read or filled in. */
export class TemplateError extends ActionError {
  constructor(message: string, suggestions: readonly string[] = []) {
    super(message, { code: 'template', suggestions });
  }
}

const OPENING = /\{\{\s*(?:"\{\{"\s*\}\}|([A-Za-z_][^{}]*)(\}\})?)/g;
const KEY = /(?:^|\.)([^.[\]\s|]+)|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]/gy;
const OURS = /^(?:vars|steps|item|index)(?:[.[|]|\s*$|\s+[^\w\s.$"])/;

function keysOf(path: string): string[] | undefined {
  const matches = [...path.matchAll(KEY)];
  const whole = matches.reduce((length, [text]) => length + text.length, 0) === path.length;
  return whole
    ? matches.map(([, ...forms]) => forms.find((one) => one !== undefined) ?? '')
    : undefined;
}

/** Cuts a text. Braces around what is no path, such as Go's `{{.Name}}`, are ordinary text. */
export function parseTemplate(text: string): Template {
  const parts: (string | Reference)[] = [];
  let done = 0;
  for (const { 0: source, 1: inner, 2: closed, index } of text.matchAll(OPENING)) {
    const keys = closed && inner ? keysOf(inner.trimEnd()) : undefined;
    if (inner !== undefined && !keys) {
      if (!OURS.test(inner)) continue;
      const fault = closed ? 'holds more than a path' : 'has no closing }}';
      throw new TemplateError(`has the template ${quote(source)}, which ${fault}`, [
        'A template is one path, such as {{vars.team}} or {{steps.open.json[0].title}}.',
      ]);
    }
    parts.push(text.slice(done, index), keys ? { source, keys } : '{{');
    done = index + source.length;
  }
  return [...parts, text.slice(done)].filter((part) => part !== '');
}

/** Whether a value is a text that is one template and nothing else. */
export function isOneTemplate(value: unknown): boolean {
  return typeof value === 'string' && /^\{\{\s*[A-Za-z_][^{}]*\}\}$/.test(value);
}

/** Keys and indexes as one would write them: `steps[0].env.HOME`. */
export function pathText(keys: readonly (string | number)[]): string {
  const spell = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]+$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  };
  return keys.map(spell).join('').replace(/^\./, '');
}
