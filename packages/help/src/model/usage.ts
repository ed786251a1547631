import type { Command } from '@polyverb/contracts';
import { type Inputs, inputsOf } from './inputs.ts';

/** The ways to call a command: by itself, with a subcommand, or both. */
export function usageOf(
  command: Command,
  { positionals, options }: Inputs = inputsOf(command, command.inputs, false),
): string[] {
  const { fullName, runnable, hasChildren, config, meta } = command;
  const lines: string[][] = [];
  if (runnable || !hasChildren) {
    const places = positionals.flatMap(({ label, afterDashes }) => (afterDashes ? [] : label));
    const last = positionals.flatMap(({ label, afterDashes }) => (afterDashes ? label : []));
    const named = options
      .filter(({ required }) => required)
      .map(({ label, placeholder, optionalValue, takesNextWord }) =>
        placeholder
          ? `${label}${optionalValue && !takesNextWord ? '=' : ' '}<${placeholder}>`
          : label,
      );
    named.push('[options]');
    const words = meta.passthrough === true ? [...named, ...places] : [...places, ...named];
    lines.push([...words, ...last]);
  }
  if (hasChildren) lines.push([config.defaultCommand ? '[command]' : '<command>', '[options]']);
  return lines.map((words) => [fullName, ...words].join(' '));
}
