import { printableLine } from '@polyverb/core/terminal';

/** A record for programs, which people are shown as these lines. */
export function shownAs<Data extends object>(data: Data, ...lines: string[]): Data {
  const value = lines.map(printableLine).join('\n');
  return Object.defineProperty(data, Symbol.for('polyverb.text'), { value });
}
