import { type InvocationContext, optionName, quote } from '@polyverb/contracts';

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
    .map((key) => `.${plain(field.type === 'object' ? optionName(key) : key)}`)
    .join('');
  const positional = command.positionals.some((one) => one.field === field);
  if (inner) return `--${long}${inner}`;
  return positional ? `<${long}>` : `${long.length > 1 ? '--' : '-'}${long}`;
}

/** The warning about a deprecated command or field. */
export function deprecation(what: string, deprecated: true | string): string {
  return `${what} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
}
