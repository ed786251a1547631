import type { Runtime, Style } from '@polyverb/contracts';

/** Whether a stream gets colour: by `--color`, then `FORCE_COLOR`, `NO_COLOR` and the terminal. */
export function usesColor(runtime: Runtime, stream: 'output' | 'error'): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = runtime.env;
  if (runtime.color !== undefined) return runtime.color;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && TERM !== 'dumb' && runtime[stream].isTTY === true;
}

const CODES: Record<Style, readonly [on: number, off: number]> = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  inverse: [7, 27],
  strikethrough: [9, 29],
  black: [30, 39],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  magenta: [35, 39],
  cyan: [36, 39],
  white: [37, 39],
  gray: [90, 39],
};

/** Text between the escape codes of these styles. */
export function paint(text: string, ...styles: readonly Style[]): string {
  if (text === '') return text;
  return styles.reduceRight((inner, style) => {
    const [on, off] = CODES[style];
    return `\x1b[${on}m${inner}\x1b[${off}m`;
  }, text);
}
