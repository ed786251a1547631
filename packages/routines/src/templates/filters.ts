import { didYouMean, quote } from '@polyverb/contracts';
import { jsonOf } from './json-text.ts';
import { TemplateError } from './template-error.ts';
import { kindOf, linesOf, textOf } from './values.ts';

/** One `| name` or `| name(argument)` of a template. */
export interface Filter {
  readonly name: keyof typeof FILTERS;
  readonly argument?: unknown;
}

interface Definition {
  /** How it is written, if it takes an argument. */
  readonly example?: string;
  apply(value: unknown, argument: unknown, refuse: (reason: string) => Error): unknown;
}

function text(value: unknown, refuse: (reason: string) => Error): string {
  if (typeof value === 'object') throw refuse(`is ${kindOf(value)}, and should be a text`);
  return String(value);
}

const FILTERS: Record<'trim' | 'lines' | 'json' | 'join' | 'default', Definition> = {
  trim: { apply: (value, _, refuse) => text(value, refuse).trim() },
  lines: { apply: (value, _, refuse) => linesOf(text(value, refuse)) },
  json: { apply: (value, _, refuse) => jsonOf(text(value, refuse), refuse) },
  join: {
    example: 'join(", ")',
    apply(value, separator, refuse) {
      if (!Array.isArray(value)) throw refuse(`is ${kindOf(value)}, and should be a list`);
      return value.map(textOf).join(textOf(separator));
    },
  },
  default: {
    example: 'default("none")',
    apply: (value, fallback) => ((value ?? '') === '' ? fallback : value),
  },
};

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;

/** The pattern of one filter. It captures the name and the argument. */
export const FILTER: string = String.raw`\|\s*(\w+)\s*(?:\(((?:${QUOTED}|[^"'(){}])*)\)\s*)?`;

const EACH = new RegExp(FILTER, 'gs');
const TEXT = new RegExp(`^(?:${QUOTED})$`, 's');
const CONSTANT = /^(?:true|false|null|\[\]|-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?)$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function argumentOf(written: string): unknown {
  if (CONSTANT.test(written)) return JSON.parse(written);
  if (!TEXT.test(written)) return undefined;
  return written.slice(1, -1).replace(/\\([nrt"'\\])/g, (_, sign) => ESCAPES[sign] ?? sign);
}

/** Reads the filters of the template `source`. */
export function parseFilters(chain: string, source: string): Filter[] {
  const fault = (reason: string, advice: readonly string[]): TemplateError =>
    new TemplateError(`has the template ${quote(source)}, ${reason}`, advice);
  const known = Object.keys(FILTERS);
  return Array.from(chain.matchAll(EACH), ([, word = '', written = '']) => {
    if (!known.includes(word)) {
      const all = `The filters are ${known.join(', ')}.`;
      throw fault(`and there is no filter ${quote(word)}`, [...didYouMean(word, known), all]);
    }
    const name = word as Filter['name'];
    const { example } = FILTERS[name];
    const argument = argumentOf(written.trim());
    if (example ? argument !== undefined : written.trim() === '') return { name, argument };
    const takes = example ? 'one argument, such as a text in quotes' : 'no argument';
    throw fault(`where ${name} takes ${takes}`, [`Write | ${example ?? name}.`]);
  });
}

/** Puts a value through a filter. One that is missing passes all but `default` untouched. */
export function applyFilter({ name, argument }: Filter, value: unknown, source: string): unknown {
  if (value === undefined && name !== 'default') return undefined;
  const refuse = (reason: string): Error =>
    new TemplateError(`${source}: what the filter ${name} gets ${reason}`);
  return FILTERS[name].apply(value, argument, refuse);
}
