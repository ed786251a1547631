/** Gives a result the text that people are shown in its place. `--json` and programs get the data. */
export function shownAs<Result extends object>(result: Result, text: string): Result {
  const value = text === '' ? { stdout: '' } : text;
  return Object.defineProperty(result, Symbol.for('polyverb.text'), { value });
}
