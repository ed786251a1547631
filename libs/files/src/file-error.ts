import { ConfigError, type ErrorOptions } from '@polyverb/contracts';

const PASTED: readonly (readonly [mark: RegExp, cure: string])[] = [
  [/[\u00a0\u202f]/, 'This line holds a no-break space: replace it with an ordinary one.'],
  [/^`{3}/, 'Remove the fences of Markdown around the settings.'],
];

/** A place in a text. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The line and column of an offset in a text whose lines end in `\n`. */
export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

/** An error that starts with `file:line:column`. Files hold secrets, so `message` quotes no value. */
export function fileError(
  file: string,
  position: Position | undefined,
  message: string,
  options?: ErrorOptions,
): ConfigError {
  const place = position ? `${file}:${position.line}:${position.column}` : file;
  return new ConfigError(`${place}: ${message}`, { details: { file, ...position }, ...options });
}

/** A parser's error. Where its line shows marks of pasting, those are named as the likely cause. */
export function syntaxError(
  file: string,
  text: string,
  position: Position,
  message: string,
  suggestions: readonly string[],
): ConfigError {
  const line = text.split('\n', position.line).at(-1) ?? '';
  const pasted = PASTED.filter(([mark]) => mark.test(line)).map(([, cure]) => cure);
  return fileError(file, position, message, { suggestions: [...pasted, ...suggestions] });
}
