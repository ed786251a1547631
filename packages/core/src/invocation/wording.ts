import type { InvocationContext } from '../contracts/context.ts';
import { kebabCase } from '../definition/options.ts';

const LONGEST_SHOWN = 80;

/** A value as a message shows it: text in quotes, short, and with no control characters. */
export function quote(value: unknown): string {
  const cut = (text: string): string =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  let shown: string;
  if (typeof value === 'string') shown = JSON.stringify(cut(value));
  else if (Array.isArray(value)) shown = `a list of ${value.length}`;
  else if (value instanceof Date) shown = value.toJSON() ?? 'an invalid date';
  else if (typeof value === 'object' && value !== null) shown = 'an object';
  else shown = cut(String(value));
  return shown.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A place in the input as its caller writes it: `--db.host` or `<file>` on a command line. */
export function labelOf(
  { command, argv }: InvocationContext,
  path: readonly (string | number)[],
): string {
  const [name, ...rest] = path;
  const plain = (key: string | number | undefined): string =>
    /^[\w$-]{1,80}$/.test(String(key)) ? String(key) : quote(key);
  const option = command.options.find(({ field }) => field.name === name);
  if (!argv || !option) {
    const steps = rest.map((key) => (typeof key === 'number' ? `[${key}]` : `.${plain(key)}`));
    return plain(name) + steps.join('');
  }
  const { field, long } = option;
  const inner = rest
    .filter((key) => typeof key === 'string')
    .map((key) => `.${plain(field.type === 'object' ? kebabCase(key) : key)}`)
    .join('');
  const positional = command.positionals.some((one) => one.field === field);
  if (inner) return `--${long}${inner}`;
  return positional ? `<${long}>` : `${long.length > 1 ? '--' : '-'}${long}`;
}

/** The warning about a deprecated command or field. */
export function deprecation(what: string, deprecated: true | string): string {
  return `${what} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
}
