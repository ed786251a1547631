import {
  type Command,
  type HelpOptions,
  type Runtime,
  type Surface,
  unknownCommand,
} from '@polyverb/contracts';
import { printableLine, usesColor } from '@polyverb/lib-text';
import { oneOf } from './choice.ts';
import { reaches } from './model/audience.ts';
import { pageOf } from './model/page.ts';
import type { HelpPage } from './model/types.ts';
import { usageOf } from './model/usage.ts';
import { outlinesOf } from './outline.ts';
import { terminalText } from './terminal/page.ts';
import { stylesOf } from './terminal/themes.ts';

/** What help can be written as. */
export const FORMATS = ['text', 'ansi', 'markdown', 'html', 'json'] as const;

/** From the least to the most that help shows. */
export const DETAILS = ['minimal', 'standard', 'full'] as const;

/** The command that some words name. To a remote caller, one out of reach does not exist. */
export async function locate(
  root: Command,
  words: readonly string[],
  surface?: Surface,
): Promise<Command> {
  let command = root;
  for (const word of words.flatMap((part) => part.match(/\S+/g) ?? [])) {
    const child = await command.child(word);
    if (!child || !reaches(surface, child)) throw unknownCommand(command, word, surface);
    command = child;
  }
  return command;
}

/** The first usage line of a command. */
export function usage(command: Command): string {
  return printableLine(usageOf(command)[0] ?? command.fullName);
}

async function dataOf(command: Command, options: HelpOptions): Promise<Partial<HelpPage>> {
  const page = await pageOf(command, options);
  const { name, path, usage } = page;
  return options.detail === 'minimal' ? { name, path, usage } : page;
}

/** The help of a command as text in any format. */
export async function render(command: Command, options: HelpOptions = {}): Promise<string> {
  const format = oneOf('help format', options.format ?? 'text', FORMATS);
  const detail = oneOf('help detail', options.detail ?? 'standard', DETAILS);
  if (command.parent && !reaches(options.surface, command)) {
    await locate(command.root, [command.path], options.surface);
  }
  if (format === 'json') return JSON.stringify(await dataOf(command, options), null, 2);
  const outlines = outlinesOf(await pageOf(command, options), detail);
  if (format === 'markdown') return (await import('./formats/markdown.ts')).markdown(outlines);
  if (format === 'html') return (await import('./formats/html.ts')).html(outlines);
  const styles = stylesOf(options.theme ?? command.config.theme ?? 'default');
  return terminalText(outlines, format === 'ansi' ? styles : undefined, options.columns);
}

/** Help as a command's result: data where the output is for programs, else text that fits it. */
export function show(
  command: Command,
  runtime: Runtime,
  options: HelpOptions = {},
): Promise<unknown> {
  const { format = 'text', output } = runtime;
  const forPrograms = format !== 'text' && format !== 'table';
  if (forPrograms && (options.format ?? 'json') === 'json') return dataOf(command, options);
  return render(command, {
    ...options,
    format: options.format ?? (usesColor(runtime, 'output') ? 'ansi' : 'text'),
    columns: output.columns,
  });
}
