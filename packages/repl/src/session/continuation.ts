import type { Parser } from '@polyverb/contracts';

function isOpen(command: string, parser: Parser): boolean {
  if (/^\s*#/.test(command)) return false;
  try {
    parser.split(command);
    return /(?<!\\)(\\\\)*\\$/.test(command);
  } catch {
    return true;
  }
}

/** The commands in a text. A line break in quotes or after a backslash ends none. */
export function commandsIn(text: string, parser: Parser): string[] {
  const commands: string[] = [];
  let open = false;
  for (const line of text.split('\n')) {
    const command: string = open ? `${commands.pop()}\n${line}` : line;
    commands.push(command);
    open = isOpen(command, parser);
  }
  return commands;
}

/** Whether a text ends in a backslash or inside quotes. */
export function goesOn(text: string, parser: Parser): boolean {
  return isOpen(commandsIn(text, parser).at(-1) ?? '', parser);
}
