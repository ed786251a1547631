import { quote } from '@polyverb/contracts';
import type { Parameter, ToolCommand } from '../manifest/manifest.ts';
import { keyOf, refusal } from './words.ts';

function optionWords({ name, type, flag = `--${name}` }: Parameter, text: string): string[] {
  if (type === 'boolean') return text === 'true' ? [flag] : [];
  if (flag.startsWith('--')) return [`${flag}=${text}`];
  return text === '' ? [flag, text] : [flag + text];
}

/** The command line of an inspected program, in which no value is read as an option or a command. */
export function commanderWords(command: ToolCommand, values: Record<string, unknown>): string[] {
  const textsOf = (parameter: Parameter): string[] => {
    const key = keyOf(command, parameter);
    const texts = Object.hasOwn(values, key) ? [values[key]].flat().map(String) : [];
    if (texts.some((text) => text.includes('\0')))
      throw refusal(key, 'must not hold a NUL character');
    return texts;
  };
  const optionsAt = (depth: number): string[] =>
    command.options
      .filter((option) => option.depth === depth)
      .flatMap((option) => textsOf(option).flatMap((text) => optionWords(option, text)));

  const last = command.args.findLastIndex((one) => textsOf(one).length > 0);
  const places = command.args.slice(0, last + 1).flatMap((one) => {
    const texts = textsOf(one);
    const [first] = texts;
    if (first === undefined)
      throw refusal(one.name, `is needed, since ${command.args[last]?.name} follows it`);
    if (one.reserved?.includes(first))
      throw refusal(one.name, `must not be ${quote(first)}, which is a command`);
    return texts;
  });
  const route = command.path.flatMap((word, at) => [word, ...optionsAt(at + 1)]);
  return [...optionsAt(0), ...route, ...(places.length > 0 ? ['--', ...places] : [])];
}
