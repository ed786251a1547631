import type { HelpExample } from '../model/types.ts';
import type { Typesetter } from './typesetter.ts';

/** A shell word, with the spaces that are quoted or escaped in it, or a comment. */
const WORD = /#.*|(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^ ])+/g;

/** Breaks a command only between words, and with a backslash, so that it can still be pasted. */
function fold(command: string, room: number, type: Typesetter): string[] {
  if (command.includes('\n')) return command.split(/\r?\n/);
  if (type.width([{ text: command }]) <= room) return [command];
  const lines: string[] = [];
  let line = '';
  for (const word of command.match(WORD) ?? []) {
    const longer = line ? `${line} ${word}` : word;
    if (line && type.width([{ text: `${longer} \\` }]) > room) {
      lines.push(`${line} \\`);
      line = `  ${word}`;
    } else {
      line = longer;
    }
  }
  return [...lines, line];
}

/** The lines of some examples, each under its description. */
export function exampleLines(examples: readonly HelpExample[], type: Typesetter): string[] {
  const apart = examples.some(({ description }) => description);
  return examples.flatMap(({ command, description = '' }, index) => [
    ...(apart && index > 0 ? [''] : []),
    ...type.wrap([{ text: description, role: 'example' }], 2),
    ...fold(command.trim(), type.columns - 4, type).map((text, row) => {
      const prompt = row === 0 ? type.line([{ text: '$', role: 'example' }]) : ' ';
      return `  ${prompt} ${type.line([{ text, role: 'exampleValue' }])}`;
    }),
  ]);
}
