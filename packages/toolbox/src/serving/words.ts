import { quote, ValidationError } from '@polyverb/contracts';
import type { Parameter, ToolCommand, ToolManifest } from '../manifest/manifest.ts';

/** The libraries that are known to read no option after `--`. */
const PARSERS = ['commander', '@cli4ai/lib', 'polyverb'];

/** The field of an argument or an option. An argument keeps a name that both have. */
export function keyOf({ args }: ToolCommand, parameter: Parameter): string {
  const taken = !args.includes(parameter) && args.some(({ name }) => name === parameter.name);
  return taken ? `${parameter.name}-option` : parameter.name;
}

/** The error for a caller's value that cannot be passed on. */
export function refusal(name: string, problem: string): ValidationError {
  return new ValidationError([{ path: [name], kind: 'invalid', message: `${name} ${problem}` }]);
}

function optionWords({ name, type }: Parameter, text: string | undefined): string[] {
  if (text === undefined || (type === 'boolean' && text === 'false')) return [];
  if (type === 'boolean') return [`--${name}`];
  return text.startsWith('-') ? [`--${name}=${text}`] : [`--${name}`, text];
}

/** The command line for a caller's values, in which none of them can be read as an option. */
export function wordsOf(
  manifest: ToolManifest,
  command: ToolCommand,
  values: Record<string, unknown>,
): string[] {
  const textOf = (parameter: Parameter): string | undefined => {
    const key = keyOf(command, parameter);
    const text = Object.hasOwn(values, key) ? String(values[key]) : undefined;
    if (text?.includes('\0')) throw refusal(key, 'must not hold a NUL character');
    return text;
  };
  const options = command.options.flatMap((option) => optionWords(option, textOf(option)));
  const last = command.args.findLastIndex((one) => textOf(one) !== undefined);
  const separable = PARSERS.some((name) => Object.hasOwn(manifest.dependencies, name));
  const places = command.args.slice(0, last + 1).map((one) => {
    const text = textOf(one);
    if (text === undefined) {
      throw refusal(one.name, `is needed, since ${command.args[last]?.name} follows it`);
    }
    if (text.startsWith('-') && one.type !== 'number' && !separable) {
      const reason = `${manifest.name} could take it for an option`;
      throw refusal(one.name, `must not start with "-": ${reason} (got ${quote(text)})`);
    }
    return text;
  });
  const separated = separable && places.some((text) => text.startsWith('-'));
  return [
    ...command.path,
    ...(separated ? [...options, '--', ...places] : [...places, ...options]),
  ];
}
